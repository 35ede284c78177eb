package io.whereabouts.engine.classroom;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.Standing;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The ranking of some of a class by points. Equal points share a rank. */
final class Standings {
  private static final int SHOWN = 10;

  private final Roster roster;
  private final Predicate<Seat> included;
  private int[] rankBySeat = new int[0];
  private int ranked;
  private List<Standing> best = List.of();

  Standings(Roster roster, Predicate<Seat> included) {
    this.roster = roster;
    this.included = included;
  }

  void update() {
    List<Seat> order =
        roster.all().stream()
            .filter(seat -> seat.isPlayer() && included.test(seat) && !seat.rounds().isEmpty())
            .sorted(Comparator.comparingLong(seat -> -seat.points()))
            .toList();
    rankBySeat = new int[roster.all().size() + 1];
    for (int i = 0; i < order.size(); i++) {
      boolean tied = i > 0 && order.get(i - 1).points() == order.get(i).points();
      rankBySeat[order.get(i).number()] = tied ? rankOf(order.get(i - 1)) : i + 1;
    }
    ranked = order.size();
    best =
        order.stream()
            .limit(SHOWN)
            .map(
                seat ->
                    Standing.newBuilder()
                        .setRank(rankOf(seat))
                        .setName(seat.name())
                        .setBot(seat.isBot())
                        .setPoints(Conversions.result(seat.points()))
                        .build())
            .toList();
  }

  /** From 1; 0 for a seat that has no rank. */
  int rankOf(Seat seat) {
    return seat.number() < rankBySeat.length ? rankBySeat[seat.number()] : 0;
  }

  int ranked() {
    return ranked;
  }

  List<Standing> best() {
    return best;
  }
}
