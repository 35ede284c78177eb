package io.whereabouts.analysis.grades;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.proto.v1.GradebookUpload;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.edit.TextRow;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes grades into a gradebook, and says what it did. */
final class FilledGradebook {
  private FilledGradebook() {}

  /** Every fault is a {@link BadFileException}. */
  static GetGradesResponse of(GradebookUpload upload, List<StudentGrade> students) {
    Gradebook book = read(upload);
    GradeColumn column = GradeColumn.find(book, upload.getColumn());
    GradeScale scale = new GradeScale(book, column, upload.getOutOf());
    IdMatching matching = new IdMatching(book, students, scale);
    List<String> warnings = new ArrayList<>();
    if (matching.matched.isEmpty()) {
      warnings.add(
          "No student's ID is in the gradebook. These columns were searched: "
              + String.join(
                  ", ", book.identityColumns.stream().limit(10).map(book.titles::get).toList())
              + ".");
    }
    warnings.addAll(column.warnings(book));
    warnings.addAll(scale.warnings);
    warnings.addAll(matching.warnings);

    Map<TextRow, String> cells = new HashMap<>();
    int replaced = 0;
    for (Map.Entry<TextRow, StudentGrade> match : matching.matched.entrySet()) {
      String before = column.isNew() ? "" : match.getKey().cell(column.index());
      if (before.matches("(?i)EX|excused|exempt")) {
        warnings.add(book.label(match.getKey()) + " is excused, and stays so.");
      } else {
        cells.put(match.getKey(), scale.cell(match.getValue()));
        replaced += scale.holdsOther(before, match.getValue()) ? 1 : 0;
      }
    }
    if (replaced > 0) {
      warnings.add(
          "Replaced " + Grades.counted(replaced, "grade") + " that the column already had.");
    }
    if (book.table.hasUnclearEncoding()) {
      warnings.add(
          "The file's encoding is not clear. It is kept, but names may look wrong here, and an ID"
              + " with accents may not match.");
    }
    String summary =
        "Wrote %s out of %s in the %scolumn \"%s\"."
            .formatted(
                Grades.counted(cells.size(), "grade"),
                StudentGrade.plain(scale.most),
                column.isNew() ? "new " : "",
                column.title());
    if (column.isNew()) {
      book.pointsRow.ifPresent(row -> cells.put(row, scale.pointsCell()));
    }
    return GetGradesResponse.newBuilder()
        .setData(
            ByteString.copyFrom(
                column.isNew()
                    ? book.table.withColumn(column.index(), column.title(), cells)
                    : book.table.withCells(column.index(), cells)))
        .setSummary(summary)
        .addAllWarnings(warnings)
        .addAllUnmatchedStudents(matching.unmatchedStudents)
        .addAllUnmatchedRows(matching.unmatchedRows())
        .build();
  }

  private static Gradebook read(GradebookUpload upload) {
    String name = upload.getFileName().isBlank() ? "The gradebook" : upload.getFileName();
    if (upload.getData().size() > Grades.MAX_GRADEBOOK_BYTES) {
      throw new BadFileException(
          name + ": it is larger than the limit of 8 MiB. Export fewer columns.");
    }
    if (Gradebook.tidy(upload.getColumn()).isEmpty()) {
      throw new BadFileException("Give the title of the column that the grades go in.");
    }
    return new Gradebook(
        name, upload.getData().toByteArray(), charset(upload.getEncoding()), upload.getColumn());
  }

  private static @Nullable Charset charset(String name) {
    try {
      return name.isEmpty() ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadFileException(
          Spelling.quote(name) + " is not an encoding. Use a name such as windows-1251, or none.");
    }
  }
}
