package io.whereabouts.analysis.score;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.street.Exact;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the flags say, which wins over a table's columns.
 *
 * @param numbers by column: length, delta and mechanisms' parameters
 * @param draw a lottery's, from 1, or 0 for the mean over its draws
 */
public record FlagOverrides(
    Optional<Mechanism> mechanism, Map<String, Exact> numbers, OptionalInt draw) {
  /** With no flag for the draw. */
  public FlagOverrides(Optional<Mechanism> mechanism, Map<String, Exact> numbers) {
    this(mechanism, numbers, OptionalInt.empty());
  }
}
