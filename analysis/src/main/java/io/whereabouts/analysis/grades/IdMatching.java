package io.whereabouts.analysis.grades;

import io.whereabouts.tables.edit.TextRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which row of a gradebook is each student's. A doubtful match is reported, and never used. */
final class IdMatching {
  private static final int ROWS_NAMED = 5;
  private static final Pattern FORMATTED_NUMBER =
      Pattern.compile("(\\d{1,3}(?:[,. '’]\\d{3}){1,6}|\\d+)(?:[.,]00?)?");

  /** In the order of the rows. */
  final Map<TextRow, StudentGrade> matched =
      new TreeMap<>(Comparator.comparingInt(TextRow::number));

  final List<String> unmatchedStudents = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Gradebook book;
  private final Map<String, Set<TextRow>> byId = new HashMap<>();
  private final Map<String, Set<TextRow>> byName = new HashMap<>();
  private final Map<String, Set<TextRow>> byLooseId = new HashMap<>();

  IdMatching(Gradebook book, List<StudentGrade> students, GradeScale scale) {
    this.book = book;
    for (int column : book.identityColumns) {
      boolean names = Titles.isName(book.titles.get(column));
      for (TextRow row : book.students) {
        String key = Gradebook.key(row.cell(column));
        add(names ? byName : byId, key, row);
        add(byId, names ? "" : digitsOfNumber(key), row);
        add(byLooseId, names ? "" : loose(key), row);
      }
    }
    for (StudentGrade student : students) {
      String key = Gradebook.key(student.id());
      // One student's username may be another's surname.
      Set<TextRow> rows = byId.getOrDefault(key, byName.getOrDefault(key, Set.of()));
      if (isOneStudent(rows, byId.containsKey(key))) {
        rows.forEach(row -> match(row, student));
      } else {
        unmatchedStudents.add(
            "%s, grade %s: %s".formatted(student.label(), scale.cell(student), whyNot(key, rows)));
      }
    }
  }

  List<String> unmatchedRows() {
    return book.students.stream()
        .filter(row -> !matched.containsKey(row))
        .map(book::label)
        .toList();
  }

  private static void add(Map<String, Set<TextRow>> index, String key, TextRow row) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(row);
    }
  }

  /** An ID that a spreadsheet wrote as a number, such as 20,260,003 or 20260003.0; else nothing. */
  private static String digitsOfNumber(String key) {
    Matcher number = FORMATTED_NUMBER.matcher(key);
    return number.matches() ? number.group(1).replaceAll("\\D", "") : "";
  }

  /** A student in two sections may have two rows, but two people can have one name. */
  private boolean isOneStudent(Set<TextRow> rows, boolean foundById) {
    return rows.size() == 1
        || (foundById && rows.stream().map(book::identityOf).distinct().limit(2).count() == 1);
  }

  /** The better grade is kept, so that nobody can lower a classmate's by joining in their name. */
  private void match(TextRow row, StudentGrade student) {
    StudentGrade other = matched.get(row);
    StudentGrade better = other == null || student.share() > other.share() ? student : other;
    matched.put(row, better);
    if (other != null) {
      warnings.add(
          "%s and %s are both row %d. It has the better grade, that of %s."
              .formatted(other.label(), student.label(), row.number(), better.name()));
    }
  }

  private String whyNot(String key, Set<TextRow> rows) {
    if (!rows.isEmpty()) {
      return "the ID is in several rows (" + numbers(rows) + ").";
    }
    Set<TextRow> near = byLooseId.getOrDefault(loose(key), Set.of());
    return "the ID is in no row."
        + (near.size() == 1 ? " Row " + numbers(near) + " has one like it." : "");
  }

  /** Without an email's domain, punctuation, or the leading zeros that a spreadsheet drops. */
  private static String loose(String key) {
    return key.replaceAll("@.*|[^\\p{L}\\d]", "").replaceFirst("^0+", "");
  }

  private static String numbers(Set<TextRow> rows) {
    return rows.stream()
        .map(TextRow::number)
        .sorted()
        .limit(ROWS_NAMED)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "", rows.size() > ROWS_NAMED ? " and more" : ""));
  }
}
