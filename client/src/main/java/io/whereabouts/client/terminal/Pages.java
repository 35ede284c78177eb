package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.brief;
import static io.whereabouts.client.terminal.TerminalText.count;
import static io.whereabouts.client.terminal.TerminalText.points;

import io.whereabouts.proto.v1.HomeworkTimes;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.Standing;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the player reads on joining, between rounds, and at the end. */
final class Pages {
  static final String GAME =
      "You live on a street, but know only roughly where. Everybody reports an interval, true"
          + " or not, and a rule turns the reports into the place of one facility. You want"
          + " it near you.";

  private Pages() {}

  static void welcome(Page page, PlayerView view, String rejoinCommand) {
    Progress progress = view.getProgress();
    page.heading(progress.getTitle().isEmpty() ? "Whereabouts" : progress.getTitle())
        .say(
            Ink.PLAIN,
            "You are "
                + view.getName()
                + ", in seat "
                + view.getSeat()
                + " of session "
                + progress.getCode()
                + ".");
    if (!view.hasSubject()) {
      page.say(Ink.PLAIN, GAME);
    }
    if (progress.hasHomework() && !progress.getHomework().getClosed()) {
      page.gap().say(Ink.STRONG, times(progress.getHomework()));
    }
    if (view.getMissedRoundsCount() > 0) {
      page.gap()
          .say(
              Ink.ALERT,
              (view.getMissedRoundsCount() == 1 ? "You missed round " : "You missed rounds ")
                  + view.getMissedRoundsList().stream()
                      .map(String::valueOf)
                      .collect(Collectors.joining(", "))
                  + ".");
    }
    if (!view.getResumeCode().isEmpty()) {
      page.gap()
          .say(
              Ink.PLAIN,
              "Your resume code is "
                  + view.getResumeCode()
                  + ". With your ID, it gets this seat back on any device, so keep it secret.");
    }
    rejoin(page, rejoinCommand);
  }

  static void rejoin(Page page, String command) {
    if (!command.isEmpty()) {
      page.gap()
          .say(Ink.FAINT, "To get this seat back from another terminal (keep it secret):")
          .line(Ink.FAINT.of("  " + command));
    }
  }

  /** When homework opens or closes. */
  static String times(HomeworkTimes times) {
    if (times.getEarly()) {
      return "The homework opens on " + moment(times.getOpensAtMillis(), times) + ".";
    }
    if (!times.hasClosesAtMillis()) {
      return "The homework has no clock. You can leave and come back.";
    }
    String closing = moment(times.getClosesAtMillis(), times);
    return times.getClosed()
        ? "The homework closed on " + closing + ". Your teacher can give you more time."
        : "The homework closes on " + closing + ". Until then you can leave and come back.";
  }

  private static String moment(long millis, HomeworkTimes times) {
    return DateTimeFormatter.ofPattern("EEE d MMM yyyy 'at' HH:mm '('VV')'", Locale.ENGLISH)
        .format(Instant.ofEpochMilli(millis).atZone(ZoneId.of(times.getTimeZone())));
  }

  /** A person is ranked among people, unless they are the only one. */
  static String standing(PlayerView view) {
    String rank = "";
    if (view.getRankedInKind() > 1 && view.getRankInKind() > 0) {
      rank = ": rank " + view.getRankInKind() + " of " + view.getRankedInKind();
    } else if (view.getRank() > 0) {
      rank = ": rank " + view.getRank() + " of " + view.getRanked();
    }
    return "You have " + points(view.getPoints()) + rank + ".";
  }

  static void finish(Page page, PlayerView view) {
    if (view.getProgress().hasHomework()) {
      page.heading("The end of the homework");
    } else if (view.getLeaderboard().getPeopleCount() > 1) {
      ranking(page.heading("Final standing"), view.getLeaderboard().getPeopleList(), view);
      if (view.getLeaderboard().getBotsCount() > 0) {
        ranking(page.heading("The best bots"), view.getLeaderboard().getBotsList(), view);
      }
    } else {
      ranking(page.heading("Final standing"), view.getStandingsList(), view);
    }
    page.gap().say(Ink.STRONG, standing(view));
  }

  private static void ranking(Page page, List<Standing> lines, PlayerView view) {
    for (Standing line : lines) {
      boolean own = line.getName().equals(view.getName());
      String label = own ? " (you)" : line.getBot() ? " (bot)" : "";
      page.line(
          (own ? Ink.OWN : Ink.PLAIN)
              .of(
                  String.format(
                      Locale.ROOT,
                      "  %3d  %9s  %s%s",
                      line.getRank(),
                      brief(line.getPoints()),
                      line.getName(),
                      label)));
    }
  }

  /** The time left, to go before a prompt. Empty if no clock runs. */
  static String clock(Progress progress, long millisSinceView) {
    if (progress.getPaused()) {
      return "[paused] ";
    }
    long seconds = (Math.max(0, progress.getMillisLeft() - millisSinceView) + 999) / 1000;
    return progress.hasMillisLeft()
        ? String.format(Locale.ROOT, "[%d:%02d] ", seconds / 60, seconds % 60)
        : "";
  }

  /** One line on what the session is waiting for. */
  static String prompt(PlayerView view, boolean answered, long millisSinceView) {
    Progress progress = view.getProgress();
    String clock = clock(progress, millisSinceView);
    if (view.hasSubject() && !view.hasTurn()) {
      return view.getSubject().getStage() == Stage.STAGE_LOBBY
          ? clock + "Waiting for your group. "
          : "Sending... ";
    }
    if (progress.getPhase() == Phase.PHASE_EXPLAIN) {
      return "The host is explaining this rule. No clock runs. ";
    }
    if (progress.getPhase() == Phase.PHASE_LOBBY && progress.hasHomework()) {
      return "Waiting for the homework to open. ";
    }
    if (progress.getPhase() == Phase.PHASE_LOBBY) {
      return progress.hasSeats()
          ? "Waiting for players: "
              + progress.getPlayers()
              + " of "
              + progress.getSeats()
              + " are here. "
          : "Waiting for the host to start: " + count(progress.getPlayers(), "player") + " here. ";
    }
    if (!view.hasTurn()) {
      return clock + "You play from the next round. ";
    }
    if (answered) {
      return clock
          + (progress.getWaitingFor() == 0
              ? "Waiting. "
              : "Waiting for " + count(progress.getWaitingFor(), "player") + ". ");
    }
    return clock
        + (progress.getPhase() == Phase.PHASE_REPORT
            ? view.getRules().getPuzzles() ? "Your lie, or none › " : "Your report › "
            : "Press Enter to go on › ");
  }
}
