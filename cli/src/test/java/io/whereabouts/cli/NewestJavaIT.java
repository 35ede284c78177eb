package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the jar with plain {@code java -jar} on the newest Java installed, or in NEWEST_JAVA_HOME.
 */
@Timeout(240)
class NewestJavaIT {
  private static final int FIRST_TO_WARN_OF_UNSAFE = 24;
  private static final Path HOME = newestHome();

  @TempDir Path folder;
  private Installation jar;

  @BeforeAll
  static void sayWhichJava() {
    System.out.printf("The newest Java at hand is %d, in %s.%n", version(HOME), HOME);
    if (version(HOME) < FIRST_TO_WARN_OF_UNSAFE) {
      System.err.println(
          "WARNING: no Java 24 or later was found, so a clean start on one is NOT TESTED. Install"
              + " one, or name its folder in NEWEST_JAVA_HOME.");
    }
  }

  @BeforeEach
  void install() throws IOException {
    jar = new Installation(folder);
  }

  @AfterEach
  void stop() {
    jar.close();
  }

  @Test
  void aServerAndItsClientsPrintNoWarning() throws Exception {
    Files.writeString(folder.resolve("game.yaml"), "{seats: 3, rounds: 2}");
    Run server = start(List.of(), "serve", "--port", "0");
    String url = server.await("Listening on (\\S+) ");
    Run create = start(List.of(), "session", "create", "game.yaml", "--server", url);
    String code = create.result();
    Run bots =
        start(List.of(), "bots", code, "--server", url, "--strategy", "random", "--count", "3");
    bots.result();
    Run export = start(List.of(), "export", code, "--server", url, "--out", "results");
    export.result();
    assertThat(Installation.get(url + "/host").statusCode()).isEqualTo(200);
    assertThat(Installation.post(url + "/grpc.health.v1.Health/Check", "{}")).contains("SERVING");
    server.signal("TERM");
    server.exit();

    assertThat(server.err() + create.err() + bots.err() + export.err())
        .doesNotContain("WARN", "Exception");
  }

  @Test
  void aGameIsPlayedWithUnsafeDenied() throws Exception {
    Run demo =
        start(
            version(HOME) < FIRST_TO_WARN_OF_UNSAFE
                ? List.of()
                : List.of("--sun-misc-unsafe-memory-access=deny"),
            "demo",
            "--terminal");
    try (OutputStream keyboard = demo.process().getOutputStream()) {
      keyboard.write("41 49\n".repeat(5).getBytes(UTF_8));
    }

    assertThat(demo.result()).contains("Round 5");
    assertThat(demo.err()).doesNotContain("WARN", "Exception");
  }

  private Run start(List<String> options, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(HOME + "/bin/java", "-XX:TieredStopAtLevel=1"));
    command.addAll(options);
    command.addAll(List.of("-jar", "whereabouts.jar"));
    command.addAll(List.of(arguments));
    return jar.startProgram(command);
  }

  private static Path newestHome() {
    String given = System.getenv("NEWEST_JAVA_HOME");
    if (given != null) {
      return Path.of(given);
    }
    String user = System.getProperty("user.home");
    Stream<Path> installed =
        Stream.of(
                "/usr/lib/jvm",
                "/Library/Java/JavaVirtualMachines",
                user + "/.sdkman/candidates/java",
                user + "/.jdks")
            .map(parent -> new File(parent).listFiles())
            .filter(Objects::nonNull)
            .flatMap(Stream::of)
            .flatMap(home -> Stream.of(home.toPath(), home.toPath().resolve("Contents/Home")));
    return Stream.concat(Stream.of(Path.of(System.getProperty("java.home"))), installed)
        .filter(
            home -> Files.exists(home.resolve("release")) && Files.exists(home.resolve("bin/java")))
        .max(Comparator.comparingInt(NewestJavaIT::version))
        .orElseThrow();
  }

  private static int version(Path home) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
