package io.whereabouts.engine.plan;

import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.read.Table;
import io.whereabouts.tables.yaml.AttachedFiles;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads the labels of a lab's computers: a table's column, or one to a line as in oTree's rooms.
 */
final class RosterFile {
  private static final int MAX_COMPUTERS = 1_000;
  private static final List<String> HEADINGS =
      List.of(
          "labels",
          "computer",
          "computers",
          "pc",
          "pcs",
          "name",
          "names",
          "seat",
          "seats",
          "id",
          "station",
          "participant",
          "participants",
          "subject",
          "subjects",
          "player",
          "roster");

  private RosterFile() {}

  /** Refuses by {@link IllegalArgumentException}. */
  static List<String> read(String name, AttachedFiles files, Consumer<String> notes) {
    Set<String> seen = new LinkedHashSet<>();
    boolean headed =
        files.rows(
            name,
            bytes -> Table.openList(bytes, name, "label"),
            notes,
            row -> {
              // A Mac may save é as e and an accent.
              String label = Normalizer.normalize(row.text("label"), Normalizer.Form.NFC);
              if (!label.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,31}")) {
                throw row.fault(
                    "label", "a label is up to 32 letters, digits, spaces, dots and hyphens.");
              }
              if (!seen.add(label) || seen.size() > MAX_COMPUTERS) {
                throw row.fault(
                    "label", "each label comes once, and there are up to " + MAX_COMPUTERS + ".");
              }
            });
    List<String> labels = List.copyOf(seen);
    if (!headed) {
      checkFirst(name, labels, notes);
    }
    return labels;
  }

  /** A heading in other words must not become a computer. */
  private static void checkFirst(String name, List<String> labels, Consumer<String> notes) {
    String first = labels.get(0);
    List<String> rest = labels.subList(1, labels.size());
    if (Spelling.match(first, HEADINGS).isPresent()
        || Spelling.typo(first, List.of("label")).isPresent()
        || (!rest.isEmpty()
            && !isNumbered(first)
            && rest.stream().allMatch(RosterFile::isNumbered))) {
      throw new IllegalArgumentException(
          "%s begins with %s, which looks like a heading. Begin the file with the line label instead, or above it if it is a computer's."
              .formatted(name, Spelling.quote(first)));
    }
    if (!isNumbered(first) || rest.stream().noneMatch(other -> shape(other).equals(shape(first)))) {
      notes.accept(
          "%s has no header, so its first line, %s, is read as a computer's label."
              .formatted(name, Spelling.quote(first)));
    }
  }

  private static boolean isNumbered(String label) {
    return label.chars().anyMatch(Character::isDigit);
  }

  private static String shape(String label) {
    return label.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "0");
  }
}
