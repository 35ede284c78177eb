package io.whereabouts.engine.classroom;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Matching;
import io.whereabouts.engine.round.Lineup;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.rules.deal.Dice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The groups and deals of a class's next round. Each seat has its own deals, whatever its group.
 */
final class ClassroomLineup implements Lineup {
  private final SessionState state;
  private final int round;
  private final Block block;
  private final BlockRules book;
  private final List<List<Integer>> groups;

  ClassroomLineup(SessionState state) {
    this.state = state;
    round = state.whole().round().number() + 1;
    book = state.whole().schedule().of(round);
    block = book.block();
    groups = match();
  }

  @Override
  public List<List<Integer>> groups() {
    return groups;
  }

  @Override
  public int botsWith(List<Integer> players) {
    return block.getFillWith().isEmpty()
        ? block.getGroupBots()
        : Math.max(0, block.getGroupSize() - players.size());
  }

  @Override
  public Hand.Builder handOf(int seat) {
    return Conversions.hand(
        book.deal(
            state.plan().getSeed(), round, state.whole().schedule().beforeInBlock(round), seat));
  }

  @Override
  public int drawOf(int group) {
    return state.whole().schedule().of(round).draw(state.plan().getSeed(), round, group);
  }

  private List<List<Integer>> match() {
    List<Integer> players =
        state.roster().all().stream().filter(Seat::isPlayer).map(seat -> seat.number()).toList();
    if (block.getGroupSize() == 0) {
      return List.of(players);
    }
    Dice dice = new Dice(state.plan().getSeed(), "groups", round, 0);
    boolean filled = !block.getFillWith().isEmpty();
    Block last = state.whole().schedule().of(round - 1).block();
    if (round == 1
        || Matching.of(block) != Matching.PARTNER
        || last.getPuzzles()
        || block.getGroupSize() != last.getGroupSize()) {
      List<Integer> order = dice.shuffled(players);
      return filled
          ? Lineup.inFullGroups(order, block.getGroupSize())
          : inEvenGroups(order, block.getGroupSize());
    }
    List<List<Integer>> before =
        state.whole().round().groups().stream()
            .map(
                group ->
                    group.getHandsList().stream()
                        .map(Hand::getSeat)
                        .filter(seat -> state.roster().get(seat).isPlayer())
                        .toList())
            .toList();
    return kept(before, players, block.getGroupSize(), filled);
  }

  /** Groups that differ by one at most. None is over the size, unless a player would be alone. */
  private static List<List<Integer>> inEvenGroups(List<Integer> players, int size) {
    int count = (players.size() + size - 1) / size;
    if (size > 1) {
      count = Math.max(1, Math.min(count, players.size() / 2));
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (int group = 0; group < count; group++) {
      groups.add(
          new ArrayList<>(
              players.subList(
                  group * players.size() / count, (group + 1) * players.size() / count)));
    }
    return groups;
  }

  /** The same groups, with places found for latecomers and for anyone left alone. */
  private static List<List<Integer>> kept(
      List<List<Integer>> before, List<Integer> players, int size, boolean filled) {
    List<List<Integer>> groups = new ArrayList<>();
    Set<Integer> placed = new HashSet<>();
    for (List<Integer> group : before) {
      if (group.size() >= (filled || size == 1 ? 1 : 2)) {
        groups.add(new ArrayList<>(group));
        placed.addAll(group);
      }
    }
    Deque<Integer> loose =
        new ArrayDeque<>(players.stream().filter(seat -> !placed.contains(seat)).toList());
    while (!loose.isEmpty() && !groups.isEmpty() && smallest(groups).size() < size) {
      smallest(groups).add(loose.remove());
    }
    int inNewGroups =
        filled || groups.isEmpty() ? loose.size() : loose.size() - loose.size() % size;
    if (inNewGroups > 0) {
      List<Integer> newcomers = Stream.generate(loose::remove).limit(inNewGroups).toList();
      groups.addAll(filled ? Lineup.inFullGroups(newcomers, size) : inEvenGroups(newcomers, size));
    }
    loose.forEach(seat -> smallest(groups).add(seat));
    // One who comes alone has to join a full group, which is split when it is large enough for two.
    return groups.stream()
        .flatMap(
            group ->
                group.size() >= 2 * size ? inEvenGroups(group, size).stream() : Stream.of(group))
        .toList();
  }

  private static List<Integer> smallest(List<List<Integer>> groups) {
    return Collections.min(groups, Comparator.comparingInt(List::size));
  }
}
