package io.whereabouts.bots.strategy;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scored round as its reveal showed it to one player. It never changes. */
public final class PastRound {
  private final Setting setting;
  private final Play own;
  private final PlayerScore score;
  private final Exact facility;
  private final int round;
  private final @Nullable Mechanism mechanism;
  private final List<Interval> otherReports;
  private final List<Location> otherLocations;
  private final boolean approximate;

  private PastRound(Builder builder) {
    setting = builder.setting;
    own = builder.own;
    score = builder.score;
    facility = builder.facility;
    round = builder.round;
    mechanism = builder.mechanism;
    otherReports = Collections.unmodifiableList(builder.otherReports);
    otherLocations = Collections.unmodifiableList(builder.otherLocations);
    approximate = builder.approximate;
  }

  /** Starts a past round: by default the first, with nobody else in the group. */
  public static Builder builder(Setting setting, Play own, PlayerScore score, Exact facility) {
    return new Builder(setting, own, score, facility);
  }

  /** The round, from 1. */
  public int round() {
    return round;
  }

  /** The mechanism of that round, if this program has it. It can change between blocks. */
  public Optional<Mechanism> mechanism() {
    return Optional.ofNullable(mechanism);
  }

  /** The street, parameters and draw of that round. They can change between blocks. */
  public Setting setting() {
    return setting;
  }

  /** The player's known interval, true location and report. */
  public Play own() {
    return own;
  }

  /** The player's scores. */
  public PlayerScore score() {
    return score;
  }

  /** Where the facility went. */
  public Exact facility() {
    return facility;
  }

  /** The reports of the other members, leaving out those who made none. */
  public List<Interval> otherReports() {
    return otherReports;
  }

  /**
   * The true locations of the other members. They pair up with the reports only if there are as
   * many of each, and the round is not {@link #approximate}.
   */
  public List<Location> otherLocations() {
    return otherLocations;
  }

  /** Whether the others are only estimated from a histogram, with each report as a point. */
  public boolean approximate() {
    return approximate;
  }

  /** Gathers the parts of a {@link PastRound}, which says what each one means. */
  public static final class Builder {
    private final Setting setting;
    private final Play own;
    private final PlayerScore score;
    private final Exact facility;
    private int round = 1;
    private @Nullable Mechanism mechanism;
    private List<Interval> otherReports = List.of();
    private List<Location> otherLocations = List.of();
    private boolean approximate;

    private Builder(Setting setting, Play own, PlayerScore score, Exact facility) {
      this.setting = setting;
      this.own = own;
      this.score = score;
      this.facility = facility;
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

    /**
     * Sets the others. The lists are not copied, so that they can be lazy; they must not change.
     */
    public Builder others(List<Interval> reports, List<Location> locations) {
      otherReports = reports;
      otherLocations = locations;
      return this;
    }

    /** Sets whether the others are only estimated. */
    public Builder approximate(boolean approximate) {
      this.approximate = approximate;
      return this;
    }

    /** The past round. */
    public PastRound build() {
      return new PastRound(this);
    }
  }
}
