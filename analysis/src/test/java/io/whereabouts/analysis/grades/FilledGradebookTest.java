package io.whereabouts.analysis.grades;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.proto.v1.GradebookUpload;
import io.whereabouts.tables.BadFileException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilledGradebookTest {
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Essay (11),Week 3 (12),Current Score,Final Score
      ,,,,,Manual Posting,,,
          Points Possible,,,,,10.00,20.00,(read only),(read only)
      "Lund, Ada",101,S1,ada@uni.example,A,7.00,,70.00,23.33
      "Lee, Bo",102,S2,bo@uni.example,A,9.00,EX,90.00,90.00
      "Roy, Cy",103,101,cy@uni.example,B,8.00,5.00,43.33,43.33
      """;
  private static final String MOODLE =
      """
      "First name","Last name","ID number",Institution,Department,"Email address","Assignment: Week 3 (Real)","Assignment: Week 3 (Percentage)","Course total (Real)","Last downloaded from this course"
      Ada,Lund,7,,,Ada@Uni.example,-,-,8,1798000000
      Bo,Lee,8,,,bo@uni.example,-,-,7,1798000000
      """;

  private static StudentGrade student(String id, double share) {
    return new StudentGrade("Player", id, 1, share, 0, 0, 0, 0, BigDecimal.ZERO, false);
  }

  private static GradebookUpload.Builder upload(String text, String column) {
    return GradebookUpload.newBuilder().setData(ByteString.copyFromUtf8(text)).setColumn(column);
  }

  private static GetGradesResponse fill(String text, String column, StudentGrade... students) {
    return FilledGradebook.of(upload(text, column).build(), List.of(students));
  }

  private static String text(GetGradesResponse filled) {
    return filled.getData().toStringUtf8();
  }

  @Test
  void aCanvasColumnIsScaledToItsPointsAndAnExcusedStudentStaysExcused() {
    GetGradesResponse filled =
        fill(
            CANVAS,
            " week 3",
            student("ADA@uni.example", 2 / 3.0),
            student("s2", 1),
            student("cy", 1));

    assertThat(text(filled)).isEqualTo(CANVAS.replace("7.00,,", "7.00,13.33,"));
    assertThat(filled.getSummary())
        .isEqualTo("Wrote 1 grade out of 20 in the column \"Week 3 (12)\".");
    assertThat(filled.getWarningsList()).singleElement().asString().contains("Lee, Bo", "excused");
    assertThat(filled.getUnmatchedStudentsList())
        .containsExactly(
            "Player (ID \"cy\"), grade 20: the ID is in no row. Row 6 has one like it.");
    assertThat(filled.getUnmatchedRowsList())
        .containsExactly("Row 6: Roy, Cy | 103 | 101 | cy@uni.example");
  }

  @Test
  void aNewCanvasColumnComesBeforeTheTotalsWithItsPointsAndIsFoundAgain() {
    String filled = text(fill(CANVAS, "Game", student("S1", 0.5)));

    assertThat(filled)
        .isEqualTo(
            CANVAS
                .replace("(12),", "(12),Game,")
                .replace("Posting,", "Posting,,")
                .replace("20.00,", "20.00,100,")
                .replace("7.00,,", "7.00,,50,")
                .replace("EX,", "EX,,")
                .replace("5.00,", "5.00,,"));
    GetGradesResponse again = fill(filled, "Game", student("S1", 1));
    assertThat(text(again)).isEqualTo(filled.replace(",50,", ",100,"));
    assertThat(again.getWarningsList())
        .containsExactly("Replaced 1 grade that the column already had.");
  }

  @Test
  void anIdInTwoRowsFillsNeitherAndTwoSeatsForOneRowGiveTheBetterGrade() {
    GetGradesResponse filled =
        fill(
            CANVAS,
            "Week 3",
            student("101", 1),
            student("S1", 0.75),
            student("ada@uni.example", 0.25));

    assertThat(text(filled)).isEqualTo(CANVAS.replace("7.00,,", "7.00,15,"));
    assertThat(filled.getUnmatchedStudentsList())
        .singleElement()
        .asString()
        .contains("several rows (4, 6)");
    assertThat(filled.getWarningsList()).singleElement().asString().contains("both row 4");
  }

  @Test
  void moodlesPointsAreFilledAndItsIdsAreNotLookedForAmongGrades() {
    GetGradesResponse filled =
        fill(MOODLE, "Week 3", student("8", 0.5), student("ada@uni.example", 1));

    assertThat(text(filled))
        .isEqualTo(
            MOODLE
                .replace("Uni.example,-", "Uni.example,100")
                .replace("uni.example,-", "uni.example,50"));
    assertThat(filled.getWarningsList()).singleElement().asString().contains("out of 100");
    assertThat(
            text(
                FilledGradebook.of(
                    upload(MOODLE, "Week 3").setOutOf("7,5").build(), List.of(student("7", 1)))))
        .contains("Uni.example,7.5,");
    assertThat(fill(MOODLE, "Game", student("1798000000", 1)).getWarningsList())
        .anyMatch(warning -> warning.contains("New grade item"))
        .anyMatch(warning -> warning.contains("No student's ID"));
  }

  @Test
  void blackboardsUtf16KeepsItsColumnNumberAndQuotes() {
    String form =
        "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Week 3 [Total Pts: 1,000 Score]"
            + " |1344236\"\r\n"
            + "\"Lee\"\t\"Zoë\"\t\"zlee\"\t\"\"\r\n"
            + "\"Ng\"\t\"Lee\"\t\" Lee\u00A0\"\t\"%s\"\r\n";
    GradebookUpload.Builder upload =
        upload("", "Week 3").setData(ByteString.copyFrom(form.formatted(""), UTF_16LE));
    List<StudentGrade> students = List.of(student("lee", 0.5));

    assertThat(FilledGradebook.of(upload.build(), students).getData())
        .isEqualTo(ByteString.copyFrom(form.formatted("500"), UTF_16LE));
    assertThat(FilledGradebook.of(upload.setColumn("Game").build(), students).getWarningsList())
        .singleElement()
        .asString()
        .contains("text worth 0 points");
  }

  @Test
  void anIdThatASpreadsheetGroupedInThousandsIsFound() {
    assertThat(text(fill("ID;Q\n20.260.003;", "Q", student("20260003", 1))))
        .isEqualTo("ID;Q\n20.260.003;100");
  }

  /** Ada has a third of full marks, which goes where the ? is. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Student;ID;Section;Q (1)/    Points Possible;;;12,50/Ada;42;A;?#4,17",
        "Student,ID,Section,Q (1)/Points Possible,,,\"12,50\"/Ada,42,A,?#\"4,17\"",
        "Student,ID,Section,Q (1)/Points Possible,,,\"1,000.00\"/Ada,42,A,?#333.33",
        "Student,ID,Section,Q (1)/Points Possible,,,0.00/Ada,42,A,?#33.33",
        "LastName,FirstName,ID,Section,Q (1)/Points Possible,,,,3/Lund,Ada,42,A,?#1",
        "Benutzername;Q [Gesamtpunkte: 7,5 Ergebnis] |9/42;?#2,5",
        "Student,ID,Section,Q（1）/Points Possible,,,3/Ada,42.0,A,?#1",
        "Username,Q [Total Pts: 30] |9/42,?#10",
        "Vorname;Nachname;ID-Nummer;Test: P (Punkte);Aufgabe: Q (Punkte)/Ada;Lund;42;8,50;?#33,33",
        "Imię,Nazwisko,Numer ID,E-mail,Zadanie: Q (Punkty)/Ada,Lund,42,a@b.example,?#33.33",
        "First name:Surname:ID number:Email address:\"Quiz: Q (Real)\"/Ada:Lund:42::?#33.33",
        "First name,Surname,ID number,Email address,Assignment: Q/Ada,Lund,42,,?#33.33",
        "sep=;/Name;Matrikelnummer;Test;Q/Bo;41;42;/Ada;42;7;?#33,33",
        "Econ 101,/,/Name,Student no.,Q/Ada, 42 ,?/Mean,,#33.33"
      })
  void eachLayoutGetsItsScaleAndDecimalMark(String form, String grade) {
    String lines = form.replace('/', '\n');

    assertThat(text(fill(lines.replace("?", ""), "Q", student("42", 1 / 3.0))))
        .isEqualTo(lines.replace("?", grade));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Student,ID,Section/Ada,1,A#Game Final Score#Canvas ignores",
        "Student,ID,Section,Q (1),Q (2)/Ada,1,A,,#Q#\"Q (1)\", \"Q (2)\"",
        "Student,ID,Section,Q (1)/Points Possible,,,1.000/Ada,1,A,#Q#could mean",
        "Username,Total [Total Pts: up to 30 Score] |9/a,1#Total#worked out from others",
        "Name,Email/Ada,a@b.example#email#says who the students are",
        "Name,Email/Ada,a@b.example#=1+1#formula",
        "Name,Email/Ada,a@b.example#' '#Give the title",
        "Ada,a@b.example/Bo,b@b.example#Q#no row of column titles",
        "Name,Email#Q#no students",
        "Essay,Exam/1,2#Q#no column says who"
      })
  void whatWouldGoWrongIsRefused(String text, String column, String words) {
    assertThatThrownBy(() -> fill(text.replace('/', '\n'), column, student("1", 1)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(words);
  }
}
