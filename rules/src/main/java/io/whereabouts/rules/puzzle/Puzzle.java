package io.whereabouts.rules.puzzle;

import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One player's deal, and the reports of everybody else. The answer is a report with less max regret
 * than the honest one or, if there is none, the honest report.
 */
public record Puzzle(Deal deal, List<Interval> others) {

  private static final int TRIES = 80;

  /** Copies the list. */
  public Puzzle {
    others = List.copyOf(others);
  }

  /**
   * Draws a puzzle from a seed. A coin says whether to look for one that has a lie, and the other
   * kind serves where the mechanism seldom gives that. A lie that gains less than a quarter of the
   * deck's step is too fine to ask for, so such deals are passed over.
   */
  public static Puzzle draw(
      Mechanism mechanism,
      Setting setting,
      Deck deck,
      boolean pointReports,
      int others,
      String seed) {
    boolean wantsLie =
        !mechanism.claims(setting).minimaxDominant() && new Dice(seed, "puzzle", 0, 0).upTo(1) == 1;
    Puzzle fair = null;
    for (int attempt = 1; ; attempt++) {
      List<Interval> reports = new ArrayList<>();
      for (int other = 1; other <= others; other++) {
        reports.add(Par.report(deck.deal(seed, attempt, other).known(), pointReports));
      }
      Puzzle puzzle = new Puzzle(deck.deal(seed, attempt, 0), reports);
      Interval honest = Par.report(puzzle.deal.known(), pointReports);
      Par par = puzzle.answeredWith(mechanism, setting, honest).parOf(0, honest, Payoff.MAX_REGRET);
      Exact gain = par.loss().minus(par.leastLoss());
      boolean hasLie = !gain.isBelow(deck.step().dividedBy(4));
      if (hasLie || gain.equals(Exact.ZERO)) {
        if (hasLie == wantsLie) {
          return puzzle;
        }
        fair = puzzle;
      }
      if (attempt == TRIES) {
        return fair == null ? puzzle : fair;
      }
    }
  }

  /** The round in which the player, who comes first, gives this report, or for null none. */
  public Placement answeredWith(Mechanism mechanism, Setting setting, @Nullable Interval report) {
    List<Play> plays = new ArrayList<>(List.of(new Play(deal.known(), deal.location(), report)));
    others.forEach(other -> plays.add(new Play(other, other.low(), other)));
    return new Placement(mechanism, setting, plays);
  }

  /** Whether an answer is right, given its max regret and the player's par. */
  public static boolean isSolved(boolean answeredHonestly, Exact maxRegret, Par par) {
    return answeredHonestly ? !par.leastLoss().isBelow(par.loss()) : maxRegret.isBelow(par.loss());
  }
}
