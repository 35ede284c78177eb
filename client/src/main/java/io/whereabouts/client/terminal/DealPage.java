package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.count;
import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Turn;
import java.util.Comparator;

/** The start of a round or a puzzle: what the player knows, and what they can type. */
final class DealPage {
  private DealPage() {}

  static void draw(Page page, PlayerView view) {
    Turn turn = view.getTurn();
    Rules rules = view.getRules();
    Interval known = turn.getKnown();
    page.heading(
            "Round "
                + view.getProgress().getRound()
                + " of "
                + view.getProgress().getRounds()
                + (rules.getPuzzles() ? ": a puzzle" : "")
                + (rules.getPractice() ? " (practice: its points do not count)" : ""))
        .gap();
    (rules.getPuzzles() ? turn.getOthersList() : turn.getOthersKnownList())
        .stream()
            .sorted(Comparator.comparingDouble(other -> other.getLow() + other.getHigh()))
            .forEach(
                other ->
                    new StreetRow(page, rules.getLength())
                        .span(other, Ink.PLAIN)
                        .draw("other", Ink.PLAIN, exact(other)));
    new StreetRow(page, rules.getLength()).span(known, Ink.OWN).draw("you", Ink.OWN, exact(known));
    StreetRow.axis(page, rules.getLength());
    String where = known.getLow() == known.getHigh() ? "You are at " : "You are somewhere in ";
    page.gap().say(Ink.STRONG, where + exact(known) + company(view));
    if (turn.getOthersKnownCount() > 0) {
      page.say(Ink.PLAIN, othersKnown(turn));
    }
    page.say(Ink.FAINT, choices(rules, known));
    if (turn.hasDraft()) {
      page.say(
          Ink.ALERT,
          "You set "
              + exact(turn.getDraft())
              + " on another device. It counts if the round closes before you send a report.");
    }
  }

  private static String company(PlayerView view) {
    Turn turn = view.getTurn();
    if (view.getRules().getPuzzles()) {
      return ". Does any lie give you less max regret than the truth?";
    }
    String bots = turn.getGroupBots() == 0 ? "" : " with " + count(turn.getGroupBots(), "bot");
    return ", in a group of " + turn.getGroupSize() + bots + ".";
  }

  private static String othersKnown(Turn turn) {
    int others = turn.getGroupSize() - 1;
    return turn.getOthersKnownCount() == others
        ? "Each of the others is somewhere in the interval shown, and sees yours."
        : "These are the known intervals of "
            + turn.getOthersKnownCount()
            + " of the "
            + others
            + " others, evenly spaced from the leftmost to the rightmost.";
  }

  private static String choices(Rules rules, Interval known) {
    boolean points = rules.getPointReports() || rules.getDelta() == 0;
    String middle = exact((known.getLow() + known.getHigh()) / 2);
    String ends = exact(known.getLow()) + " " + exact(known.getHigh());
    String interval = "an interval up to " + exact(rules.getDelta()) + " wide";
    if (rules.getPuzzles()) {
      return "Type the lie, as "
          + (points ? "a point" : "a point or the two ends of " + interval)
          + ". If no lie pays, type: none";
    }
    if (rules.getParPoints()) {
      return "To tell the truth, type "
          + (points ? middle : ends)
          + ". To lie, type any other "
          + (points ? "point." : "point, or " + interval + ".");
    }
    return "Report "
        + (points ? "" : interval + " (" + ends + ") or ")
        + "a point ("
        + middle
        + "), anywhere on the street.";
  }
}
