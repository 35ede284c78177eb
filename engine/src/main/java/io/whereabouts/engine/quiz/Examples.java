package io.whereabouts.engine.quiz;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.proto.v1.Tally;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The solved questions of a block's instructions. They use no seed, so every session has the same.
 */
final class Examples {
  private static final int TRIES_FOR_A_SPLIT = 500;

  private Examples() {}

  /** For rounds of so many reports. */
  static List<Solution> of(BlockRules book, FacilityQuestion facility, int count) {
    return List.of(
        placing(book, facility, count),
        Solutions.of(new LossQuestion(book, count).draw(new Random(1)), book),
        Solutions.of(new PointsQuestion(book).draw(new Random(1)), book));
  }

  /** Where votes can be split, it shows that. */
  private static Solution placing(BlockRules book, FacilityQuestion facility, int count) {
    Random random = new Random(1);
    Solution first = Solutions.of(facility.draw(random), book);
    boolean canSplit =
        book.rules().getTally() == Tally.TALLY_SPLIT_MEDIAN
            && !book.block().getPointReports()
            && count > 1;
    return Stream.iterate(first, unused -> Solutions.of(facility.draw(random), book))
        .limit(canSplit ? TRIES_FOR_A_SPLIT : 0)
        .filter(
            one -> one.getGroup().getMembersList().stream().anyMatch(MemberResult::hasSecondVote))
        .findFirst()
        .orElse(first);
  }
}
