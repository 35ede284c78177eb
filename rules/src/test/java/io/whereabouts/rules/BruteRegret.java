package io.whereabouts.rules;

import io.whereabouts.rules.Game.Span;
import io.whereabouts.rules.mechanism.Objective;
import java.util.List;

/**
 * A group's max regret, found by putting each member at each end of their interval in turn. Moving
 * a member towards one end never lowers the regret, so these corners hold the worst case.
 */
final class BruteRegret {
  private final Objective objective;
  private final double[][] corners;
  private final double[] leastCosts;

  BruteRegret(Objective objective, List<Span> spans) {
    this.objective = objective;
    corners = new double[1 << spans.size()][spans.size()];
    leastCosts = new double[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      for (int i = 0; i < spans.size(); i++) {
        corners[corner][i] = ((corner >> i) & 1) == 0 ? spans.get(i).low() : spans.get(i).high();
      }
      leastCosts[corner] = leastCost(corners[corner]);
    }
  }

  double cost(double[] locations, double facility) {
    double sum = 0;
    double most = 0;
    for (double location : locations) {
      sum += Math.abs(location - facility);
      most = Math.max(most, Math.abs(location - facility));
    }
    return objective == Objective.AVERAGE ? sum / locations.length : most;
  }

  /** Cost bends only at a location or halfway between two. */
  double leastCost(double[] locations) {
    double least = Double.MAX_VALUE;
    for (double one : locations) {
      for (double other : locations) {
        least = Math.min(least, cost(locations, (one + other) / 2));
      }
    }
    return least;
  }

  double at(double facility) {
    double worst = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      worst = Math.max(worst, cost(corners[corner], facility) - leastCosts[corner]);
    }
    return worst;
  }

  /** Max regret is convex, so bisection finds where it starts to rise. */
  double minimaxLocation(int length) {
    double low = 0;
    double high = length;
    while (high - low > 1e-8) {
      double middle = (low + high) / 2;
      if (at(middle + 1e-9) > at(middle) + 1e-12) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }
}
