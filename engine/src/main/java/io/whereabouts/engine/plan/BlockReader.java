package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Drift;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Section;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the keys of one block, and fills in their defaults. */
public final class BlockReader {
  private final Section keys;
  private final Mechanisms mechanisms;
  private final Block.Builder block = Block.newBuilder();

  private BlockReader(Section keys, Mechanisms mechanisms) {
    this.keys = keys;
    this.mechanisms = mechanisms;
  }

  /** The block, which is fit to play only if no problem was added. */
  public static Block read(Section keys, Mechanisms mechanisms) {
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

  /** A block that has been read as its rounds, its puzzles, or the one and then the other. */
  static List<Block> withPuzzles(Block block, Section keys) {
    int count = keys.get(BlockKeys.PUZZLES);
    if (count == 0) {
      return List.of(block);
    }
    Block puzzles =
        block.toBuilder()
            .setPuzzles(true)
            .setRounds(count)
            .setPayoff("max_regret")
            .clearParPoints()
            .clearShowsIntervals()
            .clearDrift()
            .build();
    boolean hasRounds =
        keys.setsInBlock(BlockKeys.PUZZLES)
            ? keys.setsInBlock(BlockKeys.ROUNDS)
            : keys.has(BlockKeys.ROUNDS);
    return hasRounds ? List.of(block, puzzles) : List.of(puzzles);
  }

  /** Warns of each guarantee that does not hold, at the keys that the blocks were read from. */
  public static void warn(Schedule schedule, List<Section> blocks, Mechanisms mechanisms) {
    List<Key<?>> likelyCauses =
        Key.joined(
            List.of(
                List.copyOf(
                    BlockKeys.parameters(mechanisms).stream()
                        .filter(key -> key.name().equals("spacing"))
                        .toList()),
                List.of(BlockKeys.DELTA, BlockKeys.LENGTH)));
    for (BlockRules book : schedule.blocks()) {
      Section keys = blocks.get(book.rules().getBlock() - 1);
      Key<?> cause =
          likelyCauses.stream()
              .filter(keys::has)
              .findFirst()
              .orElse(BlockKeys.mechanism(mechanisms));
      book.claims().warnings().forEach(warning -> keys.warn(cause, warning));
      if (book.block().getAdvice()
          && !(book.claims().minimaxDominant()
              && book.payoff() == Payoff.MAX_REGRET
              && !book.block().getPointReports())) {
        keys.warn(
            BlockKeys.ADVICE,
            "Players are advised that honesty is best, which is true only for an honest"
                + " mechanism with payoff: max_regret and interval reports. Here it may mislead"
                + " them.");
      }
    }
  }

  /** The keys of each block that these keys list, or these alone if they list none. */
  static List<Section> blocksOf(Section keys, Mechanisms mechanisms) {
    return keys.blocks(BlockKeys.blocks(mechanisms), SessionKeys.topOnly(mechanisms));
  }

  static void refuseParameter(Section keys, Key<?> parameter, String mechanism) {
    keys.fault(
        parameter,
        mechanism + " has no " + parameter.name() + ". Remove the key, or change the mechanism.");
  }

  private void readPace() {
    block.setRounds(keys.get(BlockKeys.ROUNDS));
    keys.get(BlockKeys.SECONDS_PER_ROUND).ifPresent(block::setRoundMillis);
    keys.get(BlockKeys.SECONDS_PER_REVEAL).ifPresent(block::setRevealMillis);
  }

  private void readGroups() {
    block.setGroupSize(keys.get(BlockKeys.GROUP_SIZE));
    keys.get(BlockKeys.MATCHING).store(block);
    block
        .setGroupBots(keys.get(BlockKeys.BOTS_PER_GROUP))
        .setFillWith(keys.get(BlockKeys.FILL_WITH));
    if (block.getGroupBots() > 0 && block.getFillWith().isEmpty()) {
      block.setFillWith("truthful");
    }
    if (block.getGroupBots() > 0 && block.getGroupBots() >= block.getGroupSize()) {
      keys.fault(
          BlockKeys.BOTS_PER_GROUP,
          "bots_per_group must be less than group_size, which counts them too.");
    }
    if (!block.getFillWith().isEmpty() && block.getGroupSize() > Limits.SEATED_BOTS) {
      keys.fault(
          BlockKeys.FILL_WITH,
          "fill_with needs a group_size of at most " + Limits.SEATED_BOTS + ".");
    }
  }

  /** Nothing if the length or delta is at fault, so that no other key is blamed for it. */
  private Optional<Street> street() {
    Optional<Exact> length =
        keys.has(BlockKeys.LENGTH)
            ? number(BlockKeys.LENGTH, Street.MAX_LENGTH)
            : Optional.of(Exact.of(keys.get(BlockKeys.LENGTH)));
    Optional<Exact> delta =
        keys.has(BlockKeys.DELTA)
            ? number(BlockKeys.DELTA, length.orElse(Exact.ZERO))
            : length.map(whole -> Exact.ofMillionths(whole.millionths() / 10));
    Optional<Street> street =
        length
            .flatMap(whole -> keys.attempt(BlockKeys.LENGTH, () -> new Street(whole, Exact.ZERO)))
            .flatMap(
                bare ->
                    delta.flatMap(
                        widest ->
                            keys.attempt(
                                BlockKeys.DELTA, () -> new Street(bare.length(), widest))));
    street.ifPresent(
        valid -> block.setLength(valid.length().millionths()).setDelta(valid.delta().millionths()));
    return street;
  }

  private Optional<Exact> number(Key<BigDecimal> key, Exact most) {
    return keys.find(key, most.rounded(6)).map(Exact::of);
  }

  private static Exact lengthOf(Optional<Street> street) {
    return street.map(Street::length).orElse(Exact.ZERO);
  }

  private void readMechanism(Optional<Street> street) {
    Key<String> named = BlockKeys.mechanism(mechanisms);
    Mechanism mechanism =
        (keys.has(named) ? keys.find(named) : Optional.of(keys.get(named)))
            .flatMap(mechanisms::find)
            .orElse(null);
    if (mechanism == null) {
      return;
    }
    block.setMechanism(mechanism.name()).setReplaceableBuiltIn(Mechanisms.canBeReplaced(mechanism));
    Map<String, Exact> values = new TreeMap<>();
    Key<?> blamed = named;
    for (Key<BigDecimal> parameter : BlockKeys.parameters(mechanisms)) {
      if (mechanism.parameters().stream().anyMatch(own -> own.name().equals(parameter.name()))) {
        number(parameter, lengthOf(street)).ifPresent(value -> values.put(parameter.name(), value));
      } else if (keys.setsInBlock(parameter)) {
        refuseParameter(keys, parameter, mechanism.name());
      }
      if (values.keySet().stream().limit(1).anyMatch(parameter.name()::equals)) {
        blamed = parameter;
      }
    }
    values.forEach((parameter, value) -> block.putParameters(parameter, value.millionths()));
    try {
      street.ifPresent(valid -> mechanism.check(new Setting(valid, values)));
    } catch (IllegalArgumentException e) {
      keys.fault(blamed, String.valueOf(e.getMessage()));
    }
  }

  private void readPayoff(Optional<Street> street) {
    block
        .setPayoff(keys.get(BlockKeys.PAYOFF))
        .setParPoints(keys.get(BlockKeys.POINTS).equals("par"));
    // By default the points are gone at a regret of a tenth of the street, or a cost of half of it.
    Exact perStreet = Exact.of(block.getPayoff().equals("cost") ? 200 : 1000);
    // At a penalty of 100 for each step of the deals, the least loss already costs every point.
    number(
            BlockKeys.PENALTY,
            street
                .map(valid -> Exact.of(100).dividedBy(Deck.readableStep(valid)))
                .orElse(Exact.ZERO))
        .or(() -> street.map(valid -> perStreet.dividedBy(valid.length())))
        .ifPresent(penalty -> block.setPenalty(penalty.millionths()));
  }

  private void readDeals(Optional<Street> street) {
    block
        .setCentres(keys.get(BlockKeys.CENTRES))
        .setWidths(keys.get(BlockKeys.WIDTHS))
        .setLocations(keys.get(BlockKeys.LOCATIONS));
    Optional<Exact> step = number(BlockKeys.STEP, lengthOf(street));
    Optional<Exact> drift = number(BlockKeys.DRIFT, lengthOf(street));
    street.ifPresent(
        valid -> {
          block.setStep(step.orElseGet(() -> Deck.readableStep(valid)).millionths());
          keys.attempt(BlockKeys.STEP, () -> BlockRules.deck(block.build(), valid))
              .flatMap(
                  deck ->
                      drift.flatMap(
                          most -> keys.attempt(BlockKeys.DRIFT, () -> new Drift(deck, most))))
              .ifPresent(checked -> block.setDrift(checked.most().millionths()));
        });
  }

  private void readScreens() {
    Feedback feedback = keys.get(BlockKeys.FEEDBACK);
    feedback.store(block);
    block
        .setNoWhatIf(!keys.find(BlockKeys.WHAT_IF).orElse(feedback != Feedback.OWN))
        .setShowsIntervals(keys.get(BlockKeys.INFORMATION).equals("intervals"))
        .setAdvice(keys.get(BlockKeys.ADVICE))
        .setSchoolWording(keys.get(BlockKeys.WORDING).equals("school"))
        .setMenu(keys.get(BlockKeys.DESCRIPTION).equals("menu"))
        .setDistribution(keys.find(BlockKeys.DISTRIBUTION).orElse(""))
        .setPointReports(keys.get(BlockKeys.REPORTS).equals("point"))
        .setGuess(keys.get(BlockKeys.GUESS))
        .setBelief(keys.get(TaskKeys.BELIEF))
        .setPractice(keys.get(BlockKeys.PRACTICE));
    if (feedback == Feedback.OWN && !block.getNoWhatIf()) {
      keys.fault(
          BlockKeys.WHAT_IF,
          "A what-if would give away the reports that feedback: own hides. Turn it off.");
    }
  }
}
