package io.whereabouts.rules.scoring;

import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.street.Exact;
import java.util.List;

/** A scored round of one group, with the players in the order that their plays were given. */
public record GroupScore(
    Exact facility, List<PlayerScore> players, ObjectiveScore average, ObjectiveScore maximum) {
  /** The scores under the objective. */
  public ObjectiveScore under(Objective objective) {
    return objective == Objective.AVERAGE ? average : maximum;
  }
}
