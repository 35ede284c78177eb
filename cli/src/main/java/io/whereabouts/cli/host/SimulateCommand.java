package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.BotList;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.BlockSummary;
import io.whereabouts.proto.v1.Conduct;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.Venue;
import io.whereabouts.server.Simulation;
import io.whereabouts.server.store.DataFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = {
      "Play a session file with bots, with no network and no waiting.",
      "Prints the code, by which the session can be exported. The file's seats, time limits and"
          + " dates do not apply."
    },
    footer = "  whereabouts simulate examples/lecture.yaml --bots truthful:3,random:2")
final class SimulateCommand extends Subcommand {
  private static final int PLAYERS_BY_DEFAULT = 5;

  @Parameters(paramLabel = "FILE", description = "The session file, in YAML.")
  private Path file = Path.of("");

  @Option(
      names = "--bots",
      paramLabel = "LIST",
      description =
          "Who plays, as strategy:count. Default: the file's bots, and truthful ones for its other"
              + " seats.")
  private @Nullable String bots;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where to keep the log. Default: ./whereabouts-data")
  private Path data = StorageOptions.DEFAULT_DATA;

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    SessionFile read = new SessionFiles(file, mechanisms(), encoding.charset()).judged(err());
    List<String> players = players(read.plan());
    try (DataFolder folder = DataFolder.take(data)) {
      HostView view =
          Simulation.run(read, players, folder.store(), mechanisms(), System.currentTimeMillis());
      summarise(view, read.plan());
      out().println(view.getProgress().getCode());
    }
    return 0;
  }

  private List<String> players(Plan plan) {
    if (bots == null) {
      List<String> players = new ArrayList<>(plan.getBotsList());
      int wanted =
          plan.getSeats() > 0
              ? plan.getSeats()
              : players.isEmpty()
                  ? plan.hasExperiment()
                      ? ExperimentDesign.fullCycle(plan.getExperiment())
                      : Math.max(PLAYERS_BY_DEFAULT, plan.getBlocks(0).getGroupSize())
                  : 0;
      players.addAll(Collections.nCopies(Math.max(0, wanted - players.size()), "truthful"));
      return players;
    }
    try {
      List<String> players = BotList.parse(bots);
      if (players.isEmpty()) {
        throw new BadInputException("--bots names no bot. Write it like truthful:3,random:2.");
      }
      return players;
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--bots: " + e.getMessage(), e);
    }
  }

  private void summarise(HostView view, Plan plan) {
    if (view.getProgress().getVenue() != Venue.VENUE_UNSPECIFIED) {
      err()
          .println(
              TerminalText.count(view.getProgress().getPlayers(), "bot")
                  + " took part, in "
                  + TerminalText.count(view.getMatchingGroupsCount(), "matching group")
                  + ". The export has a report.");
      return;
    }
    err()
        .println(
            TerminalText.count(view.getProgress().getPlayers(), "bot")
                + " played "
                + PlanFigures.contents(plan.getBlocksList())
                + (plan.hasHomework()
                    ? ", each against bots of its own, which the first table counts too"
                    : "")
                + ".\n");
    printBlocks(view);
    err().println();
    printStrategies(view);
  }

  private void printBlocks(HostView view) {
    TextTable blocks =
        new TextTable(
            "block", "mechanism", "honest", "mean regret", "worst excess: average", "maximum");
    for (BlockSummary block : view.getDebriefList()) {
      if (block.getRules().getPuzzles()) {
        blocks.add(
            block.getRules().getBlock(),
            block.getRules().getMechanism() + " puzzles",
            "-",
            "-",
            "-",
            "-");
        continue;
      }
      Conduct conduct = block.getBots();
      blocks.add(
          block.getRules().getBlock(),
          block.getRules().getMechanism() + (block.getRules().getPractice() ? " practice" : ""),
          Math.round(100.0 * conduct.getHonestReports() / conduct.getReports()) + "%",
          TerminalText.brief(conduct.getMeanRegret()),
          TerminalText.brief(block.getAverage().getWorst()),
          TerminalText.brief(block.getMaximum().getWorst()));
    }
    blocks.print(err());
  }

  private void printStrategies(HostView view) {
    int columns = SeatTable.hasPuzzles(view) ? 4 : 3;
    TextTable table =
        new TextTable(
            Stream.of("strategy", "bots", "mean points", "mean puzzles solved")
                .limit(columns)
                .toArray(String[]::new));
    view.getSeatsList().stream()
        // Bots that fill a group have no rank. Homework ranks nobody, but does not list them.
        .filter(seat -> seat.getRank() > 0 || view.getProgress().hasHomework())
        .collect(
            Collectors.groupingBy(SeatStatus::getStrategy, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (strategy, seats) ->
                table.add(
                    Stream.of(
                            strategy,
                            seats.size(),
                            mean(seats, SeatStatus::getPoints),
                            mean(seats, SeatStatus::getPuzzlesSolved))
                        .limit(columns)
                        .toArray()));
    table.print(err());
  }

  private static String mean(List<SeatStatus> seats, ToDoubleFunction<SeatStatus> figure) {
    return TerminalText.brief(seats.stream().mapToDouble(figure).average().orElseThrow());
  }
}
