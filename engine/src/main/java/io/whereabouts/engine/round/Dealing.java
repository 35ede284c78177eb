package io.whereabouts.engine.round;

import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.RoundOpened;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Fills a {@link Lineup} with bots, and deals it. */
public final class Dealing {
  private final Cohort cohort;
  private final Lineup lineup;
  private final int round;
  private final String fillWith;

  /** For the cohort's next round. */
  public Dealing(SessionState state, Cohort cohort) {
    this.cohort = cohort;
    lineup = state.format().nextLineup(cohort);
    round = cohort.round().number() + 1;
    fillWith = cohort.schedule().of(round).block().getFillWith();
  }

  /** The strategy of each bot that must be seated before {@link #deal}. */
  List<String> missingFillers() {
    int gaps = lineup.groups().stream().mapToInt(lineup::botsWith).sum();
    return Collections.nCopies(Math.max(0, gaps - fillers().size()), fillWith);
  }

  /** Call it once. */
  public RoundOpened deal() {
    Iterator<Seat> fillers = fillers().iterator();
    RoundOpened.Builder opened = RoundOpened.newBuilder().setRound(round);
    for (List<Integer> players : lineup.groups()) {
      List<Integer> seats = new ArrayList<>(players);
      for (int gap = lineup.botsWith(players); gap > 0; gap--) {
        seats.add(fillers.next().number());
      }
      Collections.sort(seats);
      DealtGroup.Builder group = opened.addGroupsBuilder();
      seats.forEach(seat -> group.addHands(lineup.handOf(seat).setSeat(seat)));
    }
    return opened.build();
  }

  private List<Seat> fillers() {
    return cohort.seats().stream()
        .filter(seat -> seat.isFiller() && !seat.isRemoved() && seat.strategy().equals(fillWith))
        .toList();
  }
}
