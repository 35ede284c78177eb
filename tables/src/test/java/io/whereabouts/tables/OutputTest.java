package io.whereabouts.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void textNeverStartsAFormulaAndNumbersAreLeftAlone() throws IOException {
    var out = new ByteArrayOutputStream();
    var table =
        new CsvTable<String>(
            List.of(Column.text("name", "", name -> name), Column.number("x", "", name -> "-1")),
            out);
    List.of("=1+1", " @SUM(A1)", "a,\"b\"").forEach(table::add);
    table.finish();
    assertThat(out.toString(UTF_8))
        .isEqualTo("name,x\n'=1+1,-1\n' @SUM(A1),-1\n\"a,\"\"b\"\"\",-1\n");
  }

  @Test
  void anInterruptedWriteLeavesTheOlderFileAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("rounds.csv"), "old");
    try (var output = new OutputFolder(folder)) {
      output.file("rounds.csv").write('x');
    }
    assertThat(folder.toFile().list()).containsExactly("rounds.csv");
    assertThat(folder.resolve("rounds.csv")).hasContent("old");
  }

  @Test
  void aFileNameCannotLeaveTheFolder() throws IOException {
    try (var output = new OutputFolder(folder)) {
      assertThatThrownBy(() -> output.file("../x")).hasMessageContaining("not a plain file name");
    }
  }
}
