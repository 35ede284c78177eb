package io.whereabouts.tables.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.tables.BadFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  private static final String CLEAN = "name,report_low\nZoë,41.5\nBo,12.125\n";
  private static final List<String> MEANT = List.of("Zoë=41.5", "Bo=12.125");

  @TempDir Path folder;

  static Stream<byte[]> savings() {
    Stream<byte[]> encodings =
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
            .flatMap(
                name ->
                    Stream.of(CLEAN, name.startsWith("UTF") ? "\uFEFF" + CLEAN : CLEAN)
                        .map(text -> text.getBytes(Charset.forName(name))));
    Stream<String> layouts =
        Stream.of(
            CLEAN.replace(',', ';').replace('.', ','),
            CLEAN.replace(',', ';'),
            CLEAN.replace(',', '\t'),
            CLEAN.replace(',', '\t').replace('.', ','),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.strip(),
            CLEAN.replaceAll(",(.*)", ", \"$1\" "),
            CLEAN + "\u001A",
            CLEAN.replace("name,report_low", " NAME , Report Low "),
            CLEAN.replace("\n", ",,\n\n,,\n"),
            CLEAN.replace("\n", "\u00A0\n"),
            "Lecture 7, \"final\" data\n\n" + CLEAN,
            "```csv\n" + CLEAN + "```\n",
            CLEAN.replace("41.5", "４１．５"),
            CLEAN.replace("report_low", "Report.low"),
            CLEAN.replace("report_low", "player.report_low"),
            "\"name\" \"report_low\"\n\"1\" \"Zoë\" 41.5\n\"2\" \"Bo\" 12.125\n",
            "name\treport_low\n1\tZoë\t41.5\n2\tBo\t12.125\n",
            "sep=;\n" + CLEAN.replace(',', ';'),
            CLEAN.replace("Bo", "name,report_low\n# checked\nBo"),
            "\uFEFF" + CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
            CLEAN.replace("41.5", "4.1499999999999999e1"));
    return Stream.concat(encodings, layouts.map(text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void howATableWasSavedMakesNoDifference(byte[] saved) throws IOException {
    assertThat(read(saved)).isEqualTo(MEANT);
  }

  @Test
  void aWorkbookIsReadFromTheSheetThatHasTheHeader() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(saved, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "A title");
      sheet.value(2, 1, "Name");
      sheet.value(2, 3, "Report low");
      sheet.value(3, 1, "Zoë");
      sheet.value(3, 3, "41,5");
      sheet.value(5, 1, "Bo");
      sheet.value(5, 3, 12.125);
    }
    assertThat(read(saved.toByteArray())).isEqualTo(MEANT);
    assertThatThrownBy(() -> read(Arrays.copyOf(saved.toByteArray(), 600)))
        .hasMessageContaining("not a whole xlsx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "name;report_low/a;1.250/b;2,5|a=1250",
        "name;report_low/a;1,250|a=1.25",
        "name,report_low/a,1.250|a=1.25",
        "name,report_low/a,\"1,250\"/b,2.5|a=1250"
      })
  void aMarkBeforeThreeDigitsIsReadAsTheFileShows(String lines, String first) throws IOException {
    assertThat(read(lines.replace('/', '\n').getBytes(UTF_8)).get(0)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "name,report_low/a,\"1,250\"|t.csv row 2, column report_low: \"1,250\" could have a decimal"
            + " mark or a thousands mark",
        "name;report_low/a;1.250|row 2, column report_low: \"1.250\" could",
        "Title//name,report_low/a,1/b,4l|row 5, column report_low: \"4l\" is not a number",
        "name,report_low/a,NaN|row 2, column report_low",
        "name,report_low/a,41,5|row 2: it has 3 cells",
        "report_low,name/1,\"a/2,3/4,5|row 2: a quotation mark",
        "name,report_low,Report Low/a,1,2|two columns of this name",
        "name,value/a,1|It needs a row with the columns report_low",
        "name,report_low|no rows",
        "/|it is empty"
      })
  void whatIsWrongOrAmbiguousIsRefusedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSecondSheetWithTheSameColumnsIsPointedOut() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(saved, "test", "1.0")) {
      book.newWorksheet("Round 1").value(0, 0, "x");
      book.newWorksheet("Round 2").value(0, 0, "x");
    }
    Path file = Files.write(folder.resolve("t.xlsx"), saved.toByteArray());
    assertThat(Table.open(file, "t.xlsx", List.of(List.of("x"))).notes())
        .singleElement()
        .asString()
        .contains("only the first was read");
  }

  @Test
  void aTablePastTheLimitIsRefused() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "x\n" + "1\n".repeat(Table.MAX_ROWS + 1));
    int[] rows = {0};
    assertThatThrownBy(
            () -> Table.open(file, "t.csv", List.of(List.of("x"))).forEach(row -> rows[0]++))
        .hasMessageContaining("limit is 2000000 rows");
    assertThat(rows[0]).isEqualTo(Table.MAX_ROWS);
  }

  private List<String> read(byte[] saved) throws IOException {
    List<String> rows = new ArrayList<>();
    Table.open(Files.write(folder.resolve("t.csv"), saved), "t.csv", List.of(List.of("report_low")))
        .forEach(
            row ->
                rows.add(
                    row.text("name")
                        + "="
                        + row.decimal("report_low")
                            .orElseThrow()
                            .stripTrailingZeros()
                            .toPlainString()));
    return rows;
  }
}
