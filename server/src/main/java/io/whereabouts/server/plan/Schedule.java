package io.whereabouts.server.plan;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Which rules each round of a plan is played under. */
public final class Schedule {
  private final List<Rulebook> blocks = new ArrayList<>();
  private final NavigableMap<Integer, Rulebook> byFirstRound = new TreeMap<>();
  private final int rounds;

  /** A mechanism that the catalogue lacks stops play, but not the reading of results. */
  public Schedule(Plan plan, Mechanisms mechanisms) {
    int before = 0;
    for (Block block : plan.getBlocksList()) {
      Rulebook book = new Rulebook(blocks.size() + 1, block, mechanisms);
      blocks.add(book);
      byFirstRound.put(before + 1, book);
      before += block.getRounds();
    }
    rounds = before;
  }

  /** The blocks in order of play. */
  public List<Rulebook> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  /** How many rounds there are in all. */
  public int rounds() {
    return rounds;
  }

  /** The rules of a round, from 1. The lobby, round 0, has those of the first. */
  public Rulebook of(int round) {
    return requireNonNull(byFirstRound.floorEntry(Math.max(1, round))).getValue();
  }
}
