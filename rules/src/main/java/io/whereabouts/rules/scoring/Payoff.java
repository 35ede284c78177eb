package io.whereabouts.rules.scoring;

import io.whereabouts.rules.street.Exact;

/** The loss that points are taken off for. */
public enum Payoff {
  /** What the player lost in hindsight. */
  REGRET,
  /** The distance to the facility. */
  COST,
  /** The greatest regret over the known interval: exactly the paper's preferences. */
  MAX_REGRET;

  private static final Exact FULL_POINTS = Exact.of(100);

  /** The player's loss. */
  public Exact loss(PlayerScore score) {
    return switch (this) {
      case REGRET -> score.regret();
      case COST -> score.cost();
      case MAX_REGRET -> score.maxRegret();
    };
  }

  /** max(0, 100 − penalty × loss), for a penalty of at least 0. */
  public Exact points(PlayerScore score, Exact penalty) {
    Exact loss = loss(score);
    // Asked first, since the product of a great penalty and a great loss would overflow.
    if (Exact.of(1).isBelow(penalty) && FULL_POINTS.dividedBy(penalty).isBelow(loss)) {
      return Exact.ZERO;
    }
    return FULL_POINTS.minus(penalty.times(loss)).max(Exact.ZERO);
  }
}
