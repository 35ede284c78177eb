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

/** The list of commands. A new command is one new file and one line here. */
@Command(
    name = "whereabouts",
    description = "Runs facility location games in which nobody knows exactly where they are.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      SessionCommand.class,
      PlayCommand.class,
      BotsCommand.class,
      SimulateCommand.class,
      ExportCommand.class,
      VerifyCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ScoreCommand.class,
      AuditCommand.class,
      StudyCommand.class,
      TournamentCommand.class,
      BotCommand.class,
      MechanismsCommand.class,
      StrategiesCommand.class,
      HelpCommand.class,
    },
    footer = "  whereabouts demo")
final class RootCommand {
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

  /** The whole command, writing to these streams. Each command's footer is its example. */
  static CommandLine commandLine(PrintStream bytesOut, PrintWriter err) {
    CommandLine root = new CommandLine(new RootCommand(bytesOut));
    root.getCommandSpec().version(Whereabouts.version());
    setHeadings(root);
    return root.setOut(new PrintWriter(bytesOut, true, UTF_8))
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, args) -> Failures.badUsage(fault))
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
}
