package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.ExtendHomeworkRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.SeatStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HomeworkTest extends ServerFixtureTest {
  private static final long HOUR = 3_600_000;

  /** So many hours on, as a teacher in Tokyo would type it. */
  private String inHours(int hours) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss")
        .format(
            Instant.ofEpochMilli(fixture.clock.now() + hours * HOUR)
                .atZone(ZoneId.of("Asia/Tokyo")));
  }

  private static PlayerFixture student(SessionFixture hosted, String id) {
    return hosted.join(JoinRequest.newBuilder().setStudentId(id));
  }

  private void extend(SessionFixture hosted, int seat, String until) {
    fixture.host.extendHomework(
        ExtendHomeworkRequest.newBuilder()
            .setCode(hosted.code())
            .setSeat(seat)
            .setUntil(until)
            .build());
  }

  @Test
  void eachStudentPlaysTheirOwnDealsAndPuzzlesAtTheirOwnPace() {
    SessionFixture hosted =
        fixture.create("{homework: {}, rounds: 2, puzzles: 1, points: par, seed: 1}");
    PlayerFixture quick = student(hosted, "a");
    PlayerFixture slow = student(hosted, "b");
    assertThat(quick.view().getTurn().getKnown()).isNotEqualTo(slow.view().getTurn().getKnown());
    assertThat(quick.view().getTurn().getGroupBots()).isEqualTo(4);
    ExperimentFixture.play(List.of(quick), 3);
    fixture.crashFor(7 * 24 * HOUR);

    assertThat(quick.view().getProgress().getPhase()).isEqualTo(Phase.PHASE_FINISHED);
    assertThat(quick.results())
        .extracting(result -> result.getOwn().getPoints())
        .containsExactly(100.0, 100.0, 100.0);
    assertThat(slow.view().getProgress().getRound()).isEqualTo(1);
    ExperimentFixture.play(List.of(slow), 1);
    assertThat(hosted.view().getSeatsList())
        .extracting(SeatStatus::getRoundsPlayed)
        .containsExactly(3, 1);
    assertThat(
            hosted.rows("rounds.csv").stream()
                .map(row -> row.get("round") + "/" + row.get("group"))
                .distinct())
        .containsExactly("1/1", "2/1", "1/2");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void itOpensAndClosesInItsTimeZoneAndOneStudentCanHaveLonger() {
    SessionFixture hosted =
        fixture.create(
            "homework:",
            "  opens: " + inHours(1),
            "  closes: " + inHours(3),
            "  time_zone: asia/tokyo");
    PlayerFixture early = student(hosted, "a");
    assertThat(early.view().getProgress().getHomework().getEarly()).isTrue();
    assertThat(early.view().hasTurn()).isFalse();
    fixture.crashFor(HOUR);
    early.view();
    ExperimentFixture.play(List.of(early), 1);
    fixture.crashFor(2 * HOUR);
    PlayerFixture late = student(hosted, "b");
    assertRefused(FAILED_PRECONDITION, "has closed", early::reportHonestly);
    assertRefused(INVALID_ARGUMENT, "year first", () -> extend(hosted, 1, "03/04/2027"));

    extend(hosted, late.view().getSeat(), inHours(1));
    late.reportHonestly();
    assertRefused(FAILED_PRECONDITION, "has closed", early::reportHonestly);
    extend(hosted, 0, inHours(2));
    early.reportHonestly();
  }

  @Test
  void anotherDeviceNeedsTheResumeCodeAsWellAsTheId() {
    SessionFixture hosted = fixture.create("homework: {}");
    PlayerFixture ada = student(hosted, "ada");
    String classmates = student(hosted, "bo").view().getResumeCode();
    ExperimentFixture.play(List.of(ada), 1);
    JoinRequest.Builder request = JoinRequest.newBuilder().setStudentId("ADA");

    assertRefused(ALREADY_EXISTS, "resume code", () -> hosted.join(request));
    assertRefused(
        INVALID_ARGUMENT, "does not go with", () -> hosted.join(request.setResumeCode(classmates)));
    PlayerFixture laptop =
        hosted.join(
            request.setResumeCode(
                ada.view().getResumeCode().toLowerCase(Locale.ROOT).replace('-', ' ')));
    assertThat(laptop.view()).isEqualTo(ada.view());
  }

  @Test
  void whileEverybodyIsAwayItIsNotInMemory() {
    SessionFixture hosted = fixture.create("homework: {}");
    PlayerFixture ada = student(hosted, "ada");
    ExperimentFixture.play(List.of(ada), 1);
    assertThat(fixture.sessions.openCount()).isEqualTo(1);
    fixture.clock.pass(130_000);

    assertThat(fixture.sessions.openCount()).isZero();
    ExperimentFixture.play(List.of(ada), 1);
    assertThat(ada.results()).hasSize(2);
  }

  @Test
  void aRemovedStudentIsLetBackInWhereTheyWere() {
    SessionFixture hosted = fixture.create("homework: {}");
    PlayerFixture ada = student(hosted, "ada");
    hosted.remove(1);
    hosted.readmit(1);
    ada.reportHonestly();

    assertThat(ada.view().getMissedRoundsList()).isEmpty();
    assertThat(ada.results()).hasSize(1);
  }
}
