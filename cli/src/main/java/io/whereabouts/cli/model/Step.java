package io.whereabouts.cli.model;

/**
 * Something that one of a command's players has to answer.
 *
 * @param player from 1, in the order in which the command took their seats
 * @param name such as "round 3" or "quiz 1"
 */
record Step(int player, String name) {}
