package io.whereabouts.server;

import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Status;
import io.whereabouts.proto.v1.ExploreRequest;
import io.whereabouts.proto.v1.ExploreResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.LieOutcome;
import io.whereabouts.proto.v1.PlaygroundServiceGrpc;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The truths' midpoints are 30, 60 and 90, and the first player is the liar. */
class PlaygroundLieTest {
  private ServerFixture server;

  @BeforeEach
  void start(@TempDir Path folder) {
    server = new ServerFixture(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void theBestLieUnderTheMeanPullsTheFacilityAsFarAsItGoes() {
    assertThat(explore(under("midpoint-mean")).getLie())
        .isEqualTo(
            LieOutcome.newBuilder()
                .setReport(interval(0, 0))
                .setFacility(50)
                .setMaxRegret(0)
                .setHonestFacility(60)
                .setHonestMaxRegret(10)
                .setGain(10)
                .setBestGain(10)
                .build());
  }

  @Test
  void aLieInTheWrongDirectionCosts() {
    LieOutcome lie = explore(under("midpoint-mean").setLie(interval(40, 50))).getLie();

    assertThat(List.of(lie.getFacility(), lie.getMaxRegret(), lie.getGain(), lie.getBestGain()))
        .containsExactly(65.0, 15.0, -5.0, 10.0);
  }

  @Test
  void whereNoLiePaysTheBestReportIsTheTruth() {
    LieOutcome lie = explore(under("equispaced-median")).getLie();

    assertThat(lie.getReport()).isEqualTo(interval(25, 35));
    assertThat(lie.getBestGain()).isZero();
  }

  @Test
  void aLieChangesNothingElseInTheAnswer() {
    assertThat(explore(under("constant").setLie(interval(0, 0))).toBuilder().clearLie().build())
        .isEqualTo(explore(under("").clearLiar()));
  }

  @Test
  void aLieThatCannotBeToldIsRefused() {
    refused("from 1 to 3", under("constant").setLiar(4));
    refused("from 1 to 3", under("constant").clearLiar().setLie(interval(0, 0)));
    refused("midpoint-mean", under("mean"));
    refused("wide", under("constant").setLie(interval(0, 11)));
  }

  private void refused(String words, ExploreRequest.Builder request) {
    assertRefused(Status.Code.INVALID_ARGUMENT, words, () -> explore(request));
  }

  private ExploreResponse explore(ExploreRequest.Builder request) {
    return PlaygroundServiceGrpc.newBlockingStub(server.channel).explore(request.build());
  }

  private static ExploreRequest.Builder under(String mechanism) {
    return ExploreRequest.newBuilder()
        .setLength(100)
        .setDelta(10)
        .addAllIntervals(List.of(interval(25, 35), interval(55, 65), interval(85, 95)))
        .setLiar(1)
        .setMechanism(mechanism);
  }

  private static Interval interval(double low, double high) {
    return Interval.newBuilder().setLow(low).setHigh(high).build();
  }
}
