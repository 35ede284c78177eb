package io.whereabouts.client.terminal;

import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds views, typed lines and the server's answers to a {@link Game}, one at a time. */
final class GameLoop implements Game.Errands, PlayerListener {
  private static final long TICK_MILLIS = 200;
  private static final Set<Stage> NEED_BRIEFING =
      Set.of(
          Stage.STAGE_CONSENT, Stage.STAGE_INSTRUCTIONS, Stage.STAGE_QUIZ, Stage.STAGE_PRICE_LISTS);

  private interface Errand {
    void run() throws InterruptedException;
  }

  private interface Answer {
    Interval send() throws InterruptedException;
  }

  private final PlayerClient player;
  private final Screen screen;
  private final BlockingQueue<Consumer<Game>> events = new LinkedBlockingQueue<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            // A read from standard input cannot be interrupted, and must not keep the process up.
            Thread thread = new Thread(task, "terminal-player");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable PlayerView last;
  private int firstResultToShow;
  private Stage briefedAt = Stage.STAGE_UNSPECIFIED;

  GameLoop(PlayerClient player, Screen screen) {
    this.player = player;
    this.screen = screen;
  }

  TerminalPlayer.Ending run(String rejoinCommand) throws InterruptedException {
    PlayerView first = player.view();
    firstResultToShow = first.getLastResult().getRound();
    Game game = new Game(screen, this, first);
    game.show(page -> Pages.welcome(page, first, rejoinCommand));
    try {
      start(
          () -> {
            PlayerView end = player.watch(this);
            events.add(unused -> last = end);
          });
      while (last == null && game.proceed()) {
        Consumer<Game> event = events.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        if (event != null) {
          event.accept(game);
        }
      }
    } finally {
      screen.discardTyping();
      screen.prompt("");
      threads.shutdownNow();
      if (screen.isLive()) {
        // The line editor tidies the terminal as it stops; what is shown next must come after.
        threads.awaitTermination(1, TimeUnit.SECONDS);
      }
    }
    return sayGoodbye(game, rejoinCommand);
  }

  private TerminalPlayer.Ending sayGoodbye(Game game, String rejoinCommand) {
    PlayerView end = last;
    if (end == null) {
      String reason = game.reasonForLeaving();
      game.show(page -> Pages.rejoin(page.gap().say(Ink.STRONG, reason), rejoinCommand));
      return TerminalPlayer.Ending.LEFT;
    }
    if (end.getSubject().hasReceipt()) {
      game.show(page -> PayPages.receipt(page, end.getSubject()));
      return end.getRemoved() ? TerminalPlayer.Ending.REMOVED : TerminalPlayer.Ending.FINISHED;
    }
    if (end.getRemoved()) {
      game.show(page -> page.gap().say(Ink.ALERT, "The host has removed you from the session."));
      return TerminalPlayer.Ending.REMOVED;
    }
    game.show(page -> Pages.finish(page, end));
    return TerminalPlayer.Ending.FINISHED;
  }

  @Override
  public void onView(PlayerView view) throws InterruptedException {
    Stage stage = view.getSubject().getStage();
    if (stage != briefedAt && NEED_BRIEFING.contains(stage) && !view.getRemoved()) {
      briefedAt = stage;
      GetBriefingResponse briefing = player.asSubject().briefing();
      events.add(game -> game.onBriefing(briefing));
    }
    events.add(game -> game.onView(view));
  }

  @Override
  public void onResult(RoundResult result) {
    if (result.getRound() >= firstResultToShow) {
      WhatIfResponse best = betterReport(result);
      events.add(game -> game.onResult(result, best));
    }
  }

  /** The default instance if there is none, or the server will not say. */
  private WhatIfResponse betterReport(RoundResult result) {
    try {
      if (Comparison.hasBetterReport(result) && result.getRules().getWhatIf()) {
        return player.bestReport(result.getRound());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RefusedException e) {
      // The result is whole without it.
    }
    return WhatIfResponse.getDefaultInstance();
  }

  @Override
  public void onConnectionLost() {
    events.add(Game::onConnectionLost);
  }

  @Override
  public void onServerWaiting() {
    events.add(
        game ->
            game.show(
                page ->
                    page.say(
                        Ink.ALERT,
                        "The server is waiting for its disk or database. No time is lost.")));
  }

  @Override
  public void readLine() {
    start(
        () -> {
          Optional<String> line = screen.readLine();
          events.add(game -> line.ifPresentOrElse(game::onLine, game::onEndOfInput));
        });
  }

  @Override
  public void submit(SubmitRequest request) {
    send(request.getRound(), () -> player.submit(request));
  }

  @Override
  public void sendStep(List<Integer> step, Form.Call call) {
    start(
        () -> {
          try {
            call.on(player);
          } catch (RefusedException e) {
            events.add(game -> game.onStepRefused(step, e.getMessage()));
          }
        });
  }

  @Override
  public void sayNoLie(int round) {
    send(round, () -> player.sayNoLie(round));
  }

  private void send(int round, Answer answer) {
    start(
        () -> {
          try {
            Interval stored = answer.send();
            events.add(game -> game.onStored(round, stored));
          } catch (RefusedException e) {
            events.add(game -> game.onRefused(round, e.getMessage()));
          }
        });
  }

  @Override
  public void ready(int round) {
    start(
        () -> {
          try {
            player.ready(round);
          } catch (RefusedException overtaken) {
            // The session has moved on without the player, and the next view says how.
          }
        });
  }

  private void start(Errand errand) {
    threads.execute(
        () -> {
          try {
            errand.run();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          } catch (RuntimeException e) {
            events.add(
                unused -> {
                  throw e;
                });
          }
        });
  }
}
