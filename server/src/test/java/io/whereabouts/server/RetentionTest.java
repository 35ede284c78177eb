package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import io.whereabouts.proto.v1.ConfirmPaidRequest;
import io.whereabouts.proto.v1.GetRetentionRequest;
import io.whereabouts.proto.v1.RetainedSession;
import io.whereabouts.proto.v1.RetentionHold;
import io.whereabouts.proto.v1.SetRetentionRequest;
import io.whereabouts.server.hosts.RetentionSweep;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Identities are erased by themselves, but never by surprise. */
class RetentionTest extends ServerFixtureTest {
  private static final long DAY = Duration.ofDays(1).toMillis();

  private HostFixture administrator;

  @BeforeEach
  void signIn() {
    administrator = HostFixture.administrator(fixture);
  }

  private void keepFor(int days) {
    administrator.hosting().setRetention(SetRetentionRequest.newBuilder().setDays(days).build());
  }

  /** Lets the days go by at a stroke, and then has one sweep. */
  private void pass(int days) {
    fixture.crashFor(days * DAY);
    fixture.clock.pass(60_000);
  }

  private static SessionFixture finished(HostFixture host) {
    SessionFixture session = host.create("");
    session.join("Zebedee");
    session.end();
    return session;
  }

  private boolean hasIdentities(SessionFixture session) {
    return Streams.stream(fixture.store.read(session.code()))
        .anyMatch(entry -> entry.identity() != null);
  }

  private static List<RetainedSession> retained(HostFixture host) {
    return host.hosting().getRetention(GetRetentionRequest.getDefaultInstance()).getSessionsList();
  }

  private void confirmPaid(SessionFixture session) {
    administrator
        .hosting()
        .confirmPaid(ConfirmPaidRequest.newBuilder().setCode(session.code()).build());
  }

  @Test
  void withNoPeriodNothingIsErased() {
    SessionFixture session = finished(administrator);
    pass(5_000);
    pass(5_000);
    assertThat(hasIdentities(session)).isTrue();
  }

  @Test
  void identitiesGoOnTheDayThatTheirHostWasToldAndTheRestStays() throws IOException {
    keepFor(30);
    HostFixture ada = HostFixture.add(fixture, "Ada");
    SessionFixture session = finished(ada);
    assertThat(retained(ada))
        .extracting(RetainedSession::getEraseAtMillis)
        .containsExactly(fixture.clock.now() + 30 * DAY);
    assertThat(retained(HostFixture.add(fixture, "Bo"))).isEmpty();
    pass(23);
    pass(6);
    assertThat(hasIdentities(session)).isTrue();
    pass(1);
    assertThat(hasIdentities(session)).isFalse();
    assertThat(
            Files.readString(fixture.folder.resolve("whereabouts.db"), ISO_8859_1)
                .contains("Zebedee"))
        .isFalse();
    assertThat(session.verify().differences()).isEmpty();
    pass(1);
    assertThat(ada.record()).containsExactly("retention ANONYMISE");
    assertThat(retained(ada)).isEmpty();
  }

  @Test
  void whatIsAlreadyOlderGetsAWeekAndANewPeriodBeginsItAgain() {
    SessionFixture session = finished(administrator);
    pass(400);
    keepFor(30);
    pass(0);
    pass(6);
    keepFor(0);
    keepFor(30);
    pass(6);
    assertThat(hasIdentities(session)).isTrue();
    keepFor(30);
    pass(7);
    assertThat(hasIdentities(session)).isFalse();
  }

  @Test
  void aClockThatJumpsAheadErasesNothingAtOnce() {
    keepFor(30);
    SessionFixture session = finished(administrator);
    pass(0);
    pass(3_650);
    assertThat(hasIdentities(session)).isTrue();
  }

  @Test
  void subjectsWhoAreOwedMoneyKeepTheirIdsUntilTheyAreSaidToBePaid() {
    keepFor(7);
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, group_size: 2, quiz: no, rounds: 1, payment: {currency: EUR,"
                + " show_up: 3, per_point: 0.01}}");
    ExperimentFixture.play(experiment.ready(2), 1);
    assertRefused(FAILED_PRECONDITION, "not over", () -> confirmPaid(experiment.hosted));
    experiment.hosted.end();
    experiment.hosted.export("payments.csv");
    pass(100);
    pass(100);
    assertThat(retained(administrator))
        .extracting(RetainedSession::getHold)
        .containsExactly(RetentionHold.RETENTION_HOLD_UNPAID);
    confirmPaid(experiment.hosted);
    pass(0);
    assertThat(hasIdentities(experiment.hosted)).isTrue();
    pass(7);
    assertThat(hasIdentities(experiment.hosted)).isFalse();
  }

  @Test
  void aSessionThatIsOpenOrDamagedIsHeldAndStopsNoOther() {
    keepFor(7);
    SessionFixture open = fixture.create();
    open.join("Ada");
    SessionFixture damaged = finished(administrator);
    fixture.sql("UPDATE events SET checksum = 0 WHERE code = ? AND sequence = 2", damaged.code());
    SessionFixture sound = finished(administrator);
    pass(10);
    pass(10);
    assertThat(hasIdentities(sound)).isFalse();
    assertThat(
            retained(administrator).stream()
                .collect(Collectors.toMap(RetainedSession::getCode, RetainedSession::getHold)))
        .isEqualTo(
            Map.of(
                open.code(),
                RetentionHold.RETENTION_HOLD_OPEN,
                damaged.code(),
                RetentionHold.RETENTION_HOLD_UNREADABLE));
  }

  @Test
  void sweepsThatRunAtOnceLeaveOneLineForEachSession() throws InterruptedException {
    keepFor(7);
    List<SessionFixture> sessions =
        Stream.generate(() -> finished(administrator)).limit(5).toList();
    pass(1);
    fixture.crashFor(7 * DAY);
    ExecutorService others = Executors.newFixedThreadPool(3);
    for (int server = 0; server < 3; server++) {
      new RetentionSweep(fixture.hosting, fixture.sessions, fixture.clock, others).start();
    }
    fixture.clock.pass(60_000);
    others.shutdown();
    assertThat(others.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(sessions).noneMatch(this::hasIdentities);
    assertThat(administrator.record()).hasSize(5).containsOnly("retention ANONYMISE");
  }

  @Test
  void aPeriodIsAtLeastAWeek() {
    Stream.of(-1, 6, 36_501)
        .forEach(days -> assertRefused(INVALID_ARGUMENT, "from 7", () -> keepFor(days)));
  }
}
