package io.whereabouts.engine.training;

import io.whereabouts.bots.strategy.PastRound;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One group's game. Seats are numbered from 0, with the caller's agents first. */
final class TrainingGame {
  /** A scored round. The draw is 0 where there is no lottery. */
  record Round(List<Play> plays, int draw, Placement placement) {}

  /** Placements are not kept, since they take more memory than the plays do. */
  private record Kept(List<Play> plays, int draw) {}

  private final TrainingRules rules;
  private final Dice dealDice;
  private final Dice lotteryDice;
  private final SplittableRandom opponentSeeds;
  private final List<Strategy> opponents;
  private final List<Kept> past = new ArrayList<>();
  private final Deal[] hands;

  /** Each use of chance has its own generator, so that other opponents meet the same deals. */
  TrainingGame(TrainingRules rules, SplittableRandom random) {
    this.rules = rules;
    dealDice = new Dice(random.split());
    lotteryDice = new Dice(random.split());
    opponentSeeds = random;
    opponents = rules.opponents.stream().map(Strategies.Entry::create).toList();
    hands = new Deal[rules.players()];
    deal();
  }

  /** In the round that is open. */
  Interval known(int seat) {
    return hands[seat].known();
  }

  /** Scores the open round with the agents' reports, and deals the next. */
  Round play(List<Interval> reports) {
    List<Play> plays = new ArrayList<>(hands.length);
    for (int seat = 0; seat < hands.length; seat++) {
      Interval report =
          seat < rules.agents
              ? reports.get(seat)
              : opponents.get(seat - rules.agents).report(situation(seat));
      plays.add(new Play(hands[seat].known(), hands[seat].location(), report));
    }
    int draws = rules.book.rules().getDraws();
    int draw = draws == 0 ? 0 : 1 + (int) lotteryDice.upTo(draws - 1L);
    if (!opponents.isEmpty()) {
      past.add(new Kept(plays, draw));
    }
    deal();
    return new Round(plays, draw, place(plays, draw));
  }

  private Placement place(List<Play> plays, int draw) {
    return new Placement(rules.book.mechanism(), rules.book.setting(draw), plays);
  }

  private void deal() {
    for (int seat = 0; seat < hands.length; seat++) {
      hands[seat] =
          rules.drift == null || hands[seat] == null
              ? rules.deck.deal(dealDice, dealDice)
              : rules.drift.after(known(seat), dealDice, dealDice);
    }
  }

  private Situation situation(int seat) {
    Situation.Builder situation = Situation.builder(rules.book.setting(), known(seat));
    if (rules.drift != null) {
      situation.drift(rules.drift.most());
    }
    return situation
        .round(past.size() + 1)
        .mechanism(rules.book.mechanism())
        .payoff(rules.payoff)
        .step(rules.deck.step())
        .groupSize(hands.length)
        .othersKnown(rules.book.rules().getShowsIntervals() ? othersKnown(seat) : List.of())
        .history(history(seat))
        .seed(opponentSeeds.nextLong())
        .build();
  }

  private List<Interval> othersKnown(int seat) {
    return IntStream.range(0, hands.length)
        .filter(other -> other != seat)
        .mapToObj(this::known)
        .sorted(
            Comparator.<Interval, Exact>comparing(Interval::midpoint).thenComparing(Interval::low))
        .toList();
  }

  /** Each round is made only if the strategy looks at it. */
  private List<PastRound> history(int seat) {
    int rounds = past.size();
    return new AbstractList<>() {
      @Override
      public int size() {
        return rounds;
      }

      @Override
      public PastRound get(int index) {
        return revealed(Objects.checkIndex(index, rounds), seat);
      }
    };
  }

  private PastRound revealed(int index, int seat) {
    Kept round = past.get(index);
    Placement placement = place(round.plays, round.draw);
    List<Play> others = new ArrayList<>(round.plays);
    Play own = others.remove(seat);
    others.sort(Comparator.comparing(Play::location));
    return PastRound.builder(
            rules.book.setting(round.draw), own, placement.scoreOf(seat), placement.facility())
        .round(index + 1)
        .mechanism(rules.book.mechanism())
        .others(
            others.stream().map(play -> Objects.requireNonNull(play.report())).toList(),
            others.stream().map(Play::location).toList())
        .build();
  }
}
