package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads the keys of one block, and fills in their defaults. */
final class BlockReader {
  private static final List<String> KEYS =
      List.of(
          "rounds",
          "mechanism",
          "length",
          "delta",
          "group_size",
          "matching",
          "fill_with",
          "seconds_per_round",
          "seconds_per_reveal",
          "payoff",
          "penalty",
          "centres",
          "widths",
          "locations",
          "step",
          "bots_per_group",
          "reports",
          "feedback",
          "what_if",
          "advice",
          "wording",
          "guess",
          "practice");

  private final Keys keys;
  private final Mechanisms mechanisms;
  private final Block.Builder block = Block.newBuilder();

  private BlockReader(Keys keys, Mechanisms mechanisms) {
    this.keys = keys;
    this.mechanisms = mechanisms;
  }

  /** Every key that a block can have. */
  static List<String> keys(Mechanisms mechanisms) {
    return Stream.concat(KEYS.stream(), mechanisms.parameterNames().stream()).toList();
  }

  /** The keys of each block that these keys list, or these alone if they list none. */
  static List<Keys> blocksOf(Keys keys, Mechanisms mechanisms) {
    List<Node> list = keys.listed("blocks", Limits.BLOCKS, "- mechanism: midpoint-mean");
    return list.isEmpty()
        ? List.of(keys)
        : IntStream.range(0, list.size())
            .mapToObj(
                index ->
                    keys.with(list.get(index), index + 1, keys(mechanisms), SessionFile.TOP_ONLY))
            .toList();
  }

  /** The block, which is fit to play only if no problem was added. */
  static Block read(Keys keys, Mechanisms mechanisms) {
    BlockReader reader = new BlockReader(keys, mechanisms);
    reader.readPace();
    reader.readGroups();
    Optional<Street> street = reader.street();
    reader.readMechanism(street);
    reader.readPayoff(street);
    reader.readDeals(street);
    reader.readScreens();
    return reader.block.build();
  }

  private void readPace() {
    block.setRounds(
        keys.get("rounds", (key, value) -> Values.count(key, value, Limits.ROUNDS, "")).orElse(10));
    keys.millis("seconds_per_round", "0.01")
        .orElse(OptionalLong.of(45_000))
        .ifPresent(block::setRoundMillis);
    keys.millis("seconds_per_reveal", "0")
        .orElse(OptionalLong.of(10_000))
        .ifPresent(block::setRevealMillis);
  }

  private void readGroups() {
    block.setGroupSize(
        keys.get(
                "group_size",
                (key, value) ->
                    Values.isWord(value, "all")
                        ? 0
                        : Values.count(key, value, Limits.SEATS, ", or all"))
            .orElse(5));
    String matching =
        keys.choice(
            "matching", List.of("fixed", "random", "partner", "stranger", "perfect-stranger"));
    block
        .setRematch(!matching.equals("fixed") && !matching.equals("partner"))
        .setPerfectStranger(matching.equals("perfect-stranger"));
    block.setGroupBots(
        keys.get(
                "bots_per_group",
                (key, value) ->
                    value.equals("0") ? 0 : Values.count(key, value, Limits.SEATED_BOTS, ", or 0"))
            .orElse(0));
    block.setFillWith(
        keys.get(
                "fill_with",
                (key, value) -> Values.isWord(value, "none") ? "" : BotList.strategy(value))
            .orElse(""));
    if (block.getGroupBots() > 0 && block.getFillWith().isEmpty()) {
      block.setFillWith("truthful");
    }
    if (block.getGroupBots() > 0 && block.getGroupBots() >= block.getGroupSize()) {
      keys.fault(
          "bots_per_group", "bots_per_group must be less than group_size, which counts them too.");
    }
    if (!block.getFillWith().isEmpty() && block.getGroupSize() > Limits.SEATED_BOTS) {
      keys.fault(
          "fill_with", "fill_with needs a group_size of at most " + Limits.SEATED_BOTS + ".");
    }
  }

