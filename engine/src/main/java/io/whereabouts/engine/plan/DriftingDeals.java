package io.whereabouts.engine.plan;

import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.deal.Drift;
import java.util.HashMap;
import java.util.Map;

/**
 * The deals of a block with drift. Each depends only on the arguments, but is reached by walking
 * from the block's first round, so every seat's latest is remembered. Any thread may call it.
 */
final class DriftingDeals {
  private record Walk(String seed, int firstRound, int seat) {}

  private record Reached(int round, Deal deal) {}

  private final Drift drift;
  private final Map<Walk, Reached> latest = new HashMap<>();

  DriftingDeals(Drift drift) {
    this.drift = drift;
  }

  synchronized Deal deal(String seed, int firstRound, int round, int seat) {
    Walk walk = new Walk(seed, firstRound, seat);
    Reached at = latest.get(walk);
    if (at == null || at.round > round) {
      at = new Reached(firstRound, drift.deck().deal(seed, firstRound, seat));
    }
    while (at.round < round) {
      at = new Reached(at.round + 1, drift.after(at.deal.known(), seed, at.round + 1, seat));
    }
    latest.put(walk, at);
    return at.deal;
  }
}
