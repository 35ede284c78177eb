package io.whereabouts.bots.strategy;

import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** All that a player may know when they report. It never changes, so a strategy may keep it. */
public final class Situation {
  private final Setting setting;
  private final Interval known;
  private final int round;
  private final @Nullable Mechanism mechanism;
  private final Payoff payoff;
  private final Exact step;
  private final @Nullable Exact drift;
  private final int groupSize;
  private final List<Interval> othersKnown;
  private final List<PastRound> history;
  private final long seed;

  private Situation(Builder builder) {
    setting = builder.setting;
    known = builder.known;
    round = builder.round;
    mechanism = builder.mechanism;
    payoff = builder.payoff;
    step = builder.step == null ? Deck.readableStep(setting.street()) : builder.step;
    drift = builder.drift;
    groupSize = builder.groupSize;
    othersKnown = builder.othersKnown;
    history = Collections.unmodifiableList(builder.history);
    seed = builder.seed;
  }

  /** Starts a situation: by default the first round of a lone player, who is paid by regret. */
  public static Builder builder(Setting setting, Interval known) {
    return new Builder(setting, known);
  }

  /** The round, from 1. */
  public int round() {
    return round;
  }

  /** The mechanism, or nothing if the session runs one that this program does not have. */
  public Optional<Mechanism> mechanism() {
    return Optional.ofNullable(mechanism);
  }

  /**
   * The street and the mechanism's parameters. A lottery's draw is secret, so this has draw 1: try
   * each with {@link Setting#withDraw}.
   */
  public Setting setting() {
    return setting;
  }

  /** The street, which says what reports are allowed. */
  public Street street() {
    return setting.street();
  }

  /** The loss that points are taken off for. */
  public Payoff payoff() {
    return payoff;
  }

  /** Deals fall on multiples of this. Reports need not. */
  public Exact step() {
    return step;
  }

  /** The furthest that a known interval moves between rounds, or nothing if each is fresh. */
  public Optional<Exact> drift() {
    return Optional.ofNullable(drift);
  }

  /** The interval that the player's location is in. */
  public Interval known() {
    return known;
  }

  /** How many players are in the group, this one included. */
  public int groupSize() {
    return groupSize;
  }

  /**
   * The known intervals of the rest of the group, in order of midpoint. It is empty unless the
   * session has {@code information: intervals}. Past 50 members it has 49, evenly spaced.
   */
  public List<Interval> othersKnown() {
    return othersKnown;
  }

  /** The player's scored rounds, oldest first. Each may be made on demand, so read only a few. */
  public List<PastRound> history() {
    return history;
  }

  /** A seeded generator for this decision. Each call starts the same numbers again. */
  public RandomGenerator newRandom() {
    return new SplittableRandom(seed);
  }

  /** Gathers the parts of a {@link Situation}, which says what each one means. */
  public static final class Builder {
    private final Setting setting;
    private final Interval known;
    private int round = 1;
    private @Nullable Mechanism mechanism;
    private Payoff payoff = Payoff.REGRET;
    private @Nullable Exact step;
    private @Nullable Exact drift;
    private int groupSize = 1;
    private List<Interval> othersKnown = List.of();
    private List<PastRound> history = List.of();
    private long seed;

    private Builder(Setting setting, Interval known) {
      this.setting = setting;
      this.known = known;
    }

    /** Sets the round. */
    public Builder round(int round) {
      this.round = round;
      return this;
    }

    /** Sets the mechanism, which is otherwise unknown. */
    public Builder mechanism(Mechanism mechanism) {
      this.mechanism = mechanism;
      return this;
    }

    /** Sets the payoff. */
    public Builder payoff(Payoff payoff) {
      this.payoff = payoff;
      return this;
    }

    /** Sets the step, which is otherwise {@link Deck#readableStep}. */
    public Builder step(Exact step) {
      this.step = step;
      return this;
    }

    /** Sets the drift, without which every round's intervals are fresh. */
    public Builder drift(Exact drift) {
      this.drift = drift;
      return this;
    }

    /** Sets the size of the group. */
    public Builder groupSize(int groupSize) {
      this.groupSize = groupSize;
      return this;
    }

    /** Sets the others' known intervals, which are otherwise hidden. */
    public Builder othersKnown(List<Interval> othersKnown) {
      this.othersKnown = List.copyOf(othersKnown);
      return this;
    }

    /** Sets the history. The list is not copied, so that it can be lazy; it must not change. */
    public Builder history(List<PastRound> history) {
      this.history = history;
      return this;
    }

    /** Sets the seed of this one decision. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** The situation. */
    public Situation build() {
      return new Situation(this);
    }
  }
}
