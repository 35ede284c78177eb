package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.brief;
import static io.whereabouts.client.terminal.TerminalText.count;
import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Standing;
import io.whereabouts.proto.v1.Turn;
import java.util.Locale;

/** What the player reads on joining, at the start of a block or a round, and at the end. */
final class Pages {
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
                + ".")
        .say(
            Ink.PLAIN,
            "You live on a street, but know only roughly where. Everybody reports an interval, true"
                + " or not, and a rule turns the reports into the place of one facility. You want"
                + " it near you.");
    rejoin(page, rejoinCommand);
  }

  static void rejoin(Page page, String command) {
    if (!command.isEmpty()) {
      page.gap()
          .say(Ink.FAINT, "To get this seat back from another terminal (keep it secret):")
          .line(Ink.FAINT.of("  " + command));
    }
  }

  static void rules(Page page, Rules rules) {
    String loss =
        switch (rules.getPayoff()) {
          case PAYOFF_COST -> "cost: your distance from the facility.";
          case PAYOFF_MAX_REGRET ->
              "max regret: the most that another report could have gained you, wherever in your"
                  + " interval you are.";
          default -> "regret: how much closer another report could have brought the facility.";
        };
    page.heading("The rule: " + rules.getMechanism()).say(Ink.PLAIN, rules.getMechanismSummary());
    if (rules.hasGrid()) {
      page.say(
          Ink.PLAIN,
          "Grid points are "
              + exact(rules.getGrid().getSpacing())
              + " apart, from "
              + exact(rules.getGrid().getFirst())
              + ".");
    }
    page.say(
        Ink.PLAIN,
        "A round pays 100 points, less " + exact(rules.getPenalty()) + " for each unit of " + loss);
  }

  static void deal(Page page, PlayerView view) {
    Turn turn = view.getTurn();
    Rules rules = view.getRules();
    Interval known = turn.getKnown();
    page.heading("Round " + view.getProgress().getRound() + " of " + view.getProgress().getRounds())
        .gap();
    new StreetRow(page, rules.getLength()).span(known, Ink.OWN).draw("you", Ink.OWN, exact(known));
    StreetRow.axis(page, rules.getLength());
    String where = known.getLow() == known.getHigh() ? "You are at " : "You are somewhere in ";
    String bots = turn.getGroupBots() == 0 ? "" : " with " + count(turn.getGroupBots(), "bot");
    page.gap()
        .say(
            Ink.STRONG,
            where + exact(known) + ", in a group of " + turn.getGroupSize() + bots + ".");
    String point = "a point (" + exact((known.getLow() + known.getHigh()) / 2) + ")";
    String interval =
        "an interval up to "
            + exact(rules.getDelta())
            + " wide ("
            + exact(known.getLow())
            + " "
            + exact(known.getHigh())
            + ") or ";
    page.say(
        Ink.FAINT,
        "Report " + (rules.getDelta() == 0 ? "" : interval) + point + ", anywhere on the street.");
  }

  static String standing(PlayerView view) {
    return "You have "
        + brief(view.getPoints())
        + " points"
        + (view.getRank() == 0
            ? "."
            : ": rank " + view.getRank() + " of " + view.getRanked() + ".");
  }

  static void finish(Page page, PlayerView view) {
    page.heading("Final standing");
    for (Standing line : view.getStandingsList()) {
      boolean own = line.getName().equals(view.getName());
      String label = own ? " (you)" : line.getBot() ? " (bot)" : "";
      page.line(
          (own ? Ink.OWN : Ink.PLAIN)
              .of(
                  String.format(
                      Locale.ROOT,
                      "  %3d  %9.2f  %s%s",
                      line.getRank(),
                      line.getPoints(),
                      line.getName(),
                      label)));
    }
    page.gap().say(Ink.STRONG, standing(view));
  }

  /** One line on what the session is waiting for. */
  static String prompt(PlayerView view, boolean answered, long millisSinceView) {
    Progress progress = view.getProgress();
    String clock = "";
    if (progress.getPaused()) {
      clock = "[paused] ";
    } else if (progress.hasMillisLeft()) {
      long seconds = (Math.max(0, progress.getMillisLeft() - millisSinceView) + 999) / 1000;
      clock = String.format(Locale.ROOT, "[%d:%02d] ", seconds / 60, seconds % 60);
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
            ? "Your report › "
            : "Press Enter to go on › ");
  }
}
