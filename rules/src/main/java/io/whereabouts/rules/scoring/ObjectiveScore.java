package io.whereabouts.rules.scoring;

import io.whereabouts.rules.street.Exact;

/**
 * A group's scores under one objective.
 *
 * @param cost the objective at the facility, for the true locations
 * @param regret the cost, less the least it could have been
 * @param maxRegret the greatest such regret over all locations in the known intervals
 * @param minimaxLocation the place with the least max regret
 * @param minimaxValue the max regret at that place
 */
public record ObjectiveScore(
    Exact cost, Exact regret, Exact maxRegret, Exact minimaxLocation, Exact minimaxValue) {
  /** What the guarantees bound. */
  public Exact excess() {
    return maxRegret.minus(minimaxValue);
  }
}
