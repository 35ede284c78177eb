package io.whereabouts.bots.remote;

import io.grpc.Status;
import io.whereabouts.bots.kit.Situations;
import io.whereabouts.bots.kit.TaskAnswers;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.UnreachableException;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One strategy in one seat of a session on a server. It is for one thread at a time. */
public final class RemoteBot {
  private static final System.Logger LOG = System.getLogger(RemoteBot.class.getName());

  private final PlayerClient player;
  private final Supplier<Strategy> strategies;
  private final long seed;
  private final Mechanisms mechanisms;
  private @Nullable Receipt receipt;

  private RemoteBot(
      PlayerClient player, Supplier<Strategy> strategies, long seed, Mechanisms mechanisms) {
    this.mechanisms = mechanisms;
    this.player = player;
    this.strategies = strategies;
    this.seed = seed;
  }

  /**
   * Takes a seat, labelled as a program's. In an experiment the bot consents, and takes the quiz.
   *
   * @param code a session's code, or an entrant's token
   * @param strategyName what the host and the export call the strategy
   * @param strategies makes a bot for the session, or a fresh one for each match of a tournament
   * @param seed with the seat and the round, it fixes the strategy's random choices
   */
  public static RemoteBot join(
      WhereaboutsClient client,
      String code,
      String strategyName,
      Supplier<Strategy> strategies,
      long seed)
      throws InterruptedException {
    JoinRequest request =
        JoinRequest.newBuilder()
            .setCode(code)
            .setBot(true)
            .setSubject(true)
            .setStrategy(strategyName)
            .build();
    return seated(client.joinWith(request), strategies, seed);
  }

  /** Plays a seat that was taken for a program: with an ID, say, or at a lab computer. */
  public static RemoteBot seated(PlayerClient player, Supplier<Strategy> strategies, long seed) {
    return new RemoteBot(player, strategies, seed, Mechanisms.builtIn());
  }

  /**
   * A bot's whole main method. The arguments are the server's address and a token or code, and
   * without them it reads WHEREABOUTS_SERVER and WHEREABOUTS_TOKEN. On failure it says why and
   * exits.
   */
  @SuppressWarnings("SystemExitOutsideMain")
  public static void run(String[] args, Supplier<Strategy> strategies) throws InterruptedException {
    String server = args.length == 2 ? args[0] : System.getenv("WHEREABOUTS_SERVER");
    String token = args.length == 2 ? args[1] : System.getenv("WHEREABOUTS_TOKEN");
    if (server == null || token == null) {
      System.err.println("Give the server's address, and your token or a session's code.");
      System.exit(2);
      return;
    }
    try (WhereaboutsClient client = WhereaboutsClient.connect(server)) {
      join(client, token, "java", strategies, new SplittableRandom().nextLong()).play();
    } catch (RefusedException | UnreachableException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  /** This bot, able to tell its strategy how these mechanisms work as well as the built-in ones. */
  public RemoteBot knowing(Mechanisms known) {
    return new RemoteBot(player, strategies, seed, known);
  }

  /**
   * Plays until the session is finished or the host removes the bot. A report that comes too late
   * only costs the round. So does a strategy that throws, hangs or breaks the rules in a
   * tournament.
   *
   * @throws RefusedException if the strategy makes a report that a session does not allow
   */
  public void play() throws InterruptedException {
    try {
      SubjectView last = player.watch(new Turns()).getSubject();
      receipt = last.hasReceipt() ? last.getReceipt() : null;
    } catch (RefusedException e) {
      if (e.status() != Status.Code.PERMISSION_DENIED) {
        throw e;
      }
    }
  }

  /** Once it has played an experiment: how its part ended, and what a person would be paid. */
  public Optional<Receipt> receipt() {
    return Optional.ofNullable(receipt);
  }

  private final class Turns implements PlayerListener {
    private final BotSubject subject = new BotSubject(player.asSubject(), mechanisms);
    private List<RoundResult> history = new ArrayList<>();
    private @Nullable Thinker bot;
    private int matchStart;
    private int reported;
    private int readied;

    @Override
    public void onResult(RoundResult result) {
      history.add(result);
    }

    @Override
    public void onView(PlayerView view) throws InterruptedException {
      if (view.getRemoved()) {
        return;
      }
      try {
        subject.onView(view.getSubject());
        if (view.hasTurn()) {
          takeTurn(view);
        }
      } catch (RefusedException e) {
        if (e.status() != Status.Code.FAILED_PRECONDITION
            && e.status() != Status.Code.ALREADY_EXISTS) {
          throw e;
        }
      }
    }

    private void takeTurn(PlayerView view) throws InterruptedException {
      int round = view.getProgress().getRound();
      Phase phase = view.getProgress().getPhase();
      if (phase == Phase.PHASE_REPORT && view.getProgress().getHomework().getClosed()) {
        // The round stays open for an extension, so a report that came too late is made again.
        reported = 0;
      } else if (phase == Phase.PHASE_REPORT && reported < round && !view.getTurn().hasReport()) {
        reported = round;
        report(view);
      } else if (phase == Phase.PHASE_REVEAL && !view.getTurn().getReady() && readied < round) {
        readied = round;
        player.ready(round);
      }
    }

    private void report(PlayerView view) throws InterruptedException {
      Progress progress = view.getProgress();
      if (bot == null || matchStart != progress.getMatchStart()) {
        matchStart = progress.getMatchStart();
        bot = new Thinker(strategies);
        history =
            new ArrayList<>(
                history.stream().filter(result -> result.getRound() >= matchStart).toList());
      }
      Situation situation =
          Situations.of(
              view,
              history,
              new Dice(Long.toString(seed), "remote bot", progress.getRound(), view.getSeat())
                  .next(),
              mechanisms);
      if (matchStart == 0) {
        player.submit(
            TaskAnswers.submission(
                progress.getRound(),
                Wire.fitted(bot.report(situation), view.getRules()),
                view.getRules()));
        return;
      }
      try {
        player.submit(
            progress.getRound(),
            Wire.toProto(bot.reportWithin(progress.getMillisLeft(), situation)));
      } catch (ExecutionException e) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The strategy crashed, and loses the round.",
            e.getCause());
        player.giveUp(progress.getRound());
      } catch (TimeoutException e) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The strategy ran out of time, and loses the rest of the match.");
      } catch (RefusedException e) {
        if (e.status() != Status.Code.INVALID_ARGUMENT) {
          throw e;
        }
        LOG.log(System.Logger.Level.WARNING, e.getMessage());
      }
    }

    @Override
    public void onConnectionLost() {
      // A server need not store who was ready, so after a restart it is told again.
      readied = 0;
    }
  }
}
