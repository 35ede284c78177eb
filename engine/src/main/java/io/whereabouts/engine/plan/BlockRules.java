package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored block, as the objects that deal and score it. */
public final class BlockRules {
  private final Block block;
  private final Setting setting;
  private final @Nullable Mechanism mechanism;
  private final Rules rules;

  BlockRules(int number, Block block, Mechanisms mechanisms) {
    this.block = block;
    Map<String, Exact> parameters = new HashMap<>();
    block
        .getParametersMap()
        .forEach((name, value) -> parameters.put(name, Exact.ofMillionths(value)));
    setting =
        new Setting(
            new Street(Exact.ofMillionths(block.getLength()), Exact.ofMillionths(block.getDelta())),
            parameters);
    mechanism = mechanisms.find(block.getMechanism()).orElse(null);
    rules = describe(number, block, setting, mechanism);
  }

  static Deck deck(Block block, Street street) {
    return new Deck(
        street,
        Deck.Centres.valueOf(constant(block.getCentres())),
        Deck.Widths.valueOf(constant(block.getWidths())),
        Deck.Locations.valueOf(constant(block.getLocations())),
        Exact.ofMillionths(block.getStep()));
  }

  static String constant(String choice) {
    return choice.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static Rules describe(
      int number, Block block, Setting setting, @Nullable Mechanism mechanism) {
    Rules.Builder rules =
        Rules.newBuilder()
            .setBlock(number)
            .setMechanism(block.getMechanism())
            .setLength(new Location(block.getLength()).toDouble())
            .setDelta(new Location(block.getDelta()).toDouble())
            .setPayoff(
                io.whereabouts.proto.v1.Payoff.valueOf("PAYOFF_" + constant(block.getPayoff())))
            .setPenalty(new Location(block.getPenalty()).toDouble())
            .setStep(new Location(block.getStep()).toDouble())
            .setFeedback(io.whereabouts.proto.v1.Feedback.valueOf("FEEDBACK_" + Feedback.of(block)))
            .setShowsIntervals(block.getShowsIntervals())
            .setWhatIf(!block.getNoWhatIf())
            .setAdvice(block.getAdvice())
            .setSchoolWording(block.getSchoolWording())
            .setPointReports(block.getPointReports())
            .setGuess(block.getGuess())
            .setBelief(
                block.getBelief().isEmpty()
                    ? BeliefTopic.BELIEF_TOPIC_UNSPECIFIED
                    : BeliefTopic.valueOf("BELIEF_TOPIC_" + constant(block.getBelief())))
            .setParPoints(block.getParPoints())
            .setPuzzles(block.getPuzzles())
            .setPractice(block.getPractice());
    block
        .getParametersMap()
        .forEach((name, value) -> rules.putParameters(name, new Location(value).toDouble()));
    if (mechanism != null) {
      rules.setMechanismSummary(mechanism.summary());
      mechanism
          .voting(setting)
          .ifPresent(
              voting -> {
                rules.setTally(
                    io.whereabouts.proto.v1.Tally.valueOf("TALLY_" + voting.tally().name()));
                voting
                    .grid()
                    .ifPresent(
                        grid ->
                            rules
                                .getGridBuilder()
                                .setFirst(grid.first().toDouble())
                                .setSpacing(grid.spacing().toDouble()));
              });
    }
    return rules.build();
  }

  /** The block as it is stored. */
  public Block block() {
    return block;
  }

  /** The block as players are told it. */
  public Rules rules() {
    return rules;
  }

  /** The street and the mechanism's parameters. */
  public Setting setting() {
    return setting;
  }

  /** How deals are drawn. */
  public Deck deck() {
    return deck(block, setting.street());
  }

  /** The mechanism. Throws {@link MissingMechanismException} if it is not installed. */
  public Mechanism mechanism() {
    if (mechanism == null) {
      throw new MissingMechanismException(block.getMechanism());
    }
    return mechanism;
  }

  /** Whether rounds can be played or scored under it. */
  public boolean isPlayable() {
    return mechanism != null;
  }

  /** What is claimed for the mechanism under these rules. */
  public Claims claims() {
    return mechanism == null ? Claims.NONE : mechanism.claims(setting);
  }

  /** Whether a report is the known interval, or where reports are points, lies inside it. */
  public boolean isHonest(ScoredMember member) {
    Span known = member.getHand().getKnown();
    Span report = member.getReport();
    return block.getPointReports()
        ? known.getLow() <= report.getLow() && report.getHigh() <= known.getHigh()
        : report.equals(known);
  }

  /** The points for a player who reported, outside a puzzle. */
  public Exact points(Exact par, Exact loss) {
    return Par.points(
        block.getParPoints() ? par : Exact.ZERO, loss, Exact.ofMillionths(block.getPenalty()));
  }

  /** The report that par is measured by. */
  public Interval honestReport(Interval known) {
    return Par.report(known, block.getPointReports());
  }

  /** Which score is the loss. */
  public Payoff payoff() {
    return Payoff.valueOf(constant(block.getPayoff()));
  }

  /** How groups are formed. */
  public Matching matching() {
    return Matching.of(block);
  }

  /** What a player is shown of their group. */
  public Feedback feedback() {
    return Feedback.of(block);
  }
}
