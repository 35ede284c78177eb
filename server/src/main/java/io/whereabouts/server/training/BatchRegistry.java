package io.whereabouts.server.training;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.training.GameBatch;
import io.whereabouts.engine.training.TrainingRules;
import io.whereabouts.proto.v1.EndGamesRequest;
import io.whereabouts.proto.v1.EndGamesResponse;
import io.whereabouts.proto.v1.StartGamesRequest;
import io.whereabouts.proto.v1.StartGamesResponse;
import io.whereabouts.proto.v1.StepGamesRequest;
import io.whereabouts.proto.v1.StepGamesResponse;
import io.whereabouts.rules.mechanism.MechanismException;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** The batches that are being played, by their IDs. Calls are taken one at a time. */
public final class BatchRegistry {
  /** In plays, what a batch takes however small it is. It also bounds their number. */
  private static final int PLAYS_PER_BATCH = 100;

  /** In plays, what a seat takes for its deal, its strategy and its part of the last answer. */
  private static final int PLAYS_PER_SEAT = 2;

  private static final class Held {
    final String caller;
    final StartGamesRequest unseeded;
    final TrainingRules rules;
    final GameBatch batch;
    long lastCall;

    Held(
        String caller, StartGamesRequest unseeded, TrainingRules rules, GameBatch batch, long now) {
      this.caller = caller;
      this.unseeded = unseeded;
      this.rules = rules;
      this.batch = batch;
      lastCall = now;
    }
  }

  private static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Map<String, Held> batches = new HashMap<>();
  private final Mechanisms mechanisms;
  private final TrainingLimits limits;
  private final LongSupplier clock;

  /** With no batches. The clock is in milliseconds. */
  public BatchRegistry(Mechanisms mechanisms, TrainingLimits limits, LongSupplier clock) {
    this.mechanisms = mechanisms;
    this.limits = limits;
    this.clock = clock;
  }

  /** Starts a batch, and counts it against the caller's address. */
  public synchronized StartGamesResponse start(String caller, StartGamesRequest request) {
    String id = request.getBatchId();
    if (id.length() < 16 || id.length() > 128) {
      throw new Refusal(Reason.BAD_INPUT, "Give a random batch_id of 16 to 128 characters.");
    }
    StartGamesRequest unseeded = request.toBuilder().clearSeed().build();
    if (!unseeded.getUnknownFields().asMap().isEmpty()) {
      throw new Refusal(
          Reason.BAD_INPUT, "The request has fields that this version of Whereabouts lacks.");
    }
    // An environment starts again after every game, and reading its settings takes longest.
    Held before = batches.get(id);
    TrainingRules rules =
        before != null && before.unseeded.equals(unseeded)
            ? before.rules
            : new TrainingRules(request, mechanisms);
    long now = clock.getAsLong();
    batches.values().removeIf(held -> now - held.lastCall > limits.idleMillis());
    checkRoom(caller, id, rules);
    GameBatch batch = new GameBatch(rules, request.getSeed());
    batches.put(id, new Held(caller, unseeded, rules, batch, now));
    return batch.opening();
  }

  /** Plays a round. A batch that fails midway is forgotten, since its games are out of step. */
  public synchronized StepGamesResponse step(StepGamesRequest request) {
    Held held = batches.get(request.getBatchId());
    if (held == null) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "These games are gone: they were ended or left idle, or the server restarted. Start new"
              + " ones.");
    }
    long began = clock.getAsLong();
    held.lastCall = began;
    try {
      return held.batch.step(
          request,
          () -> {
            if (clock.getAsLong() - began > limits.stepMillis()) {
              throw new OutOfTime();
            }
          });
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException e) {
      batches.remove(request.getBatchId());
      if (e instanceof OutOfTime) {
        throw new Refusal(
            Reason.FULL,
            "The step took over %d ms, so these games are ended. Start fewer, or play them locally."
                .formatted(limits.stepMillis()));
      }
      throw e instanceof MechanismException
          ? new Refusal(Reason.WRONG_TIME, e.getMessage() + " These games are ended.")
          : e;
    }
  }

  /** Forgets a batch. */
  public synchronized EndGamesResponse end(EndGamesRequest request) {
    batches.remove(request.getBatchId());
    return EndGamesResponse.getDefaultInstance();
  }

  private void checkRoom(String caller, String id, TrainingRules rules) {
    if (rules.seats() > limits.seats()) {
      throw new Refusal(
          Reason.FULL,
          "games × players is %d, and can be at most %d here. Start fewer games."
              .formatted(rules.seats(), limits.seats()));
    }
    long free = limits.plays();
    long freeToCaller = limits.playsPerCaller();
    for (Map.Entry<String, Held> other : batches.entrySet()) {
      if (!other.getKey().equals(id)) {
        long plays = plays(other.getValue().rules);
        free -= plays;
        freeToCaller -= other.getValue().caller.equals(caller) ? plays : 0;
      }
    }
    long room = Math.min(free, freeToCaller);
    if (plays(rules) > room) {
      long fit = Math.max(0, room - PLAYS_PER_BATCH) * 100 / (plays(rules) - PLAYS_PER_BATCH);
      throw new Refusal(
          Reason.FULL,
          ("There is memory for only %d%% of these games. Start fewer games or rounds, or end"
                  + " others.")
              .formatted(fit));
    }
  }

  private static long plays(TrainingRules rules) {
    return PLAYS_PER_BATCH + rules.seats() * (PLAYS_PER_SEAT + rules.roundsKept());
  }
}
