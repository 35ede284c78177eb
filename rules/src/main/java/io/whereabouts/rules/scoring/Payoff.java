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
    return Par.points(Exact.ZERO, loss(score), penalty);
  }
}
