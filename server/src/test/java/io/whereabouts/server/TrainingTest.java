package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.EndGamesRequest;
import io.whereabouts.proto.v1.StartGamesRequest;
import io.whereabouts.proto.v1.StepGamesRequest;
import io.whereabouts.proto.v1.StepGamesResponse;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import io.whereabouts.server.training.BatchRegistry;
import io.whereabouts.server.training.TrainingLimits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingTest {
  private static final String ID = "a-batch-with-a-long-id";

  private long now;
  private long millisPerLook;
  private final BatchRegistry batches =
      new BatchRegistry(
          Mechanisms.builtIn(),
          new TrainingLimits(500, 3_000, 2_000, 50, 1_000),
          () -> now += millisPerLook);

  @Test
  void everyMechanismIsScoredAsInASessionOnTheDrawThatIsRevealed() {
    for (Mechanism mechanism : Mechanisms.builtIn().all()) {
      StartGamesRequest.Builder request =
          games(20)
              .setAgents(3)
              .putSettings("mechanism", mechanism.name())
              .putSettings("payoff", "max_regret");
      double[] known = doubles(batches.start("", request.build()).getKnown());
      double[] lies = Arrays.stream(known).map(end -> end * 0.9).toArray();
      StepGamesResponse step = step(1, bytes(lies));

      Setting setting = Setting.of(Street.of("100", "10"));
      double[] draws = doubles(step.getDraws());
      assertThat(Arrays.stream(draws).distinct().count() > 1)
          .as(mechanism.name())
          .isEqualTo(mechanism.draws(setting) > 1);
      for (int game = 0; game < 20; game++) {
        List<Play> plays = new ArrayList<>();
        for (int seat = 3 * game; seat < 3 * game + 3; seat++) {
          Location location = Location.nearest(doubles(step.getLocations())[seat]);
          plays.add(new Play(interval(known, seat), location, interval(lies, seat)));
        }
        GroupScore score =
            Scoring.score(mechanism, setting.withDraw(Math.max(1, (int) draws[game])), plays);
        assertThat(doubles(step.getFacilities())[game]).isEqualTo(score.facility().toDouble());
        assertThat(Arrays.copyOfRange(doubles(step.getLosses()), 3 * game, 3 * game + 3))
            .containsExactly(
                score.players().stream().mapToDouble(own -> own.maxRegret().toDouble()).toArray());
      }
    }
  }

  @Test
  void everyStrategyCanBeAnOpponentAndNoneChangesTheDealsOrDraws() {
    List<List<ByteString>> dealt = new ArrayList<>();
    for (String strategy : Strategies.builtIn().names()) {
      StartGamesRequest.Builder request =
          games(2)
              .addAllOpponents(List.of(strategy, strategy))
              .putSettings("mechanism", "shifted-median")
              .putSettings("drift", "3");
      ByteString known = batches.start("", request.build()).getKnown();
      List<ByteString> seen = new ArrayList<>();
      for (int round = 1; round <= 3; round++) {
        StepGamesResponse step = step(round, known);
        assertThat(doubles(step.getKnown())).containsExactly(doubles(known), within(3.0));
        known = step.getKnown();
        seen.addAll(List.of(known, step.getLocations(), step.getDraws()));
      }
      dealt.add(seen);
    }
    assertThat(dealt).containsOnly(dealt.get(0));
  }

  @Test
  void aStepCanBeRepeatedAndARefusedOneChangesNothing() {
    ByteString known = batches.start("", games(2).putSettings("rounds", "2").build()).getKnown();

    assertRefused("Game 1, agent 0", () -> step(1, bytes(0, 10, 0, 11)));
    assertRefused("NaN", () -> step(1, bytes(0, 10, 0, Double.NaN)));
    assertRefused("two doubles for each", () -> step(1, bytes(0, 10)));
    assertRefused("Round 1 is open", () -> step(2, known));
    StepGamesResponse first = step(1, known);
    assertThat(step(1, known)).isEqualTo(first);
    assertRefused("Round 2 is open", () -> step(1, bytes(0, 0, 0, 0)));
    step(2, known);
    assertRefused("over", () -> step(3, known));
  }

  @ParameterizedTest
  @CsvSource({
    "mechanism,midpoint-maen,Did you mean midpoint-mean?",
    "detla,5,Did you mean delta?",
    "delta,120,longer than the street",
    "bots,truthful,There is no setting",
    "delta,'5, seats: 2',one word or number",
    "spacing,2,equispaced-median has no spacing"
  })
  void aFaultySettingIsNamed(String key, String value, String words) {
    assertRefused(words, () -> batches.start("", games(1).putSettings(key, value).build()));
  }

  @Test
  void memoryIsLimitedForABatchForACallerAndForAll() {
    assertRefused("at most 500", () -> batches.start("a", games(Integer.MAX_VALUE).build()));
    assertRefused(
        "memory for only",
        () ->
            batches.start(
                "a", games(1).addOpponents("hedge").putSettings("rounds", "10000").build()));
    StartGamesRequest second = games(400).setBatchId(ID + 2).build();
    StartGamesRequest third = games(400).setBatchId(ID + 3).build();

    batches.start("a", games(400).build());
    batches.start("a", games(400).build());
    assertRefused("memory for only 50%", () -> batches.start("a", second));
    batches.start("b", second);
    assertRefused("memory for only 25%", () -> batches.start("c", third));
    batches.end(EndGamesRequest.newBuilder().setBatchId(ID + 2).build());
    batches.start("c", third);

    now += 1_001;
    batches.start("b", second);
    assertRefused("are gone", () -> step(1, ByteString.EMPTY));
  }

  @Test
  void aStepThatTakesTooLongEndsItsBatch() {
    ByteString known = batches.start("", games(100).build()).getKnown();
    millisPerLook = 1;

    assertRefused("took over 50 ms", () -> step(1, known));
    assertRefused("are gone", () -> step(1, known));
  }

  private static StartGamesRequest.Builder games(int count) {
    return StartGamesRequest.newBuilder().setBatchId(ID).setGames(count).setAgents(1).setSeed(7);
  }

  private StepGamesResponse step(int round, ByteString reports) {
    return batches.step(
        StepGamesRequest.newBuilder().setBatchId(ID).setRound(round).setReports(reports).build());
  }

  private static void assertRefused(String words, ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(Refusal.class).hasMessageContaining(words);
  }

  private static Interval interval(double[] ends, int seat) {
    return new Interval(Location.nearest(ends[2 * seat]), Location.nearest(ends[2 * seat + 1]));
  }

  private static double[] doubles(ByteString bytes) {
    double[] doubles = new double[bytes.size() / Double.BYTES];
    bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(doubles);
    return doubles;
  }

  private static ByteString bytes(double... doubles) {
    ByteBuffer bytes = ByteBuffer.allocate(doubles.length * Double.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(doubles);
    return ByteString.copyFrom(bytes);
  }
}
