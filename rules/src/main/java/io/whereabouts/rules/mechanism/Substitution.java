package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;

/** Where one facility would have gone had one player reported otherwise. */
@FunctionalInterface
public interface Substitution {
  /**
   * The facility with the report at this index replaced or, for {@link Influence#SILENT}, with one
   * more.
   */
  Exact facility(int report, Interval instead);
}
