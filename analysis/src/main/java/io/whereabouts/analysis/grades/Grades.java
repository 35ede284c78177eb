package io.whereabouts.analysis.grades;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.read.Table;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/**
 * A session's grades as a file: the teacher's own gradebook with a column filled, or a plain sheet.
 */
public final class Grades {
  /** Room for 2,000 students and 250 columns, in UTF-16 with every cell quoted. */
  public static final int MAX_GRADEBOOK_BYTES = 8 * 1024 * 1024;

  private Grades() {}

  /** Reads the log once. What cannot be graded or filled is a {@link Refusal}. */
  public static GetGradesResponse of(
      Iterator<Entry> log, Mechanisms mechanisms, GetGradesRequest request) {
    SessionGrades grades =
        new SessionGrades(new CountedRounds(log, mechanisms), request.getBasesList());
    GetGradesResponse file =
        request.hasGradebook()
            ? filled(grades, request)
            : GetGradesResponse.newBuilder()
                .setData(ByteString.copyFrom(PlainSheet.of(grades.students, request.getWorkbook())))
                .setSummary("Wrote " + counted(grades.students.size(), "grade") + " out of 100.")
                .build();
    return file.toBuilder()
        .setSummary(file.getSummary() + " " + grades.meaning())
        .addAllWarnings(grades.warnings())
        .build();
  }

  /** Whether the file has the columns of a plain sheet and no others. */
  public static boolean isPlainSheet(Path file) {
    List<String> titles = PlainSheet.COLUMNS.stream().map(Column::name).toList();
    try {
      return Table.open(file, file.toString(), List.of(titles)).header().equals(titles);
    } catch (BadFileException e) {
      return false;
    }
  }

  private static GetGradesResponse filled(SessionGrades grades, GetGradesRequest request) {
    if (!grades.asksId()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session did not ask for student IDs, so nobody can be matched to a gradebook. Leave"
              + " the gradebook out to get a sheet of names and grades. Next time, put \"ask_id:"
              + " yes\" in the session file.");
    }
    if (grades.students.stream().allMatch(student -> student.id().isEmpty())) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "This session's names and IDs were erased, so nobody can be matched to a gradebook.");
    }
    try {
      return FilledGradebook.of(request.getGradebook(), grades.students);
    } catch (BadFileException e) {
      throw new Refusal(Refusal.Reason.BAD_INPUT, String.valueOf(e.getMessage()));
    }
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
