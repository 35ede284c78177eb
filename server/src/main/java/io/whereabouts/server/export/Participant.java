package io.whereabouts.server.export;

import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.server.plan.Design;
import io.whereabouts.server.session.Identity;
import io.whereabouts.tables.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One seat and its totals: a row of participants.csv, and of the other tables by seat. */
final class Participant {
  static final Column<Participant> SESSION =
      Column.text("session", "The session's code.", row -> row.code);
  static final Column<Participant> PLAYER =
      Column.text("player", "The seat, as in rounds.csv.", Participant::label);
  static final Column<Participant> LABEL =
      Column.text("label", "The lab computer's label.", row -> row.seat.getLabel());
  static final Column<Participant> OUTCOME =
      Column.text(
          "outcome",
          Design.outcomes().stream()
              .map(Design::word)
              .collect(Collectors.joining(", ", "How a subject's part ended: ", ".")),
          row ->
              row.receipt.getOutcome() == Outcome.OUTCOME_UNSPECIFIED
                  ? ""
                  : Design.word(row.receipt.getOutcome()));

  static final Column<Participant> REHEARSAL =
      Column.number(
          "rehearsal",
          "1 for the host's own trial seat, which is neither paid nor analysed.",
          row -> Sheet.flag(row.isRehearsal()));

  static final List<Column<Participant>> COLUMNS =
      List.of(
          SESSION,
          PLAYER,
          Column.text("played_by", "human or bot.", Participant::kind),
          Column.text("strategy", "A bot's strategy.", row -> row.seat.getStrategy()),
          Column.number(
              "filler",
              "1 for a bot that only made up a group.",
              row -> Sheet.flag(row.seat.getOccupant() == Occupant.OCCUPANT_FILLER_BOT)),
          Column.number(
              "removed", "1 if the player was taken out of play.", row -> Sheet.flag(row.removed)),
          Column.number(
              "rounds",
              "The scored rounds that they were dealt into.",
              row -> Integer.toString(row.rounds)),
          Column.number(
              "timeouts",
              "Those in which they made no report.",
              row -> Integer.toString(row.timeouts)),
          Column.number(
              "points",
              "Points over all those rounds but practice.",
              row -> RoundRow.result(row.points)),
          LABEL,
          Column.text(
              "treatment", "Their treatment, from when they consented.", row -> row.treatment),
          Column.text(
              "block_order",
              "The order in which a subject gets the blocks, as b1 b3 b2.",
              row -> row.order),
          Column.number(
              "matching_group",
              "Their independent group, from 1.",
              row -> Sheet.ordinal(row.matchingGroup)),
          OUTCOME,
          Column.number(
              "quiz_attempts",
              "How many attempts a subject made at the quiz, if any.",
              row -> Sheet.ordinal(row.quiz.size())),
          Column.number(
              "stand_in",
              "1 for a bot in the place of a missing subject.",
              row -> Sheet.flag(row.seat.getOccupant() == Occupant.OCCUPANT_STAND_IN_BOT)),
          Column.text(
              "replaces",
              "The seat that a stand-in took over from.",
              row -> row.seat.getReplaces() == 0 ? "" : "p" + row.seat.getReplaces()),
          REHEARSAL,
          Column.number(
              "erased",
              "1 if they withdrew, and their name, IDs and survey answers were erased.",
              row -> Sheet.flag(row.erased)));

  static final List<Column<Participant>> IDENTITY_COLUMNS =
      List.of(
          SESSION,
          PLAYER,
          Column.text("name", "The name they played under.", row -> row.identity.name()),
          Column.text(
              "outside_id",
              "Their PROLIFIC_PID, or the ID that they typed.",
              row -> row.identity.outsideId()),
          Column.text("study_id", "Prolific's STUDY_ID.", row -> row.identity.studyId()),
          Column.text(
              "outside_session_id",
              "Prolific's SESSION_ID.",
              row -> row.identity.outsideSessionId()));

  final String code;
  final Joined seat;
  final Identity identity;
  final List<QuizTried> quiz = new ArrayList<>();
  List<String> survey = List.of();
  Receipt receipt = Receipt.getDefaultInstance();
  String treatment = "";
  String order = "";
  int matchingGroup;
  boolean removed;
  boolean erased;
  private int rounds;
  private int timeouts;
  private long points;

  Participant(String code, Joined seat, Identity identity) {
    this.code = code;
    this.seat = seat;
    this.identity = identity;
  }

  String label() {
    return "p" + seat.getSeat();
  }

  String kind() {
    return seat.getOccupant() == Occupant.OCCUPANT_HUMAN ? "human" : "bot";
  }

  boolean isRehearsal() {
    return seat.getRehearsal() || identity.isRehearsal();
  }

  /** Whether they joined, and were not seated by the server. */
  boolean isSubject() {
    return !seat.getTokenHash().isEmpty();
  }

  void add(ScoredMember round, boolean practice) {
    rounds++;
    timeouts += round.hasReport() ? 0 : 1;
    points += practice ? 0 : round.getPoints();
  }
}
