package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class CommandsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final StringWriter err = new StringWriter();

  static Stream<String> commands() {
    return withSubcommands(new CommandsTest().root())
        .map(command -> command.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(CommandsTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(run((command + " --help").substring("whereabouts ".length()))).isZero();
    assertThat(out.toString(UTF_8)).containsSubsequence("Usage: " + command, "Example:", command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bots CODE --strategy truthfull|Did you mean truthful?",
        "bots CODE --count 0|from 1 to",
        "bots CODE --count many|--count",
        "play CODE --server ftp://127.0.0.1|not a server address",
        "play|session's code",
        "session create no-such-file.yaml|no-such-file.yaml",
        "session|subcommand",
        "session deadline CODE|TIME",
        "session rename CODE Ada|is not a seat",
        "sesion|session"
      })
  void badInputExitsTwoWithAMessageAndNoStackTrace(String line, String message) {
    assertThat(run(line)).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    assertThat(out.toString(UTF_8)).isEmpty();
  }

  @Test
  void theCataloguesAreListed() {
    assertThat(run("mechanisms") + run("strategies")).isZero();
    assertThat(out.toString(UTF_8).lines())
        .containsAll(Mechanisms.builtIn().names())
        .containsAll(Strategies.builtIn().names());
  }

  private int run(String line) {
    return root().execute(line.split(" "));
  }

  private CommandLine root() {
    return RootCommand.commandLine(new PrintStream(out, true, UTF_8), new PrintWriter(err, true));
  }
}
