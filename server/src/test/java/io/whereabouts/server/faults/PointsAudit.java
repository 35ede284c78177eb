package io.whereabouts.server.faults;

import static io.whereabouts.server.faults.Auditor.require;

import io.whereabouts.proto.v1.ParResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.server.faults.Auditor.Turn;

/** What a round pays against par, and how a puzzle is marked. */
final class PointsAudit {
  /** Results are rounded to billionths before they are shown. */
  private static final double ROUNDING = 1e-6;

  private PointsAudit() {}

  static boolean isHonest(SeatResult own) {
    return own.getMember().getReport().equals(own.getKnown());
  }

  static void check(Turn turn, Rules rules, SeatResult own) {
    ParResult par = own.getPar();
    double loss =
        switch (rules.getPayoff()) {
          case PAYOFF_COST -> own.getCost();
          case PAYOFF_MAX_REGRET -> own.getMaxRegret();
          default -> own.getRegret();
        };
    if (!own.getMember().hasReport()) {
      require(own.getPoints() == 0, "silence paid in %s", turn);
    } else if (rules.getPuzzles()) {
      boolean right = isHonest(own) ? par.getLeastLoss() == par.getLoss() : loss < par.getLoss();
      require(own.getPoints() == (right ? 100 : 0), "the puzzle of %s is marked wrongly", turn);
    } else if (rules.getParPoints()) {
      double due = Math.min(200, Math.max(0, 100 + rules.getPenalty() * (par.getLoss() - loss)));
      require(!isHonest(own) || own.getPoints() == 100, "honesty did not pay 100 in %s", turn);
      require(
          Math.abs(own.getPoints() - due) < ROUNDING && own.getPoints() <= par.getMostPoints(),
          "the points of %s do not follow from par",
          turn);
    }
  }
}
