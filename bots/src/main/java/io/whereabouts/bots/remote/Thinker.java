package io.whereabouts.bots.remote;

import static java.util.Objects.requireNonNull;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.street.Interval;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One bot, made when it is first asked. */
final class Thinker {
  /** A thread that hangs is left behind, and does not keep the process alive. */
  static final ExecutorService THREADS = Executors.newCachedThreadPool(Fleet::daemon);

  private final Supplier<Strategy> maker;
  private @Nullable Strategy strategy;

  Thinker(Supplier<Strategy> maker) {
    this.maker = maker;
  }

  Interval report(Situation situation) {
    if (strategy == null) {
      strategy = maker.get();
    }
    return requireNonNull(strategy.report(situation), "The strategy returned no report.");
  }

  /** After a timeout it may still be thinking, and must not be asked again. */
  Interval reportWithin(long millis, Situation situation)
      throws InterruptedException, ExecutionException, TimeoutException {
    Future<Interval> decision = THREADS.submit(() -> report(situation));
    try {
      return decision.get(millis, TimeUnit.MILLISECONDS);
    } finally {
      decision.cancel(true);
    }
  }
}
