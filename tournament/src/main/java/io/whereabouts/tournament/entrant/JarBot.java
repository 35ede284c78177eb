package io.whereabouts.tournament.entrant;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.rules.street.Interval;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a strategy from a jar on a separate thread. If it hangs, the thread is abandoned and the
 * strategy is not called again.
 */
public final class JarBot extends UntrustedPlayer {
  /** A thread that hangs does not keep the process alive. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("whereabouts-entrant").build());

  private final Entrant.Jar entrant;
  private final long patienceMillis;
  private @Nullable Strategy strategy;
  private boolean hung;

  public JarBot(Entrant.Jar entrant, BlockRules book) {
    this.entrant = entrant;
    patienceMillis = book.block().hasRoundMillis() ? book.block().getRoundMillis() : Long.MAX_VALUE;
  }

  @Override
  Answer answer(Situation situation) throws InterruptedException {
    if (hung) {
      return Answer.late(patienceMillis);
    }
    FutureTask<@Nullable Interval> decision = new FutureTask<>(() -> decide(situation));
    THREADS.execute(decision);
    try {
      Interval report = decision.get(patienceMillis, TimeUnit.MILLISECONDS);
      return report == null
          ? Answer.of(Answer.Fault.INVALID, "The report is missing.")
          : situation
              .street()
              .faultOf(report)
              .map(why -> Answer.of(Answer.Fault.INVALID, why))
              .orElseGet(() -> Answer.of(report));
    } catch (ExecutionException e) {
      return Answer.of(Answer.Fault.CRASH, "It threw " + e.getCause());
    } catch (TimeoutException e) {
      hung = true;
      return Answer.late(patienceMillis);
    } finally {
      decision.cancel(true);
    }
  }

  private Interval decide(Situation situation) {
    if (strategy == null) {
      strategy = entrant.bots().get();
    }
    return strategy.report(situation);
  }
}
