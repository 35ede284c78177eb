package io.whereabouts.analysis.pool;

/**
 * A row of participants.csv.
 *
 * @param group their matching group, or 0 for none
 * @param rounds how many rows of rounds.csv are theirs
 */
public record Participant(
    int group,
    int rounds,
    boolean isBot,
    boolean isRehearsal,
    boolean isFiller,
    boolean isStandIn) {
  private static final int MOST_GROUPS = 1_000_000;

  static Participant of(Cells row) {
    return new Participant(
        Double.isNaN(row.number("matching_group")) ? 0 : row.ordinal("matching_group", MOST_GROUPS),
        (int) row.required("rounds"),
        row.text("played_by").equals("bot"),
        row.isSet("rehearsal"),
        row.isSet("filler"),
        row.isSet("stand_in"));
  }

  /** Whether they came by themselves, and were not seated by the server. */
  boolean isSubject() {
    return !isFiller && !isStandIn;
  }

  /** Whether they are a person who is not just trying the study out. */
  boolean isReal() {
    return !isBot && !isRehearsal;
  }

  /** Whether this row of theirs in rounds.csv is a real subject's. */
  boolean isRealIn(Cells round) {
    String source = round.text("source");
    return !isRehearsal && (source.equals("human") || (source.equals("timeout") && !isBot));
  }
}
