package io.whereabouts.rules.audit;

/**
 * How a search went about it.
 *
 * @param exhaustive whether it went through the lattice in order, to the end or until it had found
 *     all that it was after; otherwise it drew profiles by the seed
 * @param profiles how many it tried
 */
public record Coverage(boolean exhaustive, long profiles) {}
