package io.whereabouts.cli.researcher;

import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.pool.Counted;
import io.whereabouts.analysis.pool.Exports;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.results.Results;
import io.whereabouts.analysis.results.ResultsFolder;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.CsvTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyse",
    description = {
      "Pool the exports of a study's sessions, and test the differences between its treatments.",
      "Each matching group is one observation. It writes a report, comparisons.csv, the pooled"
          + " data, figures, LaTeX tables, and scripts for Python, R and Stata."
    },
    footer = "  whereabouts analyse monday tuesday --out results")
final class AnalyseCommand extends Subcommand {
  @Parameters(
      paramLabel = "EXPORT_DIR",
      arity = "1..*",
      description = "The folders that export wrote, one for each session of the same design.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path out = Path.of("");

  @Option(
      names = "--include-bots",
      description = "Count bots and rehearsals as subjects. Every result then says so.")
  private boolean includeBots;

  @Option(
      names = "--semicolons",
      description =
          "Write CSV with semicolons and decimal commas, as much of Europe's Excel expects.")
  private boolean semicolons;

  @Override
  public Integer call() {
    Exports exports = new Exports(folders);
    ResultsFolder folder = new ResultsFolder(out);
    Pool pool = exports.pool(includeBots ? Counted.EVERYBODY : Counted.PEOPLE);
    if (!pool.hasReports()) {
      throw new BadInputException(
          includeBots || pool.hasRealSubjects()
              ? "No subject has reported in a paid round, so there is nothing to analyse."
              : "Only bots and rehearsals took part, and they are left out. To try the analysis"
                  + " on them, add --include-bots.");
    }
    Results results = new Results(pool);
    try {
      List<Path> files =
          folder.write(
              results,
              exports.sessions(),
              semicolons ? CsvTable.Style.SEMICOLONS : CsvTable.Style.COMMAS);
      results.cautions().forEach(text -> err().println("Warning: " + TerminalText.safe(text)));
      err()
          .println(
              TerminalText.count(folders.size(), "session")
                  + ", with "
                  + TerminalText.count(pool.all().groups().size(), "matching group")
                  + ".");
      files.forEach(file -> out().println(TerminalText.safe(file.toString())));
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    } catch (UncheckedIOException e) {
      throw BadFileException.unwritable(out, requireNonNull(e.getCause()));
    }
    return 0;
  }
}
