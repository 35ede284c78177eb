package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadableNamesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,          Zoë, /José, /a!b/w.jar, true,  ''",
    "ANSI_X3.4-1968, Zoe, /Jose, /w.jar,     true,  ''",
    "ANSI_X3.4-1968, Zo?, /Jose, /w.jar,     false, Java cannot read the accents.*LC_ALL.*",
    "ANSI_X3.4-1968, Zoe, /Jos?, /w.jar,     true,  Warning: .*this folder.*LC_ALL.*",
    "UTF-8,          Zoë, /José, /a!/w.jar,  true,  Warning: .*Rename the folder.*"
  })
  void aGarbledArgumentStopsTheCommandAndAnUnusableFolderIsNamed(
      String encoding, String argument, String folder, String jar, boolean goesOn, String message) {
    Properties system = new Properties();
    system.setProperty("sun.jnu.encoding", encoding);
    system.setProperty("user.dir", garbled(folder));
    system.setProperty("java.class.path", jar);
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(
            UnreadableNames.check(
                new String[] {garbled(argument)}, system, new PrintStream(err, true, UTF_8)))
        .isEqualTo(goesOn);
    assertThat(err.toString(UTF_8).strip()).matches(message);
  }

  private static String garbled(String name) {
    return name.replace('?', (char) 0xFFFD);
  }
}
