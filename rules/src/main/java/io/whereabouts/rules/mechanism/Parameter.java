package io.whereabouts.rules.mechanism;

/** A number that can be set for a mechanism. The description gives its meaning and its default. */
public record Parameter(String name, String description) {}
