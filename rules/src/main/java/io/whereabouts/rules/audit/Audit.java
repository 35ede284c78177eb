package io.whereabouts.rules.audit;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * What a search found out about a mechanism. It only asks the mechanism to place facilities, and
 * assumes neither that it is monotone nor that it treats players alike. A witness is certain;
 * finding none proves nothing beyond the profiles tried. The same arguments give the same audit.
 */
public final class Audit {
  /** The most players that an audit takes. */
  public static final int MAX_PLAYERS = 1_000;

  /** At an effort of 1, about how many reports each search hands to the mechanism. */
  private static final double REPORTS = 16e6;

  private final Lattice lattice;
  private final LieSearch lies;
  private final Map<Objective, ExcessSearch> excess = new EnumMap<>(Objective.class);

  private Audit(Mechanism mechanism, Setting setting, int players, double effort, long seed) {
    lattice = new Lattice(mechanism, setting);
    long placings = (long) (effort * REPORTS / (players + 8));
    lies = new LieSearch(mechanism, setting, lattice, players, placings, new Random(seed));
    for (Objective objective : Objective.values()) {
      excess.put(
          objective,
          new ExcessSearch(
              mechanism,
              setting,
              objective,
              lattice,
              players,
              players <= 2 ? placings / 2 : placings / 6,
              new Random(seed)));
    }
  }

  /**
   * Runs an audit.
   *
   * @param effort 1 for a few seconds' search, 10 for ten times as much
   * @throws IllegalArgumentException if the players or the effort are out of range, or the setting
   *     is unfit
   */
  public static Audit of(
      Mechanism mechanism, Setting setting, int players, double effort, long seed) {
    if (players < 1 || players > MAX_PLAYERS) {
      throw new IllegalArgumentException(
          "An audit takes from 1 to " + MAX_PLAYERS + " players, not " + players + ".");
    }
    if (!(effort > 0 && effort <= 10_000)) {
      throw new IllegalArgumentException("The effort must be above 0 and at most 10000.");
    }
    mechanism.check(setting);
    return new Audit(mechanism, setting, players, effort, seed);
  }

  /** How many different intervals were tried. */
  public int latticeSize() {
    return lattice.size();
  }

  /**
   * Whether the lattice is as fine everywhere. On a long street it is fine only in five stretches.
   */
  public boolean latticeIsWhole() {
    return lattice.whole;
  }

  /**
   * How lies were looked for. Against each profile of the others, every interval tried every
   * report.
   */
  public Coverage lieCoverage() {
    return lies.coverage;
  }

  /** A lie that lowers a player's max regret, which shows that honesty is not minimax dominant. */
  public Optional<Lie> lieAgainstMinimaxDominance() {
    return lies.minimax;
  }

  /** A lie that lowers a player's cost, which shows that honesty is not very weakly dominant. */
  public Optional<Lie> lieAgainstVeryWeakDominance() {
    return lies.veryWeak;
  }

  /** How the worst case was looked for. */
  public Coverage excessCoverage(Objective objective) {
    return requireNonNull(excess.get(objective)).coverage;
  }

  /** The honest profile with the most excess that was found. */
  public WorstCase worstCase(Objective objective) {
    return requireNonNull(excess.get(objective)).worst;
  }
}
