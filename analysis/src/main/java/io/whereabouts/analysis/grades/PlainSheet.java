package io.whereabouts.analysis.grades;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.XlsxBook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** The grades on a sheet of their own, by rank. */
final class PlainSheet {
  static final List<Column<StudentGrade>> COLUMNS =
      List.of(
          Column.text("name", "The name they played under.", StudentGrade::name),
          Column.text("student_id", "The ID or email address that they gave.", StudentGrade::id),
          Column.number(
              "rank",
              "By points, among the students.",
              row -> row.rank() == 0 ? "" : "" + row.rank()),
          Column.number("grade", "From 0 to 100.", row -> row.outOf(StudentGrade.HUNDRED)),
          Column.number(
              "rounds_played", "The rounds that they reported in.", row -> "" + row.roundsPlayed()),
          Column.number("rounds", "The rounds that count for them.", row -> "" + row.rounds()),
          Column.number(
              "puzzles_solved", "The puzzles that they solved.", row -> "" + row.puzzlesSolved()),
          Column.number("puzzles", "The puzzles that count for them.", row -> "" + row.puzzles()),
          Column.number(
              "points",
              "Their points in all.",
              row -> StudentGrade.plain(row.points().setScale(2, RoundingMode.HALF_UP))),
          Column.number(
              "removed", "1 if they were taken out of play.", row -> row.removed() ? "1" : "0"));

  private PlainSheet() {}

  static byte[] of(List<StudentGrade> students, boolean workbook) {
    List<StudentGrade> rows =
        students.stream()
            .sorted(
                Comparator.comparingInt(row -> row.rank() == 0 ? Integer.MAX_VALUE : row.rank()))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      if (workbook) {
        XlsxBook book = new XlsxBook(out);
        book.add("grades", COLUMNS, rows::forEach);
        book.finish();
      } else {
        // Excel misreads the accents of a CSV file with no byte-order mark.
        out.write("\uFEFF".getBytes(UTF_8));
        CsvTable.write(COLUMNS, rows, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
