package io.whereabouts.engine.homework;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.Lineup;
import io.whereabouts.proto.log.v1.Hand;
import java.util.List;

/** One student and their bots, with deals that no other student has. */
final class HomeworkLineup implements Lineup {
  private final int student;
  private final int round;
  private final int roundsBefore;
  private final BlockRules book;
  private final String seed;
  private int dealt;

  HomeworkLineup(String sessionSeed, Cohort cohort) {
    student = cohort.seats().get(0).number();
    round = cohort.round().number() + 1;
    book = cohort.schedule().of(round);
    roundsBefore = cohort.schedule().beforeInBlock(round);
    seed = sessionSeed + "/student/" + student;
  }

  @Override
  public List<List<Integer>> groups() {
    return List.of(List.of(student));
  }

  @Override
  public int botsWith(List<Integer> players) {
    return book.block().getGroupSize() - 1;
  }

  @Override
  public Hand.Builder handOf(int seat) {
    return Conversions.hand(book.deal(seed, round, roundsBefore, ++dealt));
  }

  @Override
  public int drawOf(int group) {
    return book.draw(seed, round, group);
  }
}
