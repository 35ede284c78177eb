package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is claimed for a mechanism under one setting. For a lottery, all but the mean bounds hold on
 * every draw.
 *
 * @param minimaxDominant no lie lowers a player's max regret, whatever the others report
 * @param veryWeaklyDominant no lie lowers a player's cost, wherever in their interval they are
 * @param excessBounds the most that excess can be when everyone is honest
 * @param warnings what is claimed for the mechanism elsewhere but lapses under this setting
 * @param meanExcessBounds the most that a lottery's excess can be, on average over its draws
 */
public record Claims(
    boolean minimaxDominant,
    boolean veryWeaklyDominant,
    Map<Objective, Exact> excessBounds,
    List<String> warnings,
    Map<Objective, Exact> meanExcessBounds) {
  /** No claim at all. */
  public static final Claims NONE = new Claims(false, false, Map.of(), List.of());

  /** Copies the collections. */
  public Claims {
    excessBounds = Map.copyOf(excessBounds);
    warnings = List.copyOf(warnings);
    meanExcessBounds = Map.copyOf(meanExcessBounds);
  }

  /** Claims with no bound on a mean. */
  public Claims(
      boolean minimaxDominant,
      boolean veryWeaklyDominant,
      Map<Objective, Exact> excessBounds,
      List<String> warnings) {
    this(minimaxDominant, veryWeaklyDominant, excessBounds, warnings, Map.of());
  }

  /** These claims, and that honesty is minimax dominant. */
  public Claims andMinimaxDominant() {
    return new Claims(true, veryWeaklyDominant, excessBounds, warnings, meanExcessBounds);
  }

  /** These claims, and a bound on excess. */
  public Claims andBound(Objective objective, Exact bound) {
    Map<Objective, Exact> bounds = new HashMap<>(excessBounds);
    bounds.put(objective, bound);
    return new Claims(minimaxDominant, veryWeaklyDominant, bounds, warnings, meanExcessBounds);
  }

  /** These claims, and a bound on the mean excess over the draws. */
  public Claims andMeanBound(Objective objective, Exact bound) {
    Map<Objective, Exact> bounds = new HashMap<>(meanExcessBounds);
    bounds.put(objective, bound);
    return new Claims(minimaxDominant, veryWeaklyDominant, excessBounds, warnings, bounds);
  }

  /** These claims, and a warning. */
  public Claims andWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Claims(minimaxDominant, veryWeaklyDominant, excessBounds, all, meanExcessBounds);
  }

  /** The bound on excess under the objective, if one is claimed. */
  public Optional<Exact> bound(Objective objective) {
    return Optional.ofNullable(excessBounds.get(objective));
  }

  /** The bound on the mean excess over the draws, if one is claimed. */
  public Optional<Exact> meanBound(Objective objective) {
    return Optional.ofNullable(meanExcessBounds.get(objective));
  }
}
