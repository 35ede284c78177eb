package io.whereabouts.engine.view;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.GroupResults;
import io.whereabouts.engine.round.Scorer;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.GetExampleResponse;
import java.util.List;

/** Three made-up players, scored as real ones would be. */
public final class WorkedExample {
  /** Lopsided, so that a mean, a median and the middle of the street all differ. */
  private static final List<Integer> CENTRES_IN_PERCENT = List.of(16, 37, 84);

  private WorkedExample() {}

  public static GetExampleResponse of(BlockRules book) {
    List<ScoredMember> members =
        CENTRES_IN_PERCENT.stream().map(percent -> member(book.block(), percent)).toList();
    return GetExampleResponse.newBuilder()
        .setRules(book.rules())
        .setGroup(
            new GroupResults(book, seat -> true)
                .describe(1, new Scorer(book, members, List.of()).group()))
        .build();
  }

  private static ScoredMember member(Block block, int percent) {
    long centre = block.getLength() * percent / 100;
    long half = block.getPointReports() ? 0 : block.getDelta() / 2;
    Span span =
        Span.newBuilder()
            .setLow(Math.max(0, centre - half))
            .setHigh(Math.min(block.getLength(), centre + half))
            .build();
    return ScoredMember.newBuilder()
        .setHand(Hand.newBuilder().setKnown(span).setLocation(centre))
        .setReport(span)
        .build();
  }
}
