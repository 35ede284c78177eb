package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Draw;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.deal.Drift;
import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stored block, as the objects that deal and score it. */
public final class BlockRules {
  private final Block block;
  private final Setting setting;
  private final @Nullable Mechanism mechanism;
  private final Rules rules;
  private final @Nullable DriftingDeals drifting;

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
    // A plugin and a built-in mechanism of one name never stand in for each other.
    mechanism =
        (block.getReplaceableBuiltIn() ? Mechanisms.builtIn() : mechanisms)
            .find(block.getMechanism())
            .filter(found -> Mechanisms.canBeReplaced(found) == block.getReplaceableBuiltIn())
            .orElse(null);
    rules = describe(number, block, setting, mechanism);
    drifting = drift().map(DriftingDeals::new).orElse(null);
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
            .setMenu(block.getMenu())
            .setPractice(block.getPractice());
    block
        .getParametersMap()
        .forEach((name, value) -> rules.putParameters(name, new Location(value).toDouble()));
    if (block.hasDrift()) {
      rules.setDrift(new Location(block.getDrift()).toDouble());
    }
    if (mechanism != null) {
      rules
          .setMechanismSummary(mechanism.summary())
          .setPlugin(!Mechanisms.builtIn().all().contains(mechanism));
      mechanism
          .voting(setting)
          .ifPresent(
              voting ->
                  rules.setTally(
                      io.whereabouts.proto.v1.Tally.valueOf("TALLY_" + voting.tally().name())));
      int draws = mechanism.draws(setting);
      if (draws > 1) {
        rules.setDraws(draws);
      } else {
        Draw fixed = describeDraw(mechanism, setting);
        if (fixed.hasGrid()) {
          rules.setGrid(fixed.getGrid());
        }
        if (fixed.hasPhantom()) {
          rules.setPhantom(fixed.getPhantom());
        }
      }
    }
    return rules.build();
  }

  private static Draw describeDraw(Mechanism mechanism, Setting setting) {
    Draw.Builder draw = Draw.newBuilder().setNumber(setting.draw());
    Optional<Voting> voting = mechanism.voting(setting);
    voting
        .flatMap(Voting::grid)
        .ifPresent(
            grid ->
                draw.getGridBuilder()
                    .setFirst(grid.first().toDouble())
                    .setSpacing(grid.spacing().toDouble()));
    voting.flatMap(Voting::phantom).ifPresent(phantom -> draw.setPhantom(phantom.toDouble()));
    return draw.build();
  }

  /** A lottery's draw as its reveal shows it. */
  public Draw describeDraw(int draw) {
    return mechanism == null
        ? Draw.newBuilder().setNumber(draw).build()
        : describeDraw(mechanism, setting(draw));
  }

  /**
   * The draw of one group in one round, from 1, or 0 if there is no lottery. The key tells groups
   * apart.
   */
  public int draw(String seed, int round, int key) {
    return rules.getDraws() == 0
        ? 0
        : 1 + (int) new Dice(seed, "draw", round, key).upTo(rules.getDraws() - 1L);
  }

  /** The block as it is stored. */
  public Block block() {
    return block;
  }

  /** The block as players are told it. */
  public Rules rules() {
    return rules;
  }

  /** The setting on a draw as it is stored: 0 where there is no lottery. */
  public Setting setting(int draw) {
    return setting.withDraw(Math.max(1, draw));
  }

  /** The street and the mechanism's parameters. To place a facility, use {@link #setting(int)}. */
  public Setting setting() {
    return setting;
  }

  /** How deals are drawn. */
  public Deck deck() {
    return deck(block, setting.street());
  }

  /** How a deal follows from the one before, or nothing if each is drawn afresh. */
  public Optional<Drift> drift() {
    return block.hasDrift()
        ? Optional.of(new Drift(deck(), Exact.ofMillionths(block.getDrift())))
        : Optional.empty();
  }

  /** A seat's deal in a round that has so many rounds of this block before it. */
  public Deal deal(String seed, int round, int roundsBefore, int seat) {
    return drifting == null
        ? deck().deal(seed, round, seat)
        : drifting.deal(seed, round - roundsBefore, round, seat);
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

  /** The same for a group of this size. */
  public Claims claims(int players) {
    return mechanism == null ? Claims.NONE : mechanism.claims(setting, players);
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
