package io.whereabouts.engine.round;

import com.google.common.collect.Lists;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.Hand;
import java.util.ArrayList;
import java.util.List;

/** Who plays with whom in a cohort's next round, and what each is dealt. */
public interface Lineup {
  /** The seats of each group, before any bots fill it. */
  List<List<Integer>> groups();

  /** How many bots join these players. */
  int botsWith(List<Integer> players);

  /** A seat's hand. It is asked once for each seat, group by group and in order of seat. */
  Hand.Builder handOf(int seat);

  /** The draw of the group at this index: see {@link BlockRules#draw}. */
  int drawOf(int group);

  /**
   * The players in groups of a size. Only the last is short, so that bots touch few people's data.
   */
  static List<List<Integer>> inFullGroups(List<Integer> players, int size) {
    return Lists.partition(players, size).stream().<List<Integer>>map(ArrayList::new).toList();
  }
}
