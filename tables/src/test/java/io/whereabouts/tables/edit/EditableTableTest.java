package io.whereabouts.tables.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.tables.BadFileException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditableTableTest {
  private static EditableTable table(byte[] bytes) {
    return new EditableTable("t.csv", bytes, null, "id"::equals);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void onlyTheColumnChangesUnderEverySeparatorAndLineEnd(Charset charset, boolean mark) {
    String name = charset.name().startsWith("UTF") ? "Zoë 𠮷田" : "Zoë Müller";
    for (String separator : List.of(",", ";", "\t", ":")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String form =
            ((mark ? "\uFEFF" : "")
                    + "Marks/id~name%s~note/1~ "
                    + name
                    + " %s~\"a~\"\"b\"\"\nc\"//\"2\"~\"Bo\"%s~\"\"")
                .replace("/", end);
        EditableTable table =
            table(form.formatted("", "", "").replace("~", separator).getBytes(charset));
        byte[] added =
            table.withColumn(2, "Q~1".replace("~", separator), Map.of(table.rows().get(0), "7"));
        assertThat(added)
            .isEqualTo(
                form.formatted("~\"Q~1\"", "~7", "~\"\"")
                    .replace("~", separator)
                    .getBytes(charset));

        table = table(added);
        assertThat(table.withCells(2, Map.of(table.rows().get(0), "10", table.rows().get(1), "5")))
            .isEqualTo(
                form.formatted("~\"Q~1\"", "~10", "~\"5\"")
                    .replace("~", separator)
                    .getBytes(charset));
      }
    }
  }

  @Test
  void aCharacterWithTwoSpellingsKeepsItsBytes() {
    // Windows reads both EE E0 and FB FC as one kanji, and writes the second.
    String text = "id,name,q\n1,\u00EE\u00E0,";
    EditableTable table =
        new EditableTable(
            "t.csv", text.getBytes(ISO_8859_1), Charset.forName("windows-31j"), "id"::equals);

    assertThat(table.withCells(2, Map.of(table.rows().get(0), "9")))
        .isEqualTo((text + "9").getBytes(ISO_8859_1));
  }

  @Test
  void aShortRowIsFilledUpToTheColumn() {
    EditableTable table = table("id,a,b\n1\n2,x,y,\n".getBytes(UTF_8));

    assertThat(table.withColumn(3, "c", Map.of(table.rows().get(0), "9")))
        .asString(UTF_8)
        .isEqualTo("id,a,b,c\n1,,,9\n2,x,y,,\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,a/1,\"x/2,y|row 2: a quotation mark",
        "id,a/1,\"x/2,\"y\"|row 2: a quotation mark",
        "id,a/1,8,5|row 2: it has 3 cells",
        "'PK\3\4'|workbook",
        "<html>|web page",
        "''|no row of column titles"
      })
  void whatCannotBeChangedSafelyIsRefused(String text, String words) {
    assertThatThrownBy(() -> table(text.replace('/', '\n').concat(" ").getBytes(UTF_8)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(words);
  }

  @Test
  void textThatTheEncodingCannotHoldIsRefused() {
    EditableTable table = table("id,name\n1,Müller\n".getBytes(ISO_8859_1));

    assertThatThrownBy(() -> table.withColumn(2, "Игра", Map.of()))
        .hasMessageContaining("windows-1252");
  }
}
