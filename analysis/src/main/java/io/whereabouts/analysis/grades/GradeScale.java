package io.whereabouts.analysis.grades;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What full marks are in a gradebook's column, and how its numbers are written. */
final class GradeScale {
  private static final Pattern NUMBER = Pattern.compile("\\d(?:[\\d.,'’ ]*\\d)?");
  private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(1_000_000);

  final List<String> warnings = new ArrayList<>();
  final BigDecimal most;

  private final boolean decimalComma;

  /**
   * The file's points possible come first.
   *
   * @param outOf what the teacher gave for a file that has none; perhaps empty
   */
  GradeScale(Gradebook book, GradeColumn column, String outOf) {
    String written = column.pointsText(book);
    Matcher number = NUMBER.matcher(written);
    String points = number.find() ? number.group() : "";
    Decimals.Mark mark = Decimals.markShownBy(points);
    if (mark == Decimals.Mark.EITHER) {
      // Blackboard in English writes 1,000 for a thousand.
      mark =
          written.startsWith("Total Pts") && Decimals.couldBeThousands(points)
              ? Decimals.Mark.POINT
              : book.markShown(column.isNew() ? -1 : column.index());
    }
    // Semicolons are how a spreadsheet saves where the comma is the decimal mark.
    decimalComma =
        mark == Decimals.Mark.COMMA
            || (mark == Decimals.Mark.EITHER
                && book.kind == GradebookKind.OTHER
                && book.table.separator() == ';');

    Optional<BigDecimal> asked = outOf.isBlank() ? Optional.empty() : Optional.of(asked(outOf));
    boolean unclear = mark == Decimals.Mark.EITHER && Decimals.couldBeThousands(points);
    if (unclear && asked.isEmpty()) {
      throw book.fault("the points possible are not clear: " + Decimals.bothReadings(points));
    }
    Optional<BigDecimal> given =
        points.isEmpty() || unclear ? Optional.empty() : Optional.of(given(book, points, mark));
    Optional<BigDecimal> usable = given.filter(value -> value.signum() > 0);
    most = usable.or(() -> asked).orElse(StudentGrade.HUNDRED);

    if (usable.isPresent() && asked.isPresent() && asked.get().compareTo(most) != 0) {
      warnings.add(
          "The gradebook says that the column is out of %s, so that was used and not %s."
              .formatted(StudentGrade.plain(most), StudentGrade.plain(asked.get())));
    } else if (usable.isEmpty() && asked.isEmpty() && !column.isNew()) {
      warnings.add(
          (given.isPresent()
                  ? "The column is worth 0 points"
                  : "The file does not say what the column is out of")
              + ", so the grades are out of 100. If that is wrong, say what they are out of.");
    }
  }

  private static BigDecimal given(Gradebook book, String points, Decimals.Mark mark) {
    try {
      return Decimals.parse(points, mark);
    } catch (NumberFormatException e) {
      throw book.fault("the column's points possible cannot be read: " + e.getMessage());
    }
  }

  private static BigDecimal asked(String outOf) {
    String advice = "Say what the grades are out of with a number above 0, up to a million.";
    try {
      BigDecimal value = Decimals.parse(outOf, Decimals.Mark.EITHER);
      if (value.signum() <= 0 || value.compareTo(MOST_POINTS) > 0) {
        throw new BadFileException(
            "Grades cannot be out of " + Spelling.quote(outOf) + ". " + advice);
      }
      return value;
    } catch (NumberFormatException e) {
      throw new BadFileException(e.getMessage() + " " + advice);
    }
  }

  String cell(StudentGrade student) {
    return marked(student.outOf(most));
  }

  String pointsCell() {
    return marked(StudentGrade.plain(most));
  }

  /** Whether a cell holds another grade than this student's. Moodle writes a dash for none. */
  boolean holdsOther(String cell, StudentGrade student) {
    try {
      return Decimals.parse(cell, decimalComma ? Decimals.Mark.COMMA : Decimals.Mark.POINT)
              .compareTo(new BigDecimal(student.outOf(most)))
          != 0;
    } catch (NumberFormatException e) {
      return !cell.isEmpty() && !cell.equals("-");
    }
  }

  private String marked(String number) {
    return decimalComma ? number.replace('.', ',') : number;
  }
}
