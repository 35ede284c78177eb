package io.whereabouts.cli.host;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import java.util.ArrayList;
import java.util.List;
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
    // Students are at different places in homework, so it has no current mechanism.
    String rule =
        view.getProgress().hasHomework()
            ? ""
            : " ("
                + view.getRules().getMechanism()
                + (view.getRules().getPuzzles() ? ", puzzles)" : ")");
    out().println(TerminalText.safe(view.getProgress().getTitle() + rule).strip());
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
      out().println();
      SeatTable.of(view).print(out());
    }
  }

  /** Where the session stands, in one line. */
  static String describe(Progress progress) {
    List<String> parts = new ArrayList<>(List.of(name(progress)));
    if (isRunningHomework(progress)) {
      parts.add(HomeworkText.span(progress.getHomework()));
    }
    if (progress.getRound() > 0) {
      int next = progress.getRound() + 1;
      parts.add(
          (progress.getPhase() == Phase.PHASE_EXPLAIN
                  ? "before round " + next
                  : "round " + progress.getRound())
              + " of "
              + progress.getRounds());
    }
    parts.add(
        progress.hasSeats()
            ? progress.getPlayers() + " of " + progress.getSeats() + " seats taken"
            : TerminalText.count(
                progress.getPlayers(), progress.hasHomework() ? "student" : "player"));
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

  private static boolean isRunningHomework(Progress progress) {
    return progress.hasHomework() && progress.getPhase() != Phase.PHASE_FINISHED;
  }

  static String name(Progress progress) {
    return isRunningHomework(progress)
        ? HomeworkText.state(progress.getHomework())
        : name(progress.getPhase());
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
}
