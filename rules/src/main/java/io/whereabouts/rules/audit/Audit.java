package io.whereabouts.rules.audit;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a search found out about a mechanism. It only asks the mechanism to place facilities, and
 * assumes neither that it is monotone nor that it treats players alike. A witness is certain;
 * finding none proves nothing beyond the profiles tried. The same arguments give the same audit. A
 * lottery is searched on every draw, whatever the setting's own.
 */
public final class Audit {
  /** The most players that an audit takes. */
  public static final int MAX_PLAYERS = 1_000;

  /** At an effort of 1, about how many reports each search hands to the mechanism. */
  private static final double REPORTS = 16e6;

  /** However many draws a lottery has, together they get no more effort than this many would. */
  private static final int DRAWS_AT_FULL_EFFORT = 3;

  private final List<DrawSearch> draws;
  private final Map<Objective, ExcessSearch> meanExcess;

  private Audit(Mechanism mechanism, Setting setting, int players, double effort, long seed) {
    List<Setting> settings =
        IntStream.rangeClosed(1, mechanism.draws(setting)).mapToObj(setting::withDraw).toList();
    long placings = (long) (effort * REPORTS / (players + 8));
    long together = placings * Math.min(DRAWS_AT_FULL_EFFORT, settings.size());
    draws =
        settings.stream()
            .map(
                draw ->
                    DrawSearch.run(
                        mechanism,
                        draw,
                        players,
                        together / settings.size(),
                        seed + draw.draw() - 1))
            .toList();
    // The grids of many draws would make too large a lattice, so ten stand for them.
    List<Setting> some =
        IntStream.range(0, 10)
            .mapToObj(tenth -> settings.get(tenth * settings.size() / 10))
            .distinct()
            .toList();
    meanExcess =
        settings.size() == 1
            ? draws.get(0).excess()
            : DrawSearch.excess(mechanism, settings, some, players, together, seed);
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

  /** How many different intervals were tried, on the draw with the most. */
  public int latticeSize() {
    return draws.stream().mapToInt(draw -> draw.lattice().size()).max().orElseThrow();
  }

  /**
   * Whether the lattice is as fine everywhere. On a long street it is fine only in five stretches.
   */
  public boolean latticeIsWhole() {
    return draws.stream().allMatch(draw -> draw.lattice().whole);
  }

  /**
   * How lies were looked for. Against each profile of the others, every interval tried every
   * report.
   */
  public Coverage lieCoverage() {
    return total(draws.stream().map(draw -> draw.lies().coverage).toList());
  }

  /** A lie that lowers a player's max regret, which shows that honesty is not minimax dominant. */
  public Optional<Lie> lieAgainstMinimaxDominance() {
    return draws.stream().flatMap(draw -> draw.lies().minimax.stream()).findFirst();
  }

  /** A lie that lowers a player's cost, which shows that honesty is not very weakly dominant. */
  public Optional<Lie> lieAgainstVeryWeakDominance() {
    return draws.stream().flatMap(draw -> draw.lies().veryWeak.stream()).findFirst();
  }

  /** How the worst case was looked for. */
  public Coverage excessCoverage(Objective objective) {
    return total(excess(objective).map(search -> search.coverage).toList());
  }

  /** The honest profile with the most excess that was found, on any draw. */
  public WorstCase worstCase(Objective objective) {
    return excess(objective)
        .map(search -> search.worst)
        .max(Comparator.comparing(WorstCase::excess))
        .orElseThrow();
  }

  /**
   * The honest profile with the most excess on average over the draws. Its facility is a mean too.
   */
  public WorstCase worstMean(Objective objective) {
    return requireNonNull(meanExcess.get(objective)).worst;
  }

  /** The draw, from 1, on which one of this audit's lies pays. */
  public int drawOf(Lie lie) {
    return firstDraw(
        draw ->
            draw.lies().minimax.equals(Optional.of(lie))
                || draw.lies().veryWeak.equals(Optional.of(lie)));
  }

  /** The draw, from 1, of {@link #worstCase}. */
  public int worstDraw(Objective objective) {
    return firstDraw(
        draw -> requireNonNull(draw.excess().get(objective)).worst.equals(worstCase(objective)));
  }

  private int firstDraw(Predicate<DrawSearch> wanted) {
    return 1
        + IntStream.range(0, draws.size())
            .filter(index -> wanted.test(draws.get(index)))
            .findFirst()
            .orElseThrow();
  }

  private Stream<ExcessSearch> excess(Objective objective) {
    return draws.stream().map(draw -> requireNonNull(draw.excess().get(objective)));
  }

  private static Coverage total(List<Coverage> parts) {
    return new Coverage(
        parts.stream().allMatch(Coverage::exhaustive),
        parts.stream().mapToLong(Coverage::profiles).sum());
  }
}
