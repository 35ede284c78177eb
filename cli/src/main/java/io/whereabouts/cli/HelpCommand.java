package io.whereabouts.cli;

import static java.util.Objects.requireNonNull;

import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "help",
    description = "Show a command's help.",
    footer = "  whereabouts help session create")
final class HelpCommand implements Callable<Integer> {
  @Parameters(paramLabel = "COMMAND", description = "The command.")
  private List<String> words = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine command = requireNonNull(spec).root().commandLine();
    for (String word : words) {
      CommandLine next = command.getSubcommands().get(word);
      if (next == null) {
        throw new BadInputException(
            "There is no command "
                + Spelling.quote(String.join(" ", words))
                + ". \"whereabouts help\" lists them.");
      }
      command = next;
    }
    command.usage(command.getOut());
    return 0;
  }
}
