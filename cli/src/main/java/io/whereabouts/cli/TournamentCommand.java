package io.whereabouts.cli;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.server.plan.TournamentFile;
import io.whereabouts.server.tournament.Entrant;
import io.whereabouts.server.tournament.Tournament;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.report.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tournament",
    description = {
      "Rank strategies against each other, and write standings.csv and a report.",
      "Run it again with the same folder to go on after an interruption."
    },
    footer = "  whereabouts tournament examples/tournament.yaml --out tournament")
final class TournamentCommand extends Subcommand {
  private static final int MAX_THREADS = 256;

  @Parameters(paramLabel = "FILE", description = "The tournament file, in YAML.")
  private Path path = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for its progress and results.")
  private Path out = Path.of("");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many matches to play at once. Default: one for each core.")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--match",
      paramLabel = "M:E:N",
      description =
          "Print match N of entrant E under mechanism M of a finished tournament, as a table for"
              + " \"score\".")
  private @Nullable String match;

  @Override
  public Integer call() throws InterruptedException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads is " + threads + ". Use 1 to " + MAX_THREADS + ".");
    }
    TournamentFile file = TournamentFile.read(Text.read(path), mechanisms());
    SessionFiles.judge(path, file.problems(), file.warnings(), err());
    List<Entrant> entrants =
        file.entrants().stream()
            .map(
                entry ->
                    isJar(entry) ? Plugins.entrant(path.resolveSibling(entry)) : Entrant.of(entry))
            .toList();
    if (entrants.stream()
        .filter(entrant -> !entrant.builtIn())
        .anyMatch(
            own ->
                Strategies.builtIn().names().contains(own.name())
                    || entrants.stream().filter(other -> other.name().equals(own.name())).count()
                        > 1)) {
      throw new BadInputException(
          "An entrant is called by the name of its jar, and one such name is taken. Rename the"
              + " jar.");
    }
    try (Tournament tournament = new Tournament(file, entrants, code(file), out)) {
      if (match != null) {
        export(tournament, file, entrants, match);
        return 0;
      }
      err().println("The seed's SHA-256 is " + tournament.seedHash());
      tournament.play(threads, new ProgressBar(err())::show);
      TextTable table =
          new TextTable(
              "mechanism", "rank", "could be", "entrant", "mean loss", "95% interval", "faults");
      tournament
          .publish()
          .forEach(
              row ->
                  table.add(
                      row.mechanism(),
                      row.rank(),
                      row.best() + "-" + row.worst(),
                      row.entrant(),
                      Markup.brief(row.loss().value()),
                      Markup.brief(row.loss().low()) + " to " + Markup.brief(row.loss().high()),
                      row.timeouts() + row.crashes() + row.invalid()));
      table.print(out());
      out()
          .println(TerminalText.safe("The standings, the report and the seed are in " + out + "."));
      return 0;
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }

  private static boolean isJar(String entry) {
    return entry.endsWith(".jar");
  }

  private String code(TournamentFile file) throws IOException {
    StringBuilder hashes = new StringBuilder();
    for (String entry : file.entrants()) {
      hashes.append(
          isJar(entry) ? Tournament.hash(Files.readAllBytes(path.resolveSibling(entry))) : "");
    }
    return hashes.toString();
  }

  private void export(
      Tournament tournament, TournamentFile file, List<Entrant> entrants, String which)
      throws IOException, InterruptedException {
    Matcher parts = Pattern.compile("([^:]+):(.+):(\\d{1,9})").matcher(which);
    if (!parts.matches()) {
      throw new BadInputException(
          "Write --match as mechanism:entrant:number, such as midpoint-mean:hedge:1.");
    }
    int game =
        file.games().stream()
            .map(book -> book.block().getMechanism())
            .toList()
            .indexOf(parts.group(1));
    int entrant = entrants.stream().map(Entrant::name).toList().indexOf(parts.group(2));
    int number = Integer.parseInt(parts.group(3));
    if (game < 0 || entrant < 0 || number < 1 || number > file.matches()) {
      throw new BadInputException(
          "There is no match "
              + Spelling.quote(which)
              + ". Use a mechanism and an entrant of the standings, and a number from 1 to "
              + file.matches()
              + ".");
    }
    if (!tournament.isOver()) {
      throw new BadInputException(
          out + " holds no finished tournament. Run it first, without --match.");
    }
    tournament.export(game, entrant, number - 1, bytesOut());
  }
}
