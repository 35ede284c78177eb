package io.whereabouts.client;

import com.google.common.base.Throwables;
import io.grpc.Status;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import javax.net.ssl.SSLException;

/** One run of failures: decides whether to try again, and waits before doing so. */
final class Retries {
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  /**
   * A dying server cuts calls short with all sorts of statuses, but a dead one is just unavailable.
   * So an odd status that comes this often in a row is the server's real answer.
   */
  private static final int MAX_ODD_IN_A_ROW = 6;

  private final Link link;
  private long pauseMillis = 50;
  private int oddInARow;
  private boolean failing;
  private long failingSince;

  Retries(Link link) {
    this.link = link;
  }

  /** Returns when it is time to try again, or throws if there is no point. */
  void pauseAfter(Status status) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (link.isClosed()) {
      throw new IllegalStateException("The client for " + link.address + " is closed.");
    }
    throwIfFinal(status);
    if (!failing || isWaiting(status)) {
      failing = true;
      failingSince = System.nanoTime();
    }
    boolean reached = link.everReached();
    Duration allowed = reached ? link.patience.outage() : link.patience.firstContact();
    boolean waitedOutACall = !reached && status.getCode() == Status.Code.DEADLINE_EXCEEDED;
    if (waitedOutACall || System.nanoTime() - failingSince >= allowed.toNanos()) {
      throw giveUp(status, reached);
    }
    if (status.getCode() == Status.Code.DEADLINE_EXCEEDED) {
      link.abandonConnection();
    }
    // The spread keeps a room full of players from coming back at the same instant.
    Thread.sleep(ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis + 1));
    pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
    link.nudge();
  }

  /**
   * Whether the server says that it is up and waiting for its store, which patience is not spent
   * on.
   */
  static boolean isWaiting(Status status) {
    return status.getCode() == Status.Code.UNAVAILABLE
        && sentence(status).startsWith("The server is waiting");
  }

  private void throwIfFinal(Status status) {
    switch (status.getCode()) {
      case UNAVAILABLE, DEADLINE_EXCEEDED -> oddInARow = 0;
      case UNKNOWN, INTERNAL, CANCELLED, ABORTED -> {
        if (++oddInARow >= MAX_ODD_IN_A_ROW) {
          throw link.everReached()
              ? new RefusedException(
                  status.getCode(),
                  "The server at " + link.address + " failed: " + sentence(status))
              : giveUp(status, false);
        }
      }
      case UNIMPLEMENTED ->
          throw new RefusedException(
              status.getCode(),
              link.address
                  + " is not a Whereabouts server, or is too old a one. Check the address.");
      default -> {
        link.answered();
        throw new RefusedException(status.getCode(), sentence(status));
      }
    }
  }

  private UnreachableException giveUp(Status status, boolean reached) {
    if (Throwables.getCausalChain(status.asException()).stream()
        .anyMatch(SSLException.class::isInstance)) {
      return new UnreachableException(
          "No secure connection could be made to "
              + link.address
              + ". Check that it serves HTTPS, and that Java trusts its certificate for that name.",
          reached,
          status.asException());
    }
    long seconds = link.patience.outage().toSeconds();
    String waited = seconds < 120 ? seconds + " s" : seconds / 60 + " minutes";
    String message =
        reached
            ? "Lost the server at "
                + link.address
                + ", and it did not come back within "
                + waited
                + ". The session carries on when the server is started again."
            : "No Whereabouts server answers at "
                + link.address
                + ". Check the address, and that the server is running.";
    return new UnreachableException(message, reached, status.asException());
  }

  private static String sentence(Status status) {
    return Objects.requireNonNullElse(status.getDescription(), status.getCode().name());
  }
}
