package io.whereabouts.server.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Design;
import io.whereabouts.server.plan.Rulebook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Works out the next round's groups and deals. They follow from the seed and the log so far. */
final class Dealing {
  private final State state;
  private final Cohort cohort;
  private final int round;
  private final Rulebook book;
  private final String seed;
  private final List<List<Integer>> groups;

  Dealing(State state, Cohort cohort) {
    this.state = state;
    this.cohort = cohort;
    round = cohort.round.number + 1;
    book = cohort.schedule.of(round);
    seed =
        state.plan().getSeed()
            + (cohort.number == 0
                ? ""
                : state.experiment().getCommonDeals()
                    ? "/common/" + cohort.replicate
                    : "/group/" + cohort.number);
    groups = cohort.number == 0 ? Matching.next(state) : byPosition();
  }

  /** The strategy of each bot that must be seated before {@link #deal}. */
  List<String> missingFillers() {
    int gaps = groups.stream().mapToInt(this::gapIn).sum();
    return Collections.nCopies(Math.max(0, gaps - fillers().size()), book.block().getFillWith());
  }

  RoundOpened deal() {
    Iterator<Seat> fillers = fillers().iterator();
    Deck deck = book.deck();
    int written = cohort.schedule.asWritten(round);
    // A matching group is dealt by position, with its bots last, so that another can get the same.
    Map<Integer, Integer> positions = new HashMap<>();
    cohort.positions.forEach(seat -> positions.put(seat.number, positions.size() + 1));
    RoundOpened.Builder opened = RoundOpened.newBuilder().setRound(round);
    for (List<Integer> players : groups) {
      List<Integer> seats = new ArrayList<>(players);
      for (int gap = gapIn(players); gap > 0; gap--) {
        seats.add(fillers.next().number);
      }
      Collections.sort(seats);
      DealtGroup.Builder group = opened.addGroupsBuilder();
      for (int seat : seats) {
        positions.putIfAbsent(seat, positions.size() + 1);
        group.addHands(
            hand(deck, written, cohort.number == 0 ? seat : requireNonNull(positions.get(seat)))
                .setSeat(seat));
      }
    }
    return opened.build();
  }

  private Hand.Builder hand(Deck deck, int written, int place) {
    if (state.experiment().getTableDealsCount() > 0) {
      return state.experiment().getTableDeals(written - 1).getHands(place - 1).toBuilder();
    }
    Deal deal = deck.deal(seed, written, place);
    return Hand.newBuilder()
        .setKnown(Units.span(deal.known()))
        .setLocation(deal.location().millionths());
  }

  /** A matching group's groups. The place of somebody who has left stays empty. */
  private List<List<Integer>> byPosition() {
    Block block = book.block();
    List<Integer> order = IntStream.range(0, cohort.positions.size()).boxed().toList();
    if (block.getPerfectStranger()) {
      int met =
          (int)
              cohort.scored.stream()
                  .filter(earlier -> earlier.book().block().getPerfectStranger())
                  .count();
      order =
          state.experiment().getTreatments(cohort.treatment).getMeetings(met).getPositionsList();
    } else if (block.getRematch()) {
      order = new Dice(seed, "groups", cohort.schedule.asWritten(round), 0).shuffled(order);
    }
    return Matching.inFullGroups(order, Design.peoplePerGroup(block, order.size())).stream()
        .map(
            group ->
                group.stream()
                    .map(cohort.positions::get)
                    .filter(seat -> !seat.removed)
                    .map(seat -> seat.number)
                    .toList())
        .filter(group -> !group.isEmpty())
        .toList();
  }

  private int gapIn(List<Integer> players) {
    Block block = book.block();
    return cohort.number > 0 || block.getFillWith().isEmpty()
        ? block.getGroupBots()
        : Math.max(0, block.getGroupSize() - players.size());
  }

  private List<Seat> fillers() {
    return cohort.fillers.stream()
        .filter(seat -> !seat.removed && seat.strategy.equals(book.block().getFillWith()))
        .toList();
  }
}
