package io.whereabouts.cli;

import java.io.PrintWriter;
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

  /** The whole command, writing to these streams. Each command's footer is its example. */
  static CommandLine commandLine(PrintWriter out, PrintWriter err) {
    CommandLine root = new CommandLine(new RootCommand());
    root.getCommandSpec().version(Whereabouts.version());
    setHeadings(root);
    return root.setOut(out)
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