  /** Nothing if the length or delta is at fault, so that no other key is blamed for it. */
  private Optional<Street> street() {
    Optional<Exact> length =
        keys.has("length")
            ? keys.number("length", Street.MAX_LENGTH, Values::decimal)
            : Optional.of(Exact.of(100));
    Optional<Exact> delta =
        keys.has("delta")
            ? keys.number("delta", length.orElse(Exact.ZERO), Values::decimal)
            : length.map(whole -> Exact.ofMillionths(whole.millionths() / 10));
    Optional<Street> street =
        length
            .flatMap(whole -> keys.attempt("length", () -> new Street(whole, Exact.ZERO)))
            .flatMap(
                bare ->
                    delta.flatMap(
                        widest -> keys.attempt("delta", () -> new Street(bare.length(), widest))));
    street.ifPresent(
        valid -> block.setLength(valid.length().millionths()).setDelta(valid.delta().millionths()));
    return street;
  }

  private static Exact lengthOf(Optional<Street> street) {
    return street.map(Street::length).orElse(Exact.ZERO);
  }

  private void readMechanism(Optional<Street> street) {
    Optional<String> name =
        keys.has("mechanism")
            ? keys.get("mechanism", (key, value) -> Values.choice(key, value, mechanisms.names()))
            : Optional.of("equispaced-median");
    Mechanism mechanism = name.flatMap(mechanisms::find).orElse(null);
    if (mechanism == null) {
      return;
    }
    block.setMechanism(mechanism.name());
    Map<String, Exact> values = new TreeMap<>();
    for (String parameter : mechanisms.parameterNames()) {
      if (mechanism.parameters().stream().anyMatch(own -> own.name().equals(parameter))) {
        keys.number(parameter, lengthOf(street), Values::decimal)
            .ifPresent(value -> values.put(parameter, value));
      } else if (keys.overrides(parameter)) {
        keys.fault(
            parameter,
            mechanism.name()
                + " has no "
                + parameter
                + ". Remove the key, or change the mechanism.");
      }
    }
    values.forEach((parameter, value) -> block.putParameters(parameter, value.millionths()));
    try {
      street.ifPresent(valid -> mechanism.check(new Setting(valid, values)));
    } catch (IllegalArgumentException e) {
      keys.fault(
          values.keySet().stream().findFirst().orElse("mechanism"), String.valueOf(e.getMessage()));
    }
  }

  private void readPayoff(Optional<Street> street) {
    block.setPayoff(keys.choice("payoff", List.of("regret", "cost", "max_regret")));
    // By default the points are gone at a regret of a tenth of the street, or a cost of half of it.
    Exact perStreet = Exact.of(block.getPayoff().equals("cost") ? 200 : 1000);
    // At a penalty of 100 for each step of the deals, the least loss already costs every point.
    keys.number(
            "penalty",
            street
                .map(valid -> Exact.of(100).dividedBy(Deck.readableStep(valid)))
                .orElse(Exact.ZERO),
            Values::notNegative)
        .or(() -> street.map(valid -> perStreet.dividedBy(valid.length())))
        .ifPresent(penalty -> block.setPenalty(penalty.millionths()));
  }

  private void readDeals(Optional<Street> street) {
    block.setCentres(keys.choice("centres", List.of("uniform", "bell", "two-peaked")));
    block.setWidths(keys.choice("widths", List.of("delta", "random")));
    block.setLocations(keys.choice("locations", List.of("uniform", "ends")));
    Optional<Exact> step = keys.number("step", lengthOf(street), Values::decimal);
    street.ifPresent(
        valid -> {
          block.setStep(step.orElseGet(() -> Deck.readableStep(valid)).millionths());
          keys.attempt("step", () -> BlockRules.deck(block.build(), valid));
        });
  }

  private void readScreens() {
    String feedback = keys.choice("feedback", List.of("everything", "reports", "own"));
    block
        .setFeedback(feedback.equals("everything") ? "" : feedback)
        .setNoWhatIf(!keys.get("what_if", Values::yes).orElse(!feedback.equals("own")))
        .setAdvice(keys.get("advice", Values::yes).orElse(false))
        .setSchoolWording(keys.choice("wording", List.of("neutral", "school")).equals("school"))
        .setPointReports(keys.choice("reports", List.of("interval", "point")).equals("point"))
        .setGuess(keys.get("guess", Values::yes).orElse(false))
        .setPractice(keys.get("practice", Values::yes).orElse(false));
    if (feedback.equals("own") && !block.getNoWhatIf()) {
      keys.fault(
          "what_if",
          "A what-if would give away the reports that feedback: own hides. Turn it off.");
    }
  }
}
