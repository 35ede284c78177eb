package io.whereabouts.rules.mechanism;

/** A classical mechanism, run on the midpoints of the reports. */
final class MidpointMechanism extends VotingMechanism {
  static final Mechanism MEDIAN =
      new MidpointMechanism(
          "midpoint-median", Tally.MEDIAN, "The facility goes to the median vote.");
  static final Mechanism PHANTOM_HALF =
      new MidpointMechanism(
          "midpoint-phantom-half",
          Tally.PHANTOM_HALF,
          "The facility goes as near to the middle of the street as it can while staying between"
              + " the outermost votes.");
  static final Mechanism MEAN =
      new MidpointMechanism(
          "midpoint-mean", Tally.MEAN, "The facility goes to the mean of the votes.");

  private final String name;
  private final Tally tally;
  private final String outcome;

  private MidpointMechanism(String name, Tally tally, String outcome) {
    this.name = name;
    this.tally = tally;
    this.outcome = outcome;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return "Each report votes for its midpoint. " + outcome;
  }

  @Override
  Ballot ballot(Setting setting) {
    return Ballot.midpoints(tally);
  }
}
