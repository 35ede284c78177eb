package io.whereabouts.server.tournament;

import io.whereabouts.bots.strategy.PastRound;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.server.plan.Rulebook;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One group's deals for all its rounds, which any number of line-ups can play. */
final class Match {
  /** How one seat fared: means over the rounds, and counts of its faults. */
  record Result(double loss, double groupCost, int timeouts, int crashes, int invalid) {}

  private final Rulebook book;
  private final Payoff payoff;
  private final Deal[][] deals;
  private final long[][] seeds;

  /** The key fixes the deals and the bots' random choices, and neither tells of the other. */
  Match(Rulebook book, String key) {
    this.book = book;
    payoff = book.payoff();
    Deck deck = book.deck();
    deals = new Deal[book.block().getRounds()][book.block().getGroupSize()];
    seeds = new long[deals.length][deals[0].length];
    Dice dice = new Dice(key, "bots", 0, 0);
    for (int round = 0; round < deals.length; round++) {
      for (int seat = 0; seat < deals[round].length; seat++) {
        deals[round][seat] = deck.deal(key, round + 1, seat + 1);
        seeds[round][seat] = dice.next();
      }
    }
  }

  /**
   * Plays every round, and shows each one's plays to the watcher. A fault loses the length of the
   * street.
   */
  Result play(List<Bot> bots, int watched, Consumer<List<Play>> watcher)
      throws InterruptedException {
    List<List<Play>> played = new ArrayList<>();
    List<GroupScore> scores = new ArrayList<>();
    double loss = 0;
    double groupCost = 0;
    for (int round = 0; round < deals.length; round++) {
      List<Play> plays = new ArrayList<>(bots.size());
      for (int seat = 0; seat < bots.size(); seat++) {
        Deal deal = deals[round][seat];
        Situation situation =
            Situation.builder(book.setting(), deal.known())
                .round(round + 1)
                .mechanism(book.mechanism())
                .payoff(payoff)
                .step(Exact.ofMillionths(book.block().getStep()))
                .groupSize(bots.size())
                .history(history(played, scores, seat))
                .seed(seeds[round][seat])
                .build();
        plays.add(new Play(deal.known(), deal.location(), bots.get(seat).report(situation)));
      }
      GroupScore score = Scoring.score(book.mechanism(), book.setting(), plays);
      played.add(plays);
      scores.add(score);
      watcher.accept(plays);
      loss +=
          (plays.get(watched).report() == null
                  ? book.setting().street().length()
                  : payoff.loss(score.players().get(watched)))
              .toDouble();
      groupCost += score.average().cost().toDouble();
    }
    int[] faults = bots.get(watched).faults;
    return new Result(
        loss / deals.length, groupCost / deals.length, faults[0], faults[1], faults[2]);
  }

  /** The rounds so far as a reveal shows them, each made only if the strategy looks. */
  private List<PastRound> history(List<List<Play>> played, List<GroupScore> scores, int seat) {
    int rounds = played.size();
    return new AbstractList<>() {
      @Override
      public int size() {
        return rounds;
      }

      @Override
      public PastRound get(int index) {
        List<Play> others = new ArrayList<>(played.get(Objects.checkIndex(index, rounds)));
        Play own = others.remove(seat);
        others.sort(Comparator.comparing(Play::location));
        return PastRound.builder(
                book.setting(),
                own,
                scores.get(index).players().get(seat),
                scores.get(index).facility())
            .round(index + 1)
            .mechanism(book.mechanism())
            .others(
                others.stream().flatMap(play -> Stream.ofNullable(play.report())).toList(),
                others.stream().map(Play::location).toList())
            .build();
      }
    };
  }
}
