package io.whereabouts.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation;
import io.whereabouts.cli.Installation.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page as a reader would: saves its files, types its commands, and compares what they
 * print with what it shows. docs/building.md lists the kinds of code block.
 */
@Timeout(240)
class TranscriptsIT {
  /** A command, which a backslash may continue, and the lines up to the next one. */
  private static final Pattern COMMAND =
      Pattern.compile("\\G\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)");

  /** Stands in for ./whereabouts. It uses a free port wherever the reader's would use 8080. */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      case "$*" in
        'session check'*) ;;
        serve* | tournament*--serve* | tournament*--practice*) set -- "$@" --port "$PORT" ;;
        session* | play* | bots*) set -- "$@" --server "http://127.0.0.1:$PORT" ;;
      esac
      exec java -XX:SharedArchiveFile="$ARCHIVE" -Xlog:disable -XX:TieredStopAtLevel=1 \\
        -XX:+UseSerialGC -Djava.io.tmpdir="$PWD" -jar whereabouts.jar "$@"
      """;

  @TempDir Path folder;

  private Installation installation;
  private SampleValues values;
  private Run background;
  private String shownOfBackground;

  static Stream<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> page.text().contains("\n```console"));
  }

  @BeforeEach
  void setUpTheProjectsFolder() throws IOException {
    int port = Installation.freePort();
    values = new SampleValues(port);
    installation = new Installation(folder);
    installation.setEnvironment("PORT", String.valueOf(port));
    installation.setEnvironment("ARCHIVE", Path.of("target/tests.jsa").toAbsolutePath().toString());
    // The project's own Python already has the package that the starter would install.
    installation.setEnvironment(
        "PATH",
        String.join(
            ":",
            System.getProperty("java.home") + "/bin",
            Page.PROJECT.resolve(".venv/bin").toString(),
            System.getenv("PATH")));
    installation.setEnvironment("no_proxy", "127.0.0.1");
    installation.setEnvironment("PROJECT", Page.PROJECT.toString());
    writeProgram("whereabouts", LAUNCHER);
    Installation.run(
        "sh",
        "-c",
        "tar -C \"$0\" -c --exclude node_modules --exclude target --exclude .venv examples"
            + " proto/src/main/proto | tar -C \"$1\" -x",
        Page.PROJECT.toString(),
        folder.toString());
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("cli/target")).resolve("whereabouts.jar"),
        folder.resolve("whereabouts.jar"));
  }

  @AfterEach
  void stopWhatStillRuns() {
    installation.close();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPagesCommandsPrintWhatItShows(Page page) throws Exception {
    for (FencedCodeBlock block : page.parts(FencedCodeBlock.class)) {
      String kind = block.getInfo();
      if (kind.contains(" file=")) {
        Files.writeString(folder.resolve(kind.replaceFirst(".* file=", "")), block.getLiteral());
      } else if (kind.equals("console continued")) {
        shownOfBackground += block.getLiteral();
        awaitBackground(page);
      } else if (kind.startsWith("console")) {
        assertThat(kind).isIn("console", "console background");
        assertThat(block.getLiteral()).startsWith("$ ");
        for (Matcher command = COMMAND.matcher(block.getLiteral()); command.find(); ) {
          if (kind.equals("console")) {
            run(page, command.group(1), command.group(2));
          } else {
            if (background != null) {
              // The reader presses Ctrl-C, which frees the port.
              background.process().destroy();
              background.process().waitFor();
            }
            background = start("exec " + command.group(1));
            shownOfBackground = command.group(2);
            awaitBackground(page);
          }
        }
      }
    }
  }

  private void run(Page page, String command, String shown) throws Exception {
    Run run = start(command);
    assertThat(run.exit()).as("%s: %s%n%s", page, command, run.out()).isZero();
    assertShown(page, shown, run);
  }

  private void awaitBackground(Page page) throws Exception {
    Instant end = Instant.now().plusSeconds(60);
    while (!values.match(shownOfBackground, background.out())
        && Instant.now().isBefore(end)
        && background.process().isAlive()) {
      background.process().waitFor(50, TimeUnit.MILLISECONDS);
    }
    assertShown(page, shownOfBackground, background);
  }

  private void assertShown(Page page, String shown, Run run) throws IOException {
    assertThat(values.match(shown, run.out()))
        .withFailMessage("%s shows:%n%s%nThe command printed:%n%s", page, shown, run.out())
        .isTrue();
  }

  private Run start(String command) throws IOException {
    return installation.startProgram(
        List.of("bash", "-o", "pipefail", "-c", "exec 2>&1; " + values.fillIn(command)));
  }

  private void writeProgram(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
