package io.whereabouts.server.session;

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

/** Puts the players of an ordinary session's next round into groups, before any bots fill them. */
final class Matching {
  private Matching() {}

  static List<List<Integer>> next(State state) {
    int round = state.whole.round.number + 1;
    Block block = state.whole.schedule.of(round).block();
    List<Integer> players =
        state.roster.all().stream().filter(Seat::isPlayer).map(seat -> seat.number).toList();
    if (block.getGroupSize() == 0) {
      return List.of(players);
    }
    Dice dice = new Dice(state.plan().getSeed(), "groups", round, 0);
    boolean filled = !block.getFillWith().isEmpty();
    if (round == 1
        || block.getRematch()
        || block.getGroupSize() != state.whole.book().block().getGroupSize()) {
      List<Integer> order = dice.shuffled(players);
      return filled
          ? inFullGroups(order, block.getGroupSize())
          : inEvenGroups(order, block.getGroupSize());
    }
    List<List<Integer>> before =
        state.whole.round.groups.stream()
            .map(
                group ->
                    group.getHandsList().stream()
                        .map(Hand::getSeat)
                        .filter(seat -> state.roster.get(seat).isPlayer())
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

  /** Only the last group is short, so that bots touch as few people's data as can be. */
  static List<List<Integer>> inFullGroups(List<Integer> players, int size) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int first = 0; first < players.size(); first += size) {
      groups.add(new ArrayList<>(players.subList(first, Math.min(first + size, players.size()))));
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
      groups.addAll(filled ? inFullGroups(newcomers, size) : inEvenGroups(newcomers, size));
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
