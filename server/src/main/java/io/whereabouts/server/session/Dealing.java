package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.server.plan.Rulebook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Works out the next round's groups and deals. They follow from the seed and the log so far. */
final class Dealing {
  private final State state;
  private final int round;
  private final Rulebook book;
  private final List<List<Integer>> groups;

  Dealing(State state) {
    this.state = state;
    round = state.round.number + 1;
    book = state.schedule.of(round);
    groups = Matching.next(state);
  }

  /** The strategy of each bot that must be seated before {@link #deal}. */
  List<String> missingFillers() {
    int gaps = groups.stream().mapToInt(this::gapIn).sum();
    return Collections.nCopies(Math.max(0, gaps - fillers().size()), book.block().getFillWith());
  }

  RoundOpened deal() {
    Iterator<Seat> fillers = fillers().iterator();
    Deck deck = book.deck();
    RoundOpened.Builder opened = RoundOpened.newBuilder().setRound(round);
    for (List<Integer> players : groups) {
      List<Integer> seats = new ArrayList<>(players);
      for (int gap = gapIn(players); gap > 0; gap--) {
        seats.add(fillers.next().number);
      }
      Collections.sort(seats);
      DealtGroup.Builder group = DealtGroup.newBuilder();
      for (int seat : seats) {
        Deal deal = deck.deal(state.plan().getSeed(), round, seat);
        group.addHands(
            Hand.newBuilder()
                .setSeat(seat)
                .setKnown(Units.span(deal.known()))
                .setLocation(deal.location().millionths()));
      }
      opened.addGroups(group);
    }
    return opened.build();
  }

  private int gapIn(List<Integer> players) {
    return book.block().getFillWith().isEmpty()
        ? 0
        : Math.max(0, book.block().getGroupSize() - players.size());
  }

  private List<Seat> fillers() {
    return state.roster.all().stream()
        .filter(
            seat ->
                seat.isFiller()
                    && !seat.removed
                    && seat.strategy.equals(book.block().getFillWith()))
        .toList();
  }
}
