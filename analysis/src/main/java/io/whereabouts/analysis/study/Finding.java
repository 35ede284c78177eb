package io.whereabouts.analysis.study;

/**
 * A claim, and what the search found about it.
 *
 * @param agrees whether that is what the claim predicts
 */
public record Finding(String source, String claim, boolean agrees, String found) {}
