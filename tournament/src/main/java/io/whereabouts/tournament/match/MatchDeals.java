package io.whereabouts.tournament.match;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.deal.Drift;
import java.util.stream.IntStream;

/** One group's deals for every round of a match. Several line-ups can play the same deals. */
final class MatchDeals {
  final BlockRules book;

  /** By round and then seat, as are the seeds of the bots' random choices. */
  final Deal[][] hands;

  final long[][] seeds;

  /** By round; 0 where there is no lottery. */
  final int[] draws;

  /** The key fixes the deals and the bots' random choices, and neither tells of the other. */
  MatchDeals(BlockRules book, String key) {
    this.book = book;
    Deck deck = book.deck();
    Drift drift = book.drift().orElse(null);
    hands = new Deal[book.block().getRounds()][book.block().getGroupSize()];
    seeds = new long[hands.length][hands[0].length];
    draws = IntStream.rangeClosed(1, hands.length).map(round -> book.draw(key, round, 0)).toArray();
    Dice dice = new Dice(key, "bots", 0, 0);
    for (int round = 0; round < hands.length; round++) {
      for (int seat = 0; seat < hands[round].length; seat++) {
        hands[round][seat] =
            drift == null || round == 0
                ? deck.deal(key, round + 1, seat + 1)
                : drift.after(hands[round - 1][seat].known(), key, round + 1, seat + 1);
        seeds[round][seat] = dice.next();
      }
    }
  }
}
