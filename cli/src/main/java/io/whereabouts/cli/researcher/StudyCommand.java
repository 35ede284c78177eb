package io.whereabouts.cli.researcher;

import io.whereabouts.analysis.study.Finding;
import io.whereabouts.analysis.study.Study;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.ProgressBar;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description = {
      "Measure the paper's Table 1, and write CSV and an HTML report.",
      "It takes about a minute, and exits 1 if a search does not agree with a claim."
    },
    footer = "  whereabouts study --out study")
final class StudyCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the files.")
  private Path out = Path.of("");

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() {
    try (OutputFolder folder = new OutputFolder(out)) {
      List<Finding> findings =
          Study.run(
              mechanisms(), search.effort(), search.seed, folder, new ProgressBar(err())::show);
      for (Finding finding : findings) {
        out()
            .println(
                finding.source()
                    + ": the search "
                    + (finding.agrees() ? "agrees." : "DOES NOT AGREE."));
        TextTable.paragraph(out(), finding.claim() + " " + finding.found());
      }
      out().println();
      folder.publish().forEach(file -> out().println(TerminalText.safe(file.toString())));
      return findings.stream().allMatch(Finding::agrees) ? 0 : Failures.FAILED;
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }
}
