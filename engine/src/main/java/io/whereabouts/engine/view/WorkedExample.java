package io.whereabouts.engine.view;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.GroupResults;
import io.whereabouts.engine.round.Scorer;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.GetExampleResponse;
import io.whereabouts.proto.v1.Grid;
import io.whereabouts.proto.v1.Tally;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;

/** Three made-up players, scored as real ones would be. */
public final class WorkedExample {
  /** Lopsided, so that a mean, a median and the middle of the street all differ. */
  private static final List<Integer> CENTRES_IN_PERCENT = List.of(16, 37, 84);

  private WorkedExample() {}

  public static GetExampleResponse of(BlockRules book) {
    List<ScoredMember> members =
        new ArrayList<>(
            CENTRES_IN_PERCENT.stream().map(percent -> member(book.block(), percent)).toList());
    // A lottery is shown on a fixed draw, which has nothing to do with the seed.
    int draw = (book.rules().getDraws() + 1) / 2;
    if (book.rules().getTally() == Tally.TALLY_SPLIT_MEDIAN && !book.block().getPointReports()) {
      showASplit(members, book, draw);
    }
    return GetExampleResponse.newBuilder()
        .setRules(book.rules())
        .setGroup(
            new GroupResults(book, seat -> true)
                .describe(1, new Scorer(book, members, List.of(), draw).group()))
        .build();
  }

  /** Gives the first two players the same pair of grid points, if the street has room for that. */
  private static void showASplit(List<ScoredMember> members, BlockRules book, int draw) {
    Grid grid = book.describeDraw(Math.max(1, draw)).getGrid();
    long first = Location.nearest(grid.getFirst()).millionths();
    long spacing = book.block().getDelta() / 2;
    long left =
        first
            + Math.max(0, members.get(1).getHand().getLocation() - first)
                / Math.max(1, spacing)
                * spacing;
    long margin = spacing * 3 / 5;
    if (left >= margin && left + spacing + margin <= book.block().getLength()) {
      members.set(0, member(left - margin, left + spacing, left));
      members.set(1, member(left, left + spacing + margin, left + spacing));
    }
  }

  private static ScoredMember member(Block block, int percent) {
    long centre = block.getLength() * percent / 100;
    long half = block.getPointReports() ? 0 : block.getDelta() / 2;
    return member(Math.max(0, centre - half), Math.min(block.getLength(), centre + half), centre);
  }

  private static ScoredMember member(long low, long high, long location) {
    Span span = Span.newBuilder().setLow(low).setHigh(high).build();
    return ScoredMember.newBuilder()
        .setHand(Hand.newBuilder().setKnown(span).setLocation(location))
        .setReport(span)
        .build();
  }
}
