package io.whereabouts.engine.study;

/**
 * What a study counts its matching groups by.
 *
 * @param treatment its name, which is the same in every session
 * @param order the index of its order of blocks
 * @param bots whether the group has no person in it. Such groups have a balance of their own.
 */
public record GroupKind(String treatment, int order, boolean bots) {}
