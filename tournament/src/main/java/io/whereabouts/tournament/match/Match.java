package io.whereabouts.tournament.match;

import io.whereabouts.bots.strategy.PastRound;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.KnownIntervals;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tournament.entrant.Answer;
import io.whereabouts.tournament.entrant.MatchPlayer;
import io.whereabouts.tournament.entrant.UntrustedPlayer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One line-up playing one set of deals. Seats are numbered from 0. */
final class Match {
  final List<MatchPlayer> bots;

  /** The rounds so far. */
  final List<List<Play>> played = new ArrayList<>();

  private final MatchDeals deals;
  private final BlockRules book;
  private final Payoff payoff;
  private final Exact step;
  private final List<Placement> scores = new ArrayList<>();
  private final Situation[] situations;

  Match(MatchDeals deals, List<MatchPlayer> bots) {
    this.deals = deals;
    this.bots = bots;
    book = deals.book;
    payoff = book.payoff();
    step = Exact.ofMillionths(book.block().getStep());
    situations = new Situation[bots.size()];
  }

  /** Plays matches of equal length in step: none reveals a round until all have had its reports. */
  static void playTogether(List<Match> matches) throws InterruptedException {
    while (!matches.isEmpty() && matches.get(0).played.size() < matches.get(0).deals.hands.length) {
      matches.forEach(Match::ask);
      for (Match match : matches) {
        match.score();
      }
      matches.forEach(Match::reveal);
    }
  }

  /** How a seat fared. A round with no report loses the length of the street. */
  synchronized SidePlayed resultOf(int seat) {
    double loss = 0;
    double groupCost = 0;
    for (int round = 0; round < played.size(); round++) {
      loss +=
          (played.get(round).get(seat).report() == null
                  ? book.setting().street().length()
                  : payoff.loss(scores.get(round).scoreOf(seat)))
              .toDouble();
      double facility = scores.get(round).facility().toDouble();
      for (Play play : played.get(round)) {
        groupCost += Math.abs(play.location().toDouble() - facility) / bots.size();
      }
    }
    SidePlayed.Builder result =
        SidePlayed.newBuilder()
            .setLoss(loss / played.size())
            .setGroupCost(groupCost / played.size());
    if (bots.get(seat) instanceof UntrustedPlayer own) {
      result
          .setTimeouts(own.count(Answer.Fault.TIMEOUT))
          .setCrashes(own.count(Answer.Fault.CRASH))
          .setInvalid(own.count(Answer.Fault.INVALID));
    }
    for (MatchPlayer bot : bots) {
      if (bot instanceof UntrustedPlayer untrusted) {
        untrusted.answers.forEach(answer -> result.addAllReports(answer.numbers()));
      }
    }
    return result.build();
  }

  /**
   * The same, with what honesty would have given against the very same reports. Among entrants
   * nobody can play the match again in honesty's company, having seen its deals.
   */
  synchronized SidePlayed resultBesideHonesty(int seat) {
    double loss = 0;
    double groupCost = 0;
    for (int round = 0; round < played.size(); round++) {
      List<Play> plays = new ArrayList<>(played.get(round));
      Play own = plays.get(seat);
      plays.set(seat, new Play(own.known(), own.location(), own.known()));
      Placement honest = new Placement(book.mechanism(), book.setting(drawOf(round)), plays);
      loss += payoff.loss(honest.scoreOf(seat)).toDouble();
      double facility = honest.facility().toDouble();
      for (Play play : plays) {
        groupCost += Math.abs(play.location().toDouble() - facility) / bots.size();
      }
    }
    return resultOf(seat).toBuilder()
        .setHonestLoss(loss / played.size())
        .setHonestGroupCost(groupCost / played.size())
        .build();
  }

  /** The seat's fault in a round from 0, as a word, or empty. */
  String faultOf(int seat, int round) {
    return bots.get(seat) instanceof UntrustedPlayer own ? own.answers.get(round).label() : "";
  }

  /** The draw of a round from 0, or 0 where there is no lottery. */
  int drawOf(int round) {
    return deals.draws[round];
  }

  private void ask() {
    int round = played.size();
    KnownIntervals shown =
        book.block().getShowsIntervals()
            ? new KnownIntervals(
                Arrays.stream(deals.hands[round])
                    .map(deal -> Conversions.span(deal.known()))
                    .toList())
            : null;
    for (int seat = 0; seat < situations.length; seat++) {
      Situation.Builder situation =
          Situation.builder(book.setting(), deals.hands[round][seat].known())
              .round(round + 1)
              .mechanism(book.mechanism())
              .payoff(payoff)
              .step(step)
              .groupSize(bots.size())
              .history(history(seat))
              .seed(deals.seeds[round][seat]);
      if (book.block().hasDrift()) {
        situation.drift(Exact.ofMillionths(book.block().getDrift()));
      }
      if (shown != null) {
        situation.othersKnown(
            shown.without(Conversions.span(deals.hands[round][seat].known())).stream()
                .map(Conversions::interval)
                .toList());
      }
      situations[seat] = situation.build();
      bots.get(seat).ask(situations[seat]);
    }
  }

  private void score() throws InterruptedException {
    List<Play> plays = new ArrayList<>(situations.length);
    for (Deal deal : deals.hands[played.size()]) {
      plays.add(
          new Play(
              deal.known(),
              deal.location(),
              bots.get(plays.size()).report(situations[plays.size()])));
    }
    synchronized (this) {
      scores.add(new Placement(book.mechanism(), book.setting(drawOf(played.size())), plays));
      played.add(plays);
    }
  }

  private void reveal() {
    bots.forEach(
        bot -> bot.reveal(played.size(), played.get(played.size() - 1), drawOf(played.size() - 1)));
  }

  /** The rounds so far as a reveal shows them, each made only if the strategy looks. */
  private List<PastRound> history(int seat) {
    int rounds = played.size();
    return new AbstractList<>() {
      @Override
      public int size() {
        return rounds;
      }

      @Override
      public PastRound get(int index) {
        return past(Objects.checkIndex(index, rounds), seat);
      }
    };
  }

  /** A jar's thread may still be reading when its time is up and play has moved on. */
  private synchronized PastRound past(int index, int seat) {
    List<Play> others = new ArrayList<>(played.get(index));
    Play own = others.remove(seat);
    others.sort(Comparator.comparing(Play::location));
    return PastRound.builder(
            book.setting(drawOf(index)),
            own,
            scores.get(index).scoreOf(seat),
            scores.get(index).facility())
        .round(index + 1)
        .mechanism(book.mechanism())
        .others(
            others.stream().flatMap(play -> Stream.ofNullable(play.report())).toList(),
            others.stream().map(Play::location).toList())
        .build();
  }
}
