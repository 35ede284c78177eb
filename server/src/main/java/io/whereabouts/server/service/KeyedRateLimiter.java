package io.whereabouts.server.service;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A rate limit for each of any number of keys, in fixed memory. Keys whose hashes collide share
 * one, so the hash must be one that callers cannot steer. Any thread may call it.
 */
final class KeyedRateLimiter {
  static final int SLOTS = 1 << 16;

  /** By slot, the time in microseconds until which its allowance is spent. */
  private final AtomicLongArray spentUntil = new AtomicLongArray(SLOTS);

  private final long interval;
  private final long burst;

  KeyedRateLimiter(int perSecond, int atOnce) {
    interval = 1_000_000 / perSecond;
    burst = interval * atOnce;
  }

  static int slot(long hash) {
    return (int) hash & (SLOTS - 1);
  }

  /** Spends one, if there is one. */
  boolean take(long hash, long nowMillis) {
    long now = 1000 * nowMillis;
    while (true) {
      long before = spentUntil.get(slot(hash));
      long after = Math.max(before, now) + interval;
      if (after > now + burst) {
        return false;
      }
      if (spentUntil.compareAndSet(slot(hash), before, after)) {
        return true;
      }
    }
  }

  void giveBack(long hash) {
    spentUntil.addAndGet(slot(hash), -interval);
  }
}
