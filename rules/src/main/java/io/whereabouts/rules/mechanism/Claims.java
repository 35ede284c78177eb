package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is claimed for a mechanism under one setting.
 *
 * @param minimaxDominant no lie lowers a player's max regret, whatever the others report
 * @param veryWeaklyDominant no lie lowers a player's cost, wherever in their interval they are
 * @param excessBounds the most that excess can be when everyone is honest
 * @param warnings what is claimed for the mechanism elsewhere but lapses under this setting
 */
public record Claims(
    boolean minimaxDominant,
    boolean veryWeaklyDominant,
    Map<Objective, Exact> excessBounds,
    List<String> warnings) {
  /** No claim at all. */
  public static final Claims NONE = new Claims(false, false, Map.of(), List.of());

  /** Copies the collections. */
  public Claims {
    excessBounds = Map.copyOf(excessBounds);
    warnings = List.copyOf(warnings);
  }

  /** These claims, and that honesty is minimax dominant. */
  public Claims andMinimaxDominant() {
    return new Claims(true, veryWeaklyDominant, excessBounds, warnings);
  }

  /** These claims, and a bound on excess. */
  public Claims andBound(Objective objective, Exact bound) {
    Map<Objective, Exact> bounds = new HashMap<>(excessBounds);
    bounds.put(objective, bound);
    return new Claims(minimaxDominant, veryWeaklyDominant, bounds, warnings);
  }

  /** These claims, and a warning. */
  public Claims andWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Claims(minimaxDominant, veryWeaklyDominant, excessBounds, all);
  }

  /** The bound on excess under the objective, if one is claimed. */
  public Optional<Exact> bound(Objective objective) {
    return Optional.ofNullable(excessBounds.get(objective));
  }
}
