package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The list of commands. A new one is an entry here, and a class named after it. */
@Command(
    name = "whereabouts",
    description = "Runs facility location games in which nobody knows exactly where they are.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "  whereabouts demo")
final class RootCommand {
  /** Each command's package and name, in the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "host.demo",
          "operator.serve",
          "host.session",
          "player.play",
          "player.bots",
          "player.model",
          "host.simulate",
          "researcher.power",
          "host.export",
          "researcher.analyse",
          "host.grades",
          "host.host",
          "operator.verify",
          "operator.backup",
          "operator.restore",
          "researcher.score",
          "researcher.audit",
          "researcher.study",
          "tournament.tournament",
          "tournament.bot",
          "player.env",
          "researcher.mechanisms",
          "player.strategies",
          "help");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--plugins",
      paramLabel = "JAR",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "A jar, or a folder of jars, with mechanisms of your own. It is run as trusted code.")
  private List<Path> plugins = new ArrayList<>();

  final PrintStream bytesOut;
  private @Nullable Mechanisms mechanisms;

  private RootCommand(PrintStream bytesOut) {
    this.bytesOut = bytesOut;
  }

  Mechanisms mechanisms() {
    if (mechanisms == null) {
      mechanisms = Plugins.mechanisms(plugins);
    }
    return mechanisms;
  }

  /**
   * The whole command, writing to these streams. Each command's footer is its example. Reading all
   * their options takes longer than most of them run, so where the arguments name one, it alone is
   * loaded.
   */
  static CommandLine commandLine(PrintStream bytesOut, PrintWriter err, String... args) {
    CommandLine root = new CommandLine(new RootCommand(bytesOut));
    List<String> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && nameOf(command).equals(args[0]))
            .toList();
    for (String command : named.isEmpty() || args[0].equals("help") ? COMMANDS : named) {
      root.addSubcommand(nameOf(command), classOf(command));
    }
    root.getCommandSpec().version(Whereabouts.version());
    setHeadings(root);
    return root.setOut(new PrintWriter(bytesOut, true, UTF_8))
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, given) -> Failures.badUsage(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, err));
  }

  private static void setHeadings(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .footerHeading("%nExample:%n")
        .commandListHeading("%nCommands:%n")
        .sortOptions(false);
    command.getSubcommands().values().forEach(RootCommand::setHeadings);
  }

  private static String nameOf(String command) {
    return command.substring(command.indexOf('.') + 1);
  }

  private static Class<?> classOf(String command) {
    int name = command.indexOf('.') + 1;
    try {
      return Class.forName(
          "io.whereabouts.cli."
              + command.substring(0, name)
              + Character.toUpperCase(command.charAt(name))
              + command.substring(name + 1)
              + "Command");
    } catch (ClassNotFoundException e) {
      throw new LinkageError("There is no class for the command " + command, e);
    }
  }
}
