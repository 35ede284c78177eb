package io.whereabouts.cli.researcher;

import io.whereabouts.analysis.text.AuditReport;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.rules.audit.Audit;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description = {
      "Search a mechanism for profitable lies and for its worst excess.",
      "A witness is certain; finding none is no proof."
    },
    footer = "  whereabouts audit midpoint-median --length 100 --delta 10 --players 3")
final class AuditCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      paramLabel = "MECHANISM",
      description = "One of those that \"whereabouts mechanisms\" lists.")
  private String name = "";

  @Option(names = "--players", paramLabel = "N", description = "The size of the group. Default: 5")
  private int players = 5;

  @Mixin private SettingOptions options = new SettingOptions();

  @Option(names = "--format", paramLabel = "F", description = "text or json. Default: text")
  private Format format = Format.TEXT;

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws IOException {
    Mechanism mechanism = SettingOptions.mechanism(name, mechanisms());
    AuditReport report;
    try {
      Setting setting = options.settingOf(mechanism, mechanisms());
      report =
          new AuditReport(
              mechanism,
              setting,
              players,
              search.seed,
              Audit.of(mechanism, setting, players, search.effort(), search.seed));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    if (format == Format.JSON) {
      report.writeJson(bytesOut());
      return 0;
    }
    for (AuditReport.Section section : report.sections()) {
      out().println(section.heading());
      section.details().forEach(detail -> TextTable.paragraph(out(), detail));
      out().println();
    }
    return 0;
  }
}
