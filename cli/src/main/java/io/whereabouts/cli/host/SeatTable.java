package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SubjectStatus;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A session's players, with the columns that suit its kind. */
final class SeatTable {
  private SeatTable() {}

  static SeatStatus find(HostView view, int number) {
    return view.getSeatsList().stream()
        .filter(seat -> seat.getSeat() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "No player has seat "
                        + number
                        + ". \"whereabouts session status\" lists them."));
  }

  static TextTable of(HostView view) {
    Progress progress = view.getProgress();
    Map<String, Function<SeatStatus, Object>> columns = new LinkedHashMap<>();
    columns.put("seat", SeatStatus::getSeat);
    columns.put("name", SeatStatus::getName);
    if (progress.hasHomework()) {
      columns.put("played", seat -> seat.getRoundsPlayed() + " of " + progress.getRounds());
      columns.put("points", seat -> TerminalText.brief(seat.getPoints()));
      columns.put("state", seat -> homeworkState(seat, progress));
    } else {
      columns.put("played by", seat -> seat.getBot() ? "bot " + seat.getStrategy() : "person");
      columns.put("group", seat -> seat.getGroup() == 0 ? "-" : seat.getGroup());
      columns.put("points", seat -> TerminalText.brief(seat.getPoints()));
      columns.put("rank", seat -> seat.getRank() == 0 ? "-" : rankInKind(seat, view));
      columns.put("timeouts", SeatStatus::getTimeouts);
      columns.put("state", SeatTable::state);
    }
    if (hasPuzzles(view)) {
      columns.put("puzzles solved", SeatStatus::getPuzzlesSolved);
    }
    if (progress.getAsksId()) {
      columns.put("student ID", SeatStatus::getStudentId);
    }
    TextTable table = new TextTable(columns.keySet().toArray(String[]::new));
    for (SeatStatus seat : view.getSeatsList()) {
      table.add(columns.values().stream().map(cell -> cell.apply(seat)).toArray());
    }
    return table;
  }

  /** Whether any puzzle has been marked yet. */
  static boolean hasPuzzles(HostView view) {
    return view.getDebriefList().stream().anyMatch(block -> block.getRules().getPuzzles());
  }

  /** A person's rank among people, or a bot's among bots. */
  private static long rankInKind(SeatStatus seat, HostView view) {
    return 1
        + view.getSeatsList().stream()
            .filter(other -> other.getBot() == seat.getBot())
            .filter(other -> other.getRank() > 0 && other.getRank() < seat.getRank())
            .count();
  }

  private static String homeworkState(SeatStatus seat, Progress progress) {
    if (seat.getRemoved()) {
      return "removed";
    }
    if (seat.getRoundsPlayed() + seat.getTimeouts() == progress.getRounds()) {
      return "done";
    }
    long until = seat.getExtendedUntilMillis();
    return (seat.getRoundsPlayed() == 0 ? "not begun" : "partway")
        + (until > progress.getHomework().getClosesAtMillis()
            ? ", extended to " + HomeworkText.time(until, progress.getHomework().getTimeZone())
            : "");
  }

  private static String state(SeatStatus seat) {
    SubjectStatus subject = seat.getSubject();
    if (subject.hasReceipt()) {
      return ExperimentDesign.word(subject.getReceipt().getOutcome())
          + ", "
          + subject.getReceipt().getTotal()
          + " "
          + subject.getReceipt().getCurrency();
    }
    if (seat.hasSubject()) {
      return subject.getStage().name().replace("STAGE_", "").toLowerCase(Locale.ROOT)
          + (seat.getConnected() ? "" : ", away");
    }
    if (seat.getRemoved()) {
      return "removed";
    }
    String presence =
        seat.getSeatedByServer() ? "on the server" : seat.getConnected() ? "connected" : "away";
    return seat.getAwaited() ? presence + ", awaited" : presence;
  }
}
