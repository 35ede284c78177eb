package io.whereabouts.engine.session;

import io.whereabouts.bots.kit.Situations;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.view.Views;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.street.Interval;

/** Works out what a built-in strategy reports from a seat. */
final class BotReports {
  private BotReports() {}

  /** The bot is made afresh and shown what a remote one would be, so a restart cannot change it. */
  static Interval of(SessionState state, Seat seat, long now) {
    return of(state, seat, seat.strategy(), now);
  }

  /** The same, by a strategy that need not be the seat's own. */
  static Interval of(SessionState state, Seat seat, String strategy, long now) {
    long seed =
        new Dice(
                state.plan().getSeed(), "bot", state.cohortOf(seat).round().number(), seat.number())
            .next();
    Views views = new Views(state, now);
    PlayerView view = views.player(seat.number());
    Situation situation = Situations.of(view, views.results(seat), seed, state.mechanisms());
    return Wire.fitted(
        Strategies.builtIn().find(strategy).orElseThrow().create().report(situation),
        view.getRules());
  }
}
