package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleOutputTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp850,   cp850",
    "Windows 11, stdout.encoding,     cp437,   cp437",
    "Windows 11, sun.stdout.encoding, cp65001, UTF-8",
    "Windows 11, stdout.encoding,     UTF-8,   UTF-8",
    "Windows 11, stdout.encoding,     Cp1252,  UTF-8",
    "Windows 11, sun.stderr.encoding, cp850,   UTF-8",
    "Linux,      stdout.encoding,     ANSI_X3.4-1968, UTF-8"
  })
  void aWindowsConsoleGetsItsCodePageAndAllElseGetsUtf8(
      String system, String property, String value, String expected) throws IOException {
    Properties properties = new Properties();
    properties.setProperty("os.name", system);
    properties.setProperty("native.encoding", "Cp1252");
    properties.setProperty(property, value);
    ByteArrayOutputStream written = new ByteArrayOutputStream();

    OutputStream out = ConsoleOutput.wrap(written, "stdout", properties);
    out.write("José and ".getBytes(UTF_8));
    for (byte part : "Zoë".getBytes(UTF_8)) {
      out.write(part);
    }

    assertThat(written.toString(expected)).isEqualTo("José and Zoë");
  }
}
