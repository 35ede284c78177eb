package io.whereabouts.client;

import java.time.Duration;

/**
 * How long a client keeps trying.
 *
 * @param firstContact how long to try a server that has never answered
 * @param outage how long to wait for a server that has answered before to come back
 * @param silence how long a stream may say nothing before its connection is taken for dead
 */
public record Patience(Duration firstContact, Duration outage, Duration silence) {
  /** Three seconds, ten minutes, and 25 seconds: a server repeats its view every ten. */
  public static final Patience DEFAULT =
      new Patience(Duration.ofSeconds(3), Duration.ofMinutes(10), Duration.ofSeconds(25));
}
