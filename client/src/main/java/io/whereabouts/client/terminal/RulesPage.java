package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.Grid;
import io.whereabouts.proto.v1.Rules;

/** How the facility is placed in a block, and what a round pays. */
final class RulesPage {
  private RulesPage() {}

  /** Whether the two pages would read the same. */
  static boolean isSame(Rules one, Rules other) {
    return one.toBuilder()
        .clearBlock()
        .clearPractice()
        .build()
        .equals(other.toBuilder().clearBlock().clearPractice().build());
  }

  static void draw(Page page, Rules rules) {
    page.heading(
        (rules.getPuzzles() ? "Puzzles on the rule: " : "The rule: ") + rules.getMechanism());
    explain(page, rules);
  }

  /** The same without the mechanism's name, which a subject is not told. */
  static void explain(Page page, Rules rules) {
    page.say(Ink.PLAIN, placing(rules));
    if (rules.hasGrid()) {
      page.say(Ink.PLAIN, grid(rules.getGrid()));
    }
    if (rules.hasDrift()) {
      page.say(
          Ink.PLAIN,
          "A known interval moves at most " + exact(rules.getDrift()) + " from round to round.");
    }
    if (rules.getShowsIntervals()) {
      page.say(Ink.PLAIN, "Before reporting, a group's members see each other's known intervals.");
    }
    page.gap().say(Ink.PLAIN, "Your " + loss(rules) + " is " + meaningOfLoss(rules));
    page.gap().say(Ink.PLAIN, pay(rules));
  }

  static String placing(Rules rules) {
    return rules.getMenu()
        ? "The others' reports leave a range open. The facility goes to the place in it that is"
            + " nearest to your vote."
        : rules.getMechanismSummary();
  }

  static String grid(Grid grid) {
    return "Grid points are "
        + exact(grid.getSpacing())
        + " apart, from "
        + exact(grid.getFirst())
        + ".";
  }

  static String loss(Rules rules) {
    return switch (rules.getPayoff()) {
      case PAYOFF_COST -> "cost";
      case PAYOFF_MAX_REGRET -> "max regret";
      default -> "regret";
    };
  }

  private static String meaningOfLoss(Rules rules) {
    return switch (rules.getPayoff()) {
      case PAYOFF_COST -> "your distance from the facility.";
      case PAYOFF_MAX_REGRET ->
          "how much closer another report could have brought the facility, at the worst spot of"
              + " the interval that you know you are in.";
      default -> "how much closer another report could have brought the facility.";
    };
  }

  private static String pay(Rules rules) {
    if (rules.getPuzzles()) {
      return "In a puzzle you see everybody else's report. Find a lie with less max regret than the"
          + " truth, or say that there is none. A right answer pays 100 points, and a wrong one 0.";
    }
    String penalty = exact(rules.getPenalty());
    if (rules.getParPoints()) {
      return "The truth always pays 100 points. A lie pays "
          + penalty
          + " more for each unit by which it lowers your "
          + loss(rules)
          + ", and "
          + penalty
          + " less for each unit by which it raises it, from 0 to 200 in all. Making no report"
          + " pays 0.";
    }
    return "A round pays 100 points, less " + penalty + " for each unit of " + loss(rules) + ".";
  }
}
