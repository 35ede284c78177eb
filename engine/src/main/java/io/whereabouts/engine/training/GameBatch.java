package io.whereabouts.engine.training;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.StartGamesResponse;
import io.whereabouts.proto.v1.StepGamesRequest;
import io.whereabouts.proto.v1.StepGamesResponse;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Games under the same rules that go through their rounds in step. One thread at a time. */
public final class GameBatch {
  private final TrainingRules rules;
  private final List<TrainingGame> games = new ArrayList<>();
  private final StartGamesResponse opening;
  private StepGamesRequest lastRequest = StepGamesRequest.getDefaultInstance();
  private StepGamesResponse lastResponse = StepGamesResponse.getDefaultInstance();

  /** Deals the first round. A game's deals depend only on the seed and its place in the batch. */
  public GameBatch(TrainingRules rules, long seed) {
    this.rules = rules;
    SplittableRandom random = new SplittableRandom(seed);
    for (int game = 0; game < rules.games; game++) {
      games.add(new TrainingGame(rules, random.split()));
    }
    opening =
        StartGamesResponse.newBuilder()
            .setRules(rules.book.rules())
            .setRounds(rules.rounds())
            .setKnown(known())
            .addAllWarnings(rules.warnings)
            .build();
  }

  /** The rules and the first deals. */
  public StartGamesResponse opening() {
    return opening;
  }

  /**
   * Plays a round of every game. A {@link Refusal} changes nothing, and after any other exception
   * the batch is unfit for use.
   *
   * @param beforeEachGame may throw, to give the batch up
   */
  public StepGamesResponse step(StepGamesRequest request, Runnable beforeEachGame) {
    int played = lastRequest.getRound();
    if (played > 0 && request.equals(lastRequest)) {
      return lastResponse;
    }
    if (played == rules.rounds()) {
      throw new Refusal(Reason.WRONG_TIME, "These games are over. Start new ones.");
    }
    if (request.getRound() != played + 1) {
      throw new Refusal(Reason.WRONG_TIME, "Round " + (played + 1) + " is open.");
    }
    List<Interval> reports = read(request.getReports());
    lastResponse = play(reports, beforeEachGame);
    lastRequest = request;
    return lastResponse;
  }

  private StepGamesResponse play(List<Interval> given, Runnable beforeEachGame) {
    ByteBuffer facilities = doublesPerGame(1);
    ByteBuffer draws = doublesPerGame(1);
    ByteBuffer reports = doublesPerGame(2 * rules.players());
    ByteBuffer locations = doublesPerGame(rules.players());
    ByteBuffer losses = doublesPerGame(rules.agents);
    int first = 0;
    for (TrainingGame game : games) {
      beforeEachGame.run();
      TrainingGame.Round round = game.play(given.subList(first, first + rules.agents));
      first += rules.agents;
      facilities.putDouble(round.placement().facility().toDouble());
      draws.putDouble(round.draw());
      for (Play play : round.plays()) {
        put(reports, requireNonNull(play.report()));
        locations.putDouble(play.location().toDouble());
      }
      for (int agent = 0; agent < rules.agents; agent++) {
        losses.putDouble(rules.payoff.loss(round.placement().scoreOf(agent)).toDouble());
      }
    }
    return StepGamesResponse.newBuilder()
        .setFacilities(bytes(facilities))
        .setDraws(bytes(draws))
        .setReports(bytes(reports))
        .setLocations(bytes(locations))
        .setLosses(bytes(losses))
        .setKnown(known())
        .build();
  }

  private List<Interval> read(ByteString bytes) {
    int count = games.size() * rules.agents;
    if (bytes.size() != 2L * Double.BYTES * count) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "reports has %d bytes. Send two doubles for each of %d agents in each of %d games."
              .formatted(bytes.size(), rules.agents, games.size()));
    }
    DoubleBuffer ends =
        bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    List<Interval> reports = new ArrayList<>(count);
    while (ends.hasRemaining()) {
      Interval report;
      try {
        report = new Interval(Location.nearest(ends.get()), Location.nearest(ends.get()));
      } catch (IllegalArgumentException e) {
        throw invalid(reports.size(), String.valueOf(e.getMessage()));
      }
      Optional<String> fault = rules.deck.street().faultOf(report);
      if (fault.isPresent()) {
        throw invalid(reports.size(), fault.get());
      }
      reports.add(report);
    }
    return reports;
  }

  private Refusal invalid(int index, String fault) {
    return new Refusal(
        Reason.BAD_INPUT,
        "Game %d, agent %d (from 0): %s"
            .formatted(index / rules.agents, index % rules.agents, fault));
  }

  private ByteString known() {
    int shown = rules.book.rules().getShowsIntervals() ? rules.players() : rules.agents;
    ByteBuffer known = doublesPerGame(2 * shown);
    for (TrainingGame game : games) {
      for (int seat = 0; seat < shown; seat++) {
        put(known, game.known(seat));
      }
    }
    return bytes(known);
  }

  private ByteBuffer doublesPerGame(int count) {
    return ByteBuffer.allocate(games.size() * count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void put(ByteBuffer doubles, Interval interval) {
    doubles.putDouble(interval.low().toDouble()).putDouble(interval.high().toDouble());
  }

  private static ByteString bytes(ByteBuffer full) {
    return ByteString.copyFrom(full.flip());
  }
}
