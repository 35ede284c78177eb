package io.whereabouts.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Zoë",
    "windows-1252,Søren;Muñoz;François;Conceição;Määttä;Guðrún;Niccolò;ÉLODIE;Weiß",
    "windows-1252,£5 or 6 € for 2 m² – “l’été” „gut“ ¿Qué?",
    "windows-1250,Łukasz;Małgorzata;Paweł",
    "windows-1250,Jiří;Dvořák;Zdeněk;José",
    "windows-1250,Győző;Gergő;László",
    "windows-1251,Ирина;Павел;Ольга",
    "windows-1251,Вопрос №3: оплата через PayPal",
    "KOI8-R,Ирина;Павел;Ольга",
    "windows-1253,Γιώργος;Μαρία;Νίκος",
    "windows-1254,Çağla;İbrahim;Ayşe;Işık",
    "windows-1255,דוד;שרה;משה;רחל;יוסף;אברהם",
    "windows-1256,محمد;فاطمة;علي;أحمد",
    "Shift_JIS,田中;佐藤;さくら",
    "GBK,王伟;李娜;张敏",
    "Big5,陳志明;林淑芬;王小明",
    "EUC-KR,김민준;이서연;박지훈",
    "x-MacRoman,José;Müller;François"
  })
  void anOlderEncodingIsWorkedOutFromAFewWordsAndNoted(String charset, String text) {
    List<String> notes = new ArrayList<>();
    assertThat(Text.decode("a.csv", text.getBytes(Charset.forName(charset)), null, notes::add))
        .isEqualTo(text);
    assertThat(notes).singleElement().asString().startsWith("a.csv is not Unicode");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Ян", "windows-1251,ИВАНОВ;ПЕТРОВ;СИДОРОВ", "windows-1254,Doğan"})
  void anUnclearEncodingIsRefusedUntilItIsNamed(String name, String words) {
    Charset charset = Charset.forName(name);
    byte[] bytes = ("player\n" + words).getBytes(charset);
    assertThatThrownBy(() -> Text.decode("a.csv", bytes))
        .hasMessageStartingWith("a.csv line 2")
        .hasMessageContaining("--encoding");
    assertThat(Text.decode("a.csv", bytes, charset, note -> {})).endsWith(words);
  }

  @Test
  void aNamedEncodingLeavesUnicodeAlone() {
    assertThat(Text.decode("a", TEXT.getBytes(UTF_8), Charset.forName("GBK"), note -> {}))
        .isEqualTo(TEXT);
  }

  @Test
  void aFileInTwoEncodingsIsRefusedAtTheOddLine() {
    byte[] bytes = "Zoë\nRenX\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThatThrownBy(() -> Text.decode("a.csv", bytes))
        .hasMessageStartingWith("a.csv line 2")
        .hasMessageContaining("other parts of the file");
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
