package io.whereabouts.analysis.grades;

import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The system that a gradebook comes from, and how it writes the title of a column of grades. */
enum GradebookKind {
  /** {@code Essay (1234)} */
  CANVAS(
      "(?<title>.*?) ?\\((?<detail>\\d+)\\)",
      "Canvas will offer to make a new assignment of the column when you import the file."),
  /** {@code Essay [Total Pts: 100 Score] |1344236} */
  BLACKBOARD(
      "(?<title>.*?) ?(\\[(?<detail>[^\\[\\]]*: ?[^\\[\\]]*\\d[^\\[\\]]*)\\]( ?\\|\\d+)?|\\|\\d+)",
      "Blackboard makes a new column text worth 0 points. Make the column in Blackboard first, then"
          + " download the gradebook again and fill that."),
  /** {@code Assignment: Essay (Real)} */
  MOODLE(
      "(?<title>.*?) ?\\((?<detail>\\p{L}[\\p{L} ]*)\\)",
      "When you import the file, Moodle asks what each column is. Map this one to a grade item, or"
          + " to \"New grade item\"."),
  /** A teacher's own sheet, whose titles are taken as they are. */
  OTHER("(?!)", "");

  private static final Pattern MOODLE_ITEM =
      Pattern.compile(
          "[^:\\d]+:.*\\(\\p{L}[\\p{L} ]*\\)|.*\\(Real\\)|Last downloaded from this course");

  /** What to tell a teacher whose column had to be added. */
  final String adviceOnNewColumn;

  private final Pattern decorated;

  GradebookKind(String decorated, String adviceOnNewColumn) {
    this.decorated = Pattern.compile(decorated);
    this.adviceOnNewColumn = adviceOnNewColumn;
  }

  static GradebookKind of(List<String> titles, boolean hasPointsRow) {
    List<String> folded = titles.stream().map(Spelling::fold).toList();
    if (folded.containsAll(List.of("id", "section"))
        && (folded.contains("student") || (folded.contains("lastname") && hasPointsRow))) {
      return CANVAS;
    }
    if (titles.stream().anyMatch(BLACKBOARD::decorates)
        || folded.containsAll(List.of("username", "lastaccess"))) {
      return BLACKBOARD;
    }
    if (titles.stream().anyMatch(title -> MOODLE_ITEM.matcher(title).matches())
        || folded.containsAll(List.of("idnumber", "emailaddress"))
        || folded.containsAll(List.of("idnummer", "emailadresse"))) {
      return MOODLE;
    }
    if (folded.containsAll(List.of("lastname", "firstname", "username"))) {
      return BLACKBOARD;
    }
    return hasPointsRow && titles.stream().anyMatch(CANVAS::decorates) ? CANVAS : OTHER;
  }

  boolean decorates(String title) {
    return decorated.matcher(title).matches();
  }

  /** The title without what the system put after it. */
  String bare(String title) {
    Matcher parts = decorated.matcher(title);
    return parts.matches() ? parts.group("title") : title;
  }

  /** What the system put in brackets after the title, or nothing. */
  String detail(String title) {
    Matcher parts = decorated.matcher(title);
    return parts.matches() && parts.group("detail") != null ? parts.group("detail") : "";
  }
}
