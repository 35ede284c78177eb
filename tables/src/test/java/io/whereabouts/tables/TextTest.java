package io.whereabouts.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final String TEXT = "title: Café für 5 €\nrounds: 3\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyCommonEncodingGivesTheSameText(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    assertThat(Text.decode("a.yaml", bytes)).isEqualTo(TEXT);
  }

  @Test
  void aBinaryFileIsRefusedByName() {
    assertThatThrownBy(() -> Text.decode("a.docx", new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}))
        .hasMessageStartingWith("a.docx: this is not a text file");
  }

  @Test
  void aMissingFileAndAFolderAreToldApart(@TempDir Path folder) {
    assertThatThrownBy(() -> Text.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Text.read(folder)).hasMessageContaining("a folder");
  }
}
