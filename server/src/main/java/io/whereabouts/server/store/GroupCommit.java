package io.whereabouts.server.store;

import io.whereabouts.engine.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gathers the appends that come while one commit is under way into the next. A commit that fails
 * for a reason that may pass is tried again until it succeeds, so a caller's answer can be late but
 * never false.
 */
public final class GroupCommit {
  private static final Logger LOG = LoggerFactory.getLogger(GroupCommit.class);

  /** What has been stored since the start, and the time that it took. */
  public record Totals(
      long commits, long nanos, long failures, long joins, long reports, long rounds) {}

  private record Waiting(Append append, CompletableFuture<@Nullable Void> stored) {}

  private final Store store;
  private final Executor writer;
  private final Executor afterPause;
  private final List<Waiting> waiting = new ArrayList<>();
  private boolean writing;
  private volatile boolean failing;
  private volatile Totals totals = new Totals(0, 0, 0, 0, 0, 0);

  /**
   * Commits on the writer.
   *
   * @param afterPause runs a task on the writer a little later
   */
  public GroupCommit(Store store, Executor writer, Executor afterPause) {
    this.store = store;
    this.writer = writer;
    this.afterPause = afterPause;
  }

  /** Completes once the entries are durable. A session has one append under way at most. */
  public CompletableFuture<@Nullable Void> append(Append append) {
    Waiting one = new Waiting(append, new CompletableFuture<>());
    synchronized (this) {
      waiting.add(one);
      if (writing) {
        return one.stored();
      }
      writing = true;
    }
    writer.execute(this::writeAll);
    return one.stored();
  }

  /** Whether the last commit failed and is being tried again. */
  public boolean isFailing() {
    return failing;
  }

  /** The figures so far. */
  public Totals totals() {
    return totals;
  }

  private void writeAll() {
    List<Waiting> batch;
    synchronized (this) {
      batch = List.copyOf(waiting);
      waiting.clear();
    }
    List<Waiting> unwritten = write(batch);
    synchronized (this) {
      waiting.addAll(0, unwritten);
      writing = !waiting.isEmpty();
      if (!writing) {
        return;
      }
    }
    (unwritten.isEmpty() ? writer : afterPause).execute(this::writeAll);
  }

  /** Returns those that must be tried again. */
  private List<Waiting> write(List<Waiting> batch) {
    long start = System.nanoTime();
    try {
      store.append(batch.stream().map(Waiting::append).toList());
    } catch (RuntimeException e) {
      count(List.of(), start);
      if (e instanceof StoreException failure && failure.kind() != StoreException.Kind.DAMAGED) {
        setFailing(
            true, "The log cannot be written, so play is held until it can: " + e.getMessage());
        return batch;
      }
      if (batch.size() > 1) {
        // One broken session must not take down those that shared its commit.
        return batch.stream().flatMap(one -> write(List.of(one)).stream()).toList();
      }
      batch.get(0).stored().completeExceptionally(e);
      return List.of();
    }
    count(batch, start);
    setFailing(false, "The log can be written again.");
    batch.forEach(one -> one.stored().complete(null));
    return List.of();
  }

  private void setFailing(boolean now, String news) {
    if (failing != now) {
      failing = now;
      LOG.warn(news);
    }
  }

  /** Nothing stored is a failure. */
  private void count(List<Waiting> stored, long start) {
    Totals before = totals;
    long joins = before.joins;
    long reports = before.reports;
    long rounds = before.rounds;
    for (Waiting one : stored) {
      for (Entry entry : one.append.entries()) {
        joins += entry.event().hasJoined() ? 1 : 0;
        reports += entry.event().hasReported() ? 1 : 0;
        rounds += entry.event().hasRoundClosed() ? 1 : 0;
      }
    }
    totals =
        new Totals(
            before.commits + 1,
            before.nanos + System.nanoTime() - start,
            before.failures + (stored.isEmpty() ? 1 : 0),
            joins,
            reports,
            rounds);
  }
}
