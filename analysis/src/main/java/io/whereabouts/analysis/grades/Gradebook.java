package io.whereabouts.analysis.grades;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.edit.EditableTable;
import io.whereabouts.tables.edit.TextRow;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A teacher's gradebook: which of its rows are students, and which columns say who they are. */
final class Gradebook {
  /** Canvas and Moodle allow 255 characters, and add some. */
  private static final int LONGEST_TITLE = 1_000;

  /** 87, 8.5, 87 %, B+ or EX. A whole number of four digits or more may be an ID. */
  private static final Pattern GRADE =
      Pattern.compile("-?(\\d{1,3}|\\d*[.,]\\d+) ?%?|[A-F][+-]?|(?i:EX)");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final int MOODLE_ID_COLUMN = 2;

  final String name;
  final EditableTable table;
  final List<String> titles;
  final GradebookKind kind;

  /** Canvas's row of points possible. */
  final Optional<TextRow> pointsRow;

  /** The columns that an ID may be in, names among them. */
  final List<Integer> identityColumns;

  final List<TextRow> students;

  /**
   * Reads the file.
   *
   * @param gradeTitle the title of the column to fill, which is not guessed to hold IDs
   */
  Gradebook(String name, byte[] bytes, @Nullable Charset encoding, String gradeTitle) {
    this.name = name;
    table = new EditableTable(name, bytes, encoding, Titles::isIdentity);
    // East Asian keyboards type wide brackets and colons.
    titles =
        table.header().cells().stream()
            .map(title -> tidy(title.replace('（', '(').replace('）', ')').replace('：', ':')))
            .toList();
    if (titles.stream()
        .anyMatch(title -> title.length() > LONGEST_TITLE || title.matches("\\S+@\\S+"))) {
      throw fault("it has no row of column titles, such as \"ID\" or \"Email address\". Add one.");
    }
    pointsRow =
        table.rows().stream()
            .limit(3)
            .filter(
                row -> row.cells().stream().anyMatch(cell -> key(cell).equals("points possible")))
            .findFirst();
    kind = GradebookKind.of(titles, pointsRow.isPresent());
    List<TextRow> rows =
        table.rows().stream()
            .filter(row -> !pointsRow.equals(Optional.of(row)))
            .filter(
                row ->
                    !row.cell(0).equals(table.header().cell(0))
                        || !row.cells().equals(table.header().cells()))
            .toList();
    int firstGrades = firstGradeColumn();
    identityColumns =
        IntStream.range(0, titles.size())
            .filter(
                column ->
                    isKnownIdentity(column, firstGrades)
                        || (column < firstGrades
                            && !key(titles.get(column)).equals(key(gradeTitle))
                            && mayHoldIds(column, rows)))
            .boxed()
            .toList();
    students = rows.stream().filter(row -> !identityOf(row).isEmpty()).toList();
    if (identityColumns.isEmpty()) {
      throw fault("no column says who the students are. Give one the title \"ID\" or \"Email\".");
    }
    if (students.isEmpty()) {
      throw fault("there are no students under its row of titles.");
    }
  }

  /** The form in which IDs and titles are compared. */
  static String key(String text) {
    return tidy(Normalizer.normalize(text, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
  }

  static String tidy(String text) {
    return SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  private int firstGradeColumn() {
    int section = titles.stream().map(Spelling::fold).toList().indexOf("section");
    if (kind == GradebookKind.CANVAS && section > 0) {
      return section;
    }
    return IntStream.range(0, titles.size())
        .filter(column -> kind.decorates(titles.get(column)) || titles.get(column).contains(": "))
        .findFirst()
        .orElse(titles.size());
  }

  private boolean isKnownIdentity(int column, int firstGrades) {
    String title = titles.get(column);
    return Titles.isId(title)
        || Titles.isName(title)
        // Moodle writes its titles in the site's language.
        || (kind == GradebookKind.MOODLE
            && column == MOODLE_ID_COLUMN
            && column + 1 < firstGrades
            && !Titles.isShared(title));
  }

  private boolean mayHoldIds(int column, List<TextRow> rows) {
    return !Titles.isShared(titles.get(column))
        && rows.stream().noneMatch(row -> GRADE.matcher(row.cell(column)).matches());
  }

  /** The row's names and IDs. */
  List<String> identityOf(TextRow row) {
    return identityColumns.stream()
        .map(column -> tidy(row.cell(column)))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** What messages call a student's row. */
  String label(TextRow row) {
    return identityOf(row).stream()
        .distinct()
        .limit(5)
        .collect(Collectors.joining(" | ", "Row " + row.number() + ": ", ""));
  }

  /**
   * The decimal mark of the first number that shows one, in this column or else in any of grades.
   */
  Decimals.Mark markShown(int preferred) {
    List<TextRow> rows = Stream.concat(pointsRow.stream(), students.stream()).toList();
    return IntStream.concat(
            IntStream.of(preferred).filter(column -> column >= 0),
            IntStream.range(0, titles.size()))
        .filter(column -> !identityColumns.contains(column) && !Titles.isShared(titles.get(column)))
        .boxed()
        .flatMap(column -> rows.stream().map(row -> Decimals.markShownBy(row.cell(column))))
        .filter(mark -> mark != Decimals.Mark.EITHER)
        .findFirst()
        .orElse(Decimals.Mark.EITHER);
  }

  BadFileException fault(String message) {
    return new BadFileException(name + ": " + message);
  }
}
