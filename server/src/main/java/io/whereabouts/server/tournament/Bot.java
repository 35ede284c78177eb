package io.whereabouts.server.tournament;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.street.Interval;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One seat of one match. Whatever its strategy does, the match goes on. */
final class Bot {
  enum Fault {
    TIMEOUT,
    CRASH,
    INVALID
  }

  /** How often each fault happened. */
  final int[] faults = new int[Fault.values().length];

  private final Entrant entrant;
  private final Executor guests;
  private final long patienceMillis;
  private @Nullable Strategy strategy;
  private boolean hung;

  /** Code that is not built in runs on a guest thread, so that it can be left behind. */
  Bot(Entrant entrant, Executor guests, long patienceMillis) {
    this.entrant = entrant;
    this.guests = guests;
    this.patienceMillis = patienceMillis;
  }

  /** The report, or null after a fault. One that has hung is asked nothing more in this match. */
  @Nullable Interval report(Situation situation) throws InterruptedException {
    if (entrant.builtIn()) {
      return decide(situation);
    }
    if (hung) {
      return fault(Fault.TIMEOUT);
    }
    FutureTask<@Nullable Interval> answer = new FutureTask<>(() -> decide(situation));
    guests.execute(answer);
    try {
      Interval report = answer.get(patienceMillis, TimeUnit.MILLISECONDS);
      return report != null && situation.street().faultOf(report).isEmpty()
          ? report
          : fault(Fault.INVALID);
    } catch (ExecutionException e) {
      return fault(Fault.CRASH);
    } catch (TimeoutException e) {
      hung = true;
      return fault(Fault.TIMEOUT);
    } finally {
      answer.cancel(true);
    }
  }

  private Interval decide(Situation situation) {
    if (strategy == null) {
      strategy = entrant.bots().get();
    }
    return strategy.report(situation);
  }

  private @Nullable Interval fault(Fault fault) {
    faults[fault.ordinal()]++;
    return null;
  }
}
