package io.whereabouts.analysis.score;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.street.Exact;
import java.util.Map;
import java.util.Optional;

/**
 * What the flags say, which wins over a table's columns.
 *
 * @param numbers by column: length, delta and mechanisms' parameters
 */
public record FlagOverrides(Optional<Mechanism> mechanism, Map<String, Exact> numbers) {}
