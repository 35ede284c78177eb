package io.whereabouts.analysis.score;

import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.street.Exact;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The mean of every score over a lottery's draws. */
final class MeanScores {
  private MeanScores() {}

  static GroupScore over(int draws, IntFunction<GroupScore> scoreOn) {
    GroupScore total = scoreOn.apply(1);
    for (int draw = 2; draw < draws; draw++) {
      total = combine(total, scoreOn.apply(draw), Exact::plus);
    }
    return combine(total, scoreOn.apply(draws), (sum, last) -> sum.plus(last).dividedBy(draws));
  }

  private static GroupScore combine(GroupScore a, GroupScore b, BinaryOperator<Exact> by) {
    return new GroupScore(
        by.apply(a.facility(), b.facility()),
        IntStream.range(0, a.players().size())
            .mapToObj(index -> combine(a.players().get(index), b.players().get(index), by))
            .toList(),
        combine(a.average(), b.average(), by),
        combine(a.maximum(), b.maximum(), by));
  }

  private static PlayerScore combine(PlayerScore a, PlayerScore b, BinaryOperator<Exact> by) {
    return new PlayerScore(
        by.apply(a.cost(), b.cost()),
        by.apply(a.regret(), b.regret()),
        by.apply(a.maxRegret(), b.maxRegret()),
        by.apply(a.bestFacility(), b.bestFacility()));
  }

  /** The minimax location and value do not depend on the draw. */
  private static ObjectiveScore combine(
      ObjectiveScore a, ObjectiveScore b, BinaryOperator<Exact> by) {
    return new ObjectiveScore(
        by.apply(a.cost(), b.cost()),
        by.apply(a.regret(), b.regret()),
        by.apply(a.maxRegret(), b.maxRegret()),
        a.minimaxLocation(),
        a.minimaxValue());
  }
}
