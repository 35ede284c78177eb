package io.whereabouts.cli.host;

import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SubjectStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import picocli.CommandLine.Command;

@Command(
    name = "status",
    description = "Show where a session stands, and its players.",
    footer = "  whereabouts session status KTQFZM")
final class SessionStatusCommand extends OneSessionCommand {
  @Override
  void run(HostClient host, String code) throws InterruptedException {
    HostView view = host.view(code);
    out()
        .println(
            TerminalText.safe(
                    view.getProgress().getTitle() + " (" + view.getRules().getMechanism() + ")")
                .strip());
    out().println(describe(view.getProgress()));
    view.getWarningsList()
        .forEach(warning -> err().println("Warning: " + TerminalText.safe(warning)));
    new TreeMap<>(view.getCompletionCodesMap())
        .forEach(
            (outcome, completion) ->
                out()
                    .println(
                        TerminalText.safe("Completion code for " + outcome + ": " + completion)));
    view.getMatchingGroupsList()
        .forEach(
            group ->
                out()
                    .println(
                        TerminalText.safe(
                            "Matching group %d (%s): %s, round %d of %d"
                                .formatted(
                                    group.getProgress().getMatchingGroup(),
                                    group.getTreatment(),
                                    name(group.getProgress().getPhase()),
                                    group.getProgress().getRound(),
                                    group.getProgress().getRounds()))));
    if (view.getSeatsCount() > 0) {
      TextTable table =
          new TextTable(
              "seat", "name", "played by", "group", "points", "rank", "timeouts", "state");
      for (SeatStatus seat : view.getSeatsList()) {
        table.add(
            seat.getSeat(),
            seat.getName(),
            seat.getBot() ? "bot " + seat.getStrategy() : "person",
            seat.getGroup() == 0 ? "-" : seat.getGroup(),
            TerminalText.brief(seat.getPoints()),
            seat.getRank() == 0 ? "-" : seat.getRank(),
            seat.getTimeouts(),
            state(seat));
      }
      out().println();
      table.print(out());
    }
  }

  /** Where the session stands, in one line. */
  static String describe(Progress progress) {
    List<String> parts = new ArrayList<>(List.of(name(progress.getPhase())));
    if (progress.getRound() > 0) {
      parts.add("round " + progress.getRound() + " of " + progress.getRounds());
    }
    parts.add(
        progress.hasSeats()
            ? progress.getPlayers() + " of " + progress.getSeats() + " seats taken"
            : TerminalText.count(progress.getPlayers(), "player"));
    if (progress.getWaitingFor() > 0) {
      parts.add("waiting for " + progress.getWaitingFor());
    }
    if (progress.hasMillisLeft()) {
      parts.add((progress.getMillisLeft() + 999L) / 1000 + " s left");
    }
    if (progress.getPaused()) {
      parts.add("paused");
    }
    if (progress.getLocked()) {
      parts.add("locked");
    }
    return TerminalText.safe(progress.getCode()) + ": " + String.join(", ", parts);
  }

  static String name(Phase phase) {
    return switch (phase) {
      case PHASE_LOBBY -> "lobby";
      case PHASE_REPORT -> "report";
      case PHASE_REVEAL -> "reveal";
      case PHASE_EXPLAIN -> "explaining";
      case PHASE_FINISHED -> "finished";
      default -> "set aside";
    };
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
