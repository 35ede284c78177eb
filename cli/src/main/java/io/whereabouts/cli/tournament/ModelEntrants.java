package io.whereabouts.cli.tournament;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.model.ModelOptions;
import io.whereabouts.cli.model.ModelRun;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.Shell;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.file.TournamentFile.Kind;
import io.whereabouts.tournament.file.TournamentFile.Listed;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** A tournament's language models. Each is played by the command {@code model}, in a process. */
final class ModelEntrants {
  /** The tournament checks the endpoint, and then the model's own command does. */
  private static final int CHECKS = 2;

  private final TournamentFile file;
  private final Path path;
  private final Path out;
  private final List<Listed> models;

  /** For the tournament file at {@code path}, whose results go to {@code out}. */
  ModelEntrants(TournamentFile file, Path path, Path out) {
    this.file = file;
    this.path = path;
    this.out = out;
    models = file.entrants().stream().filter(listed -> listed.kind() == Kind.MODEL).toList();
  }

  /** The variables that may hold a key. What a command prints is logged, so it is given none. */
  Set<String> keyVariables() {
    Set<String> variables = new HashSet<>();
    models.forEach(model -> variables.add(options(model).keyVariable()));
    return variables;
  }

  Entrant.Program entrant(Listed model) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .map(entry -> new File(entry).getAbsolutePath())
                    .collect(Collectors.joining(File.pathSeparator)),
                "io.whereabouts.cli.Whereabouts",
                "model"));
    words.addAll(flags(model));
    return new Entrant.Program(
        model.name(), Shell.ofThisMachine().join(words), path.resolveSibling(""));
  }

  /** Refuses to begin with a model that would lose its rounds by no fault of its own. */
  void check(Consumer<String> log) throws IOException, InterruptedException {
    long rounds =
        (long) file.matches() * file.games().size() * file.games().get(0).block().getRounds();
    for (Listed model : models) {
      ModelOptions options = options(model);
      if (model.source().isEmpty() && options.maxCalls() < rounds + CHECKS) {
        throw refusal(
            model,
            ("Its ranked matches take at least %d calls, and max_calls is %d. Raise that, with room"
                    + " for unfit answers, or play fewer matches.")
                .formatted(rounds + CHECKS, options.maxCalls()));
      }
      try {
        ModelRun.open(options, System.getenv(), log).close();
      } catch (BadInputException e) {
        throw refusal(model, String.valueOf(e.getMessage()));
      }
    }
  }

  private List<String> flags(Listed model) {
    List<String> flags = new ArrayList<>(model.flags());
    Path transcript = out.resolve("transcripts").resolve(model.name() + ".jsonl");
    flags.add("--transcript=" + transcript.toAbsolutePath());
    if (!model.source().isEmpty()) {
      flags.add("--replay=" + path.resolveSibling(model.source()).toAbsolutePath());
    }
    return flags;
  }

  private ModelOptions options(Listed model) {
    ModelOptions options = new ModelOptions();
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .parseArgs(flags(model).toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw refusal(model, "Its flags cannot be used. " + e.getMessage());
    }
    return options;
  }

  private BadInputException refusal(Listed model, String why) {
    return new BadInputException(path + ", entrant " + model.name() + ": " + why);
  }
}
