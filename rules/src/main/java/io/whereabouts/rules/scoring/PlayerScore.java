package io.whereabouts.rules.scoring;

import io.whereabouts.rules.street.Exact;

/**
 * One player's scores.
 *
 * @param cost the distance from their location to the facility
 * @param regret the cost, less the least that another report of theirs could have made it
 * @param maxRegret the greatest regret over their known interval
 * @param bestFacility the nearest facility that they could have had; the real one if none is nearer
 */
public record PlayerScore(Exact cost, Exact regret, Exact maxRegret, Exact bestFacility) {}
