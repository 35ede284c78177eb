package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Feeds each parser the inputs that scripts/fuzz starts from, among them all that it has ever
 * found.
 */
@Timeout(60)
class FuzzFindingsTest {
  static Stream<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void itIsReadOrClearlyRefused(Path input) {
    assertThatCode(
            () ->
                Fuzzing.feed(input.getParent().getFileName().toString(), Files.readAllBytes(input)))
        .doesNotThrowAnyException();
  }
}
