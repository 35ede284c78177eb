package io.whereabouts.tournament.entrant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my bot/run",
        "José/run",
        "O'Brien/run",
        "bot (1)/run",
        "R&D $5 #2/run",
        "-x/run",
        "my bot.sh"
      })
  void aProgramInAnyFolderRunsWithItsArguments(String name) throws IOException {
    Path program = program(name);

    assertThat(run(name)).isEqualTo(name + ":");
    assertThat(run(program.toString())).isEqualTo(name + ":");
    assertThat(run(name + " --depth 'a b' $((1 + 2))")).isEqualTo(name + ":[--depth][a b][3]");
    assertThat(run(Shell.POSIX.join(List.of("./" + name, "a\\b", "", "it's"))))
        .isEqualTo(name + ":[a\\b][][it's]");
  }

  @Test
  void aCommandThatTheShellCanRunKeepsItsMeaning() throws IOException {
    program("run");
    program("run fast");
    program("echo");
    program("my bot/run");

    assertThat(run("./run fast")).isEqualTo("run:[fast]");
    assertThat(run("echo hello")).isEqualTo("hello\n");
    assertThat(run("sh 'my bot/run' 1")).isEqualTo("my bot/run:[1]");
    assertThat(run("cd 'my bot' && DEPTH=2 ./run")).isEqualTo("my bot/run:");
  }

  @Test
  void windowsGetsDoubleQuotesAndBackslashes() throws IOException {
    program("my bot/run.cmd");

    assertThat(Shell.WINDOWS.arguments("my bot/run.cmd --fast", folder))
        .containsExactly("cmd", "/s", "/c", "\"\".\\my bot\\run.cmd\" --fast\"");
    assertThat(Shell.WINDOWS.join(List.of("py", "C:\\José M\\bot.py", "a b\\", "say \"hi\"")))
        .isEqualTo("py \"C:\\José M\\bot.py\" \"a b\\\\\" \"say \"\"hi\"\"\"");
  }

  /** A script that prints its name and its arguments. */
  private Path program(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        "#!/bin/sh\n"
            + Shell.POSIX.join(List.of("printf", "%s:", name))
            + "\nfor word; do printf '[%s]' \"$word\"; done\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private String run(String command) throws IOException {
    Process process =
        new ProcessBuilder(Shell.POSIX.arguments(command, folder))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
