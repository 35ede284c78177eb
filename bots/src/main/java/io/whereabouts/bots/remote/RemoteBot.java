package io.whereabouts.bots.remote;

import io.grpc.Status;
import io.whereabouts.bots.kit.Situations;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;

/** One strategy in one seat of a session on a server. It is for one thread at a time. */
public final class RemoteBot {
  private final PlayerClient player;
  private final Strategy strategy;
  private final long seed;
  private final Mechanisms mechanisms;

  private RemoteBot(PlayerClient player, Strategy strategy, long seed, Mechanisms mechanisms) {
    this.mechanisms = mechanisms;
    this.player = player;
    this.strategy = strategy;
    this.seed = seed;
  }

  /**
   * Takes a seat, labelled as a program's.
   *
   * @param strategyName what the host and the export call the strategy
   * @param seed with the seat and the round, it fixes the strategy's random choices
   */
  public static RemoteBot join(
      WhereaboutsClient client, String code, String strategyName, Strategy strategy, long seed)
      throws InterruptedException {
    return new RemoteBot(
        client.joinAsBot(code, "", strategyName), strategy, seed, Mechanisms.builtIn());
  }

  /** This bot, able to tell its strategy how these mechanisms work as well as the built-in ones. */
  public RemoteBot knowing(Mechanisms known) {
    return new RemoteBot(player, strategy, seed, known);
  }

  /**
   * Plays until the session is finished or the host removes the bot. A report that comes too late
   * only costs the round.
   *
   * @throws RefusedException if the strategy makes a report that is not allowed
   */
  public void play() throws InterruptedException {
    try {
      player.watch(new Turns());
    } catch (RefusedException e) {
      if (e.status() != Status.Code.PERMISSION_DENIED) {
        throw e;
      }
    }
  }

  private final class Turns implements PlayerListener {
    private final List<RoundResult> history = new ArrayList<>();
    private int reported;
    private int readied;

    @Override
    public void onResult(RoundResult result) {
      history.add(result);
    }

    @Override
    public void onView(PlayerView view) throws InterruptedException {
      if (!view.hasTurn() || view.getRemoved()) {
        return;
      }
      int round = view.getProgress().getRound();
      Phase phase = view.getProgress().getPhase();
      try {
        if (phase == Phase.PHASE_REPORT && reported < round && !view.getTurn().hasReport()) {
          reported = round;
          long decision = new Dice(Long.toString(seed), "remote bot", round, view.getSeat()).next();
          Situation situation = Situations.of(view, history, decision, mechanisms);
          player.submit(
              round, Wire.toProto(Wire.fitted(strategy.report(situation), view.getRules())));
        } else if (phase == Phase.PHASE_REVEAL && !view.getTurn().getReady() && readied < round) {
          readied = round;
          player.ready(round);
        }
      } catch (RefusedException e) {
        if (e.status() != Status.Code.FAILED_PRECONDITION
            && e.status() != Status.Code.ALREADY_EXISTS) {
          throw e;
        }
      }
    }

    @Override
    public void onConnectionLost() {
      // A server need not store who was ready, so after a restart it is told again.
      readied = 0;
    }
  }
}
