package io.whereabouts.engine.study;

import java.util.Map;

/**
 * What one session has changed in its study. It is stored in the same commit as the events that
 * caused it.
 *
 * @param study the key that the study is stored under
 * @param digests true for each that the session now holds, and false for each that it gave up
 * @param groups the new count of each kind whose count has changed
 */
public record StudyChanges(
    String study, Map<String, Boolean> digests, Map<GroupKind, Integer> groups) {
  /** No change. */
  public static final StudyChanges NONE = new StudyChanges("", Map.of(), Map.of());
}
