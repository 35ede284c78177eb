package io.whereabouts.engine.round;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.puzzle.Puzzle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Fills a {@link Lineup} with bots, and deals it. */
public final class Dealing {
  private static final int MOST_OTHERS_IN_A_PUZZLE = 8;
  private static final int OTHERS_WHERE_ALL_PLAY = 4;

  private final Cohort cohort;
  private final Lineup lineup;
  private final int round;
  private final String fillWith;
  private final BlockRules book;
  private final String seed;

  /** For the cohort's next round. */
  public Dealing(SessionState state, Cohort cohort) {
    this.cohort = cohort;
    lineup = state.format().nextLineup(cohort);
    round = cohort.round().number() + 1;
    book = cohort.schedule().of(round);
    fillWith = book.block().getFillWith();
    seed = state.plan().getSeed();
  }

  /** The strategy of each bot that must be seated before {@link #deal}. */
  List<String> missingFillers() {
    int gaps =
        book.block().getPuzzles() ? 0 : lineup.groups().stream().mapToInt(lineup::botsWith).sum();
    return Collections.nCopies(Math.max(0, gaps - fillers().size()), fillWith);
  }

  /** Call it once. */
  public RoundOpened deal() {
    if (book.block().getPuzzles()) {
      return puzzles();
    }
    Iterator<Seat> fillers = fillers().iterator();
    RoundOpened.Builder opened = RoundOpened.newBuilder().setRound(round);
    for (List<Integer> players : lineup.groups()) {
      List<Integer> seats = new ArrayList<>(players);
      for (int gap = lineup.botsWith(players); gap > 0; gap--) {
        seats.add(fillers.next().number());
      }
      Collections.sort(seats);
      int draw = lineup.drawOf(opened.getGroupsCount());
      DealtGroup.Builder group = opened.addGroupsBuilder().setDraw(draw);
      seats.forEach(seat -> group.addHands(lineup.handOf(seat).setSeat(seat)));
    }
    return opened.build();
  }

  /** A puzzle for each player, each in a group of one. */
  private RoundOpened puzzles() {
    int size = book.block().getGroupSize();
    int others = size < 2 ? OTHERS_WHERE_ALL_PLAY : Math.min(size - 1, MOST_OTHERS_IN_A_PUZZLE);
    Deck deck = book.deck();
    RoundOpened.Builder opened = RoundOpened.newBuilder().setRound(round);
    for (int seat : lineup.groups().stream().flatMap(List::stream).sorted().toList()) {
      // It is seen before the reveal, so it is made without regard to its draw.
      Puzzle puzzle =
          Puzzle.draw(
              book.mechanism(),
              book.setting(),
              deck,
              book.block().getPointReports(),
              others,
              seed + "/puzzle/" + round + "/" + seat);
      opened
          .addGroupsBuilder()
          .setDraw(book.draw(seed, round, seat))
          .addHands(Conversions.hand(puzzle.deal()).setSeat(seat))
          .addAllGiven(puzzle.others().stream().map(Conversions::span).toList());
    }
    return opened.build();
  }

  private List<Seat> fillers() {
    return cohort.seats().stream()
        .filter(seat -> seat.isFiller() && !seat.isRemoved() && seat.strategy().equals(fillWith))
        .toList();
  }
}
