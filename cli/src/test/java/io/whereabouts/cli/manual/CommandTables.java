package io.whereabouts.cli.manual;

import static io.whereabouts.cli.manual.MarkdownTable.code;

import io.whereabouts.cli.CommandTree;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference of commands and flags, from the same annotations as their help. */
final class CommandTables {
  private CommandTables() {}

  static String markdown() {
    CommandSpec root = CommandTree.root();
    StringBuilder text = new StringBuilder(index(root));
    text.append("\nEvery command takes `--help` and `--plugins`.\n\n").append(arguments(root));
    below(root).forEach(command -> text.append(section(command)));
    return text.toString();
  }

  private static String section(CommandSpec command) {
    return "\n%s %s\n\n%s\n\n```sh\n%s\n```\n%s"
        .formatted(
            command.parent().parent() == null ? "##" : "###",
            name(command),
            String.join(" ", command.usageMessage().description()),
            String.join("\n", command.usageMessage().footer()).formatted().stripIndent(),
            !command.subcommands().isEmpty()
                ? "\n" + index(command)
                : ownArguments(command).isEmpty() ? "" : "\n" + arguments(command));
  }

  private static String index(CommandSpec parent) {
    MarkdownTable table = new MarkdownTable("Command", "Does");
    children(parent)
        .forEach(
            command ->
                table.add(
                    "[%s](#%s)".formatted(code(name(command)), name(command).replace(' ', '-')),
                    command.usageMessage().description()[0]));
    return table.toString();
  }

  private static String arguments(CommandSpec command) {
    MarkdownTable table = new MarkdownTable("Argument", "Meaning");
    for (ArgSpec argument : ownArguments(command)) {
      table.add(
          code(spelling(argument))
              + (argument.isOption() && argument.required() ? " (needed)" : ""),
          String.join(" ", argument.description()));
    }
    return table.toString();
  }

  private static List<ArgSpec> ownArguments(CommandSpec command) {
    return Stream.<ArgSpec>concat(
            command.positionalParameters().stream(), command.options().stream())
        .filter(argument -> !argument.inherited() && !argument.hidden())
        .toList();
  }

  private static String spelling(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
        : argument.paramLabel();
  }

  private static Stream<CommandSpec> below(CommandSpec parent) {
    return children(parent).flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }

  private static Stream<CommandSpec> children(CommandSpec parent) {
    return parent.subcommands().values().stream().distinct().map(CommandLine::getCommandSpec);
  }

  private static String name(CommandSpec command) {
    return command.qualifiedName().substring("whereabouts ".length());
  }
}
