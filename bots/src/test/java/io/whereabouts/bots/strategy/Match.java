package io.whereabouts.bots.strategy;

import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.List;

/** One seat's strategy against honest others, on deals that do not depend on the strategy. */
record Match(Mechanism mechanism, Street street, Payoff payoff, int players) {
  record Decision(Situation situation, Interval report, Exact loss) {}

  List<Decision> play(String name, int rounds) {
    Strategy strategy = Strategies.builtIn().find(name).orElseThrow().create();
    Setting setting = Setting.of(street);
    Deck deck =
        new Deck(
            street,
            Deck.Centres.UNIFORM,
            Deck.Widths.RANDOM,
            Deck.Locations.UNIFORM,
            Deck.readableStep(street));
    List<PastRound> history = new ArrayList<>();
    List<Decision> decisions = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      Deal deal = deck.deal("match", round, 0);
      Situation situation =
          Situation.builder(setting, deal.known())
              .round(round)
              .mechanism(mechanism)
              .payoff(payoff)
              .groupSize(players)
              .history(List.copyOf(history))
              .seed(round)
              .build();
      Play own = new Play(deal.known(), deal.location(), strategy.report(situation));
      List<Play> plays = new ArrayList<>(List.of(own));
      for (int seat = 1; seat < players; seat++) {
        Deal other = deck.deal("match", round, seat);
        plays.add(new Play(other.known(), other.location(), other.known()));
      }
      GroupScore group = Scoring.score(mechanism, setting, plays);
      PlayerScore score = group.players().get(0);
      List<Play> others = plays.subList(1, players);
      history.add(
          PastRound.builder(setting, own, score, group.facility())
              .round(round)
              .mechanism(mechanism)
              .others(
                  others.stream().map(Play::report).toList(),
                  others.stream().map(Play::location).toList())
              .build());
      decisions.add(new Decision(situation, own.report(), payoff.loss(score)));
    }
    return decisions;
  }
}
