package io.whereabouts.tables.yaml;

/**
 * A fault or a warning, and where it is.
 *
 * @param line from 1, or 0 for the whole file
 * @param key empty if it is about no key
 * @param block the numbered entry that it is in, or 0
 */
public record YamlProblem(int line, String key, int block, String message) {
  static YamlProblem at(int line, String message) {
    return new YamlProblem(line, "", 0, message);
  }
}
