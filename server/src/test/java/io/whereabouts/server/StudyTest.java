package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.StatusRuntimeException;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.LockJoiningRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the sessions of one study share. */
class StudyTest extends ServerFixtureTest {
  private static final String DESIGN =
      "group_size: 2, quiz: no, seed: 1, blocks: [{rounds: 1}, {rounds: 1, delta: 4}],"
          + " treatments: [{name: a}, {name: b, payoff: cost}]";

  private ExperimentFixture session(String keys) {
    return new ExperimentFixture(fixture, "{" + keys + ", " + DESIGN + "}");
  }

  private ExperimentFixture online() {
    return session("experiment: online, study: Lies");
  }

  private static JoinRequest.Builder subject(String id) {
    return JoinRequest.newBuilder().setSubject(true).setOutsideId(id);
  }

  private static void consent(PlayerFixture subject, boolean agreed) {
    subject.calls().consent(ConsentRequest.newBuilder().setAgreed(agreed).build());
  }

  private static String firstTreatment(ExperimentFixture session) {
    return session.hosted.view().getSeats(0).getSubject().getTreatment();
  }

  private static void assertTookPart(ExperimentFixture session, String id) {
    assertRefused(ALREADY_EXISTS, "taken part", () -> session.hosted.join(subject(id)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lab", "online"})
  void sessionsOfOneGroupEachGoThroughEveryTreatmentAndOrderAcrossRestarts(String venue) {
    List<String> cells = new ArrayList<>();
    for (int number = 0; number < 8; number++) {
      ExperimentFixture session =
          session("experiment: " + venue + ", study: lies, seats: 2, order: counterbalanced");
      ExperimentFixture.play(session.ready("x" + number, "y" + number), 2);
      session.hosted.end();
      cells.add(firstTreatment(session) + session.column("participants.csv", "block_order").get(0));
      assertThat(session.column("configuration.csv", "study")).containsExactly("lies");
      assertThat(session.hosted.verify().differences()).isEmpty();
      if (number % 3 == 0) {
        fixture.crashFor(1_000);
      }
    }

    assertThat(cells.subList(0, 4)).doesNotHaveDuplicates();
    assertThat(cells.subList(4, 8)).doesNotHaveDuplicates();
  }

  @Test
  void aGroupThatIsBeingFilledCountsUntilItsSessionEndsWithoutIt() {
    ExperimentFixture first = online();
    first.ready("one");
    fixture.crashFor(1_000);
    ExperimentFixture second = online();
    second.ready("two", "three");
    assertThat(firstTreatment(second)).isNotEqualTo(firstTreatment(first));

    first.hosted.end();
    fixture.crashFor(1_000);
    ExperimentFixture third = online();
    third.ready("four");
    assertThat(firstTreatment(third)).isEqualTo(firstTreatment(first));
  }

  @Test
  void anIdIsRefusedAfterErasingAnonymisingAndARestartAndIsNotInTheFiles() throws Exception {
    ExperimentFixture first = online();
    first.ready("needle-1", "needle-2");
    ExperimentFixture second = session("experiment: online, study: LIES");
    assertTookPart(second, "NEEDLE-1");

    first.hosted.erase(1);
    assertTookPart(first, "needle-1");
    first.hosted.end();
    fixture.host.anonymiseSession(
        AnonymiseSessionRequest.newBuilder().setCode(first.hosted.code()).build());
    fixture.crashFor(1_000);

    assertTookPart(second, "needle-1");
    assertTookPart(second, "needle-2");
    assertThat(second.hosted.view().getSeatsList()).isEmpty();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1).contains("needle")).as("%s", file).isFalse();
      }
    }
    assertThat(session("experiment: online, study: other").ready("needle-1")).hasSize(1);
    assertThat(session("experiment: online").ready("needle-1")).hasSize(1);
  }

  @Test
  void somebodyWhoNeverGotATreatmentMayComeToAnotherSession() {
    ExperimentFixture first = session("experiment: online, study: lies, seats: 2");
    ExperimentFixture second = online();
    consent(first.hosted.join(subject("declines")), false);
    first.hosted.join(subject("undecided"));
    assertTookPart(second, "undecided");
    first.ready("x", "y");
    first.hosted.join(subject("late"));
    fixture.host.lockJoining(
        LockJoiningRequest.newBuilder().setCode(first.hosted.code()).setLocked(true).build());
    assertRefused(FAILED_PRECONDITION, "closed", () -> first.hosted.join(subject("locked-out")));
    fixture.crashFor(1_000);

    assertThat(second.ready("declines", "undecided", "late", "locked-out")).hasSize(4);
  }

  @Test
  void rehearsalsBotsAndDeletedSessionsCountForNoPerson() {
    String alone = firstTreatment(ready(session("experiment: online"), "x", "y"));
    ready(session("experiment: lab, study: lies, seats: 2"), "rehearsal-1", "rehearsal-2");
    ready(online(), "rehearsal-1", "rehearsal-2");
    ExperimentFixture deleted = ready(online(), "x", "y");
    assertThat(firstTreatment(deleted)).isEqualTo(alone);
    deleted.hosted.end();
    fixture.host.deleteSession(
        DeleteSessionRequest.newBuilder().setCode(deleted.hosted.code()).build());

    List<String> ofBots = new ArrayList<>();
    for (String id : List.of("x", "y", "z")) {
      ExperimentFixture rehearsed = online();
      consent(rehearsed.hosted.join(subject(id).setBot(true)), true);
      ofBots.add(firstTreatment(rehearsed));
    }

    assertThat(ofBots.subList(0, 2)).containsExactlyInAnyOrder("a", "b");
    assertThat(firstTreatment(ready(online(), "x", "y"))).isEqualTo(alone);
  }

  @Test
  void aRehearsalDoesNotFixTheTreatmentOfItsSession() {
    ExperimentFixture first = session("experiment: online, study: lies, seats: 2");
    ExperimentFixture second = session("experiment: online, study: lies, seats: 2");
    first.ready("rehearsal-1", "rehearsal-2");
    second.ready("rehearsal-1", "rehearsal-2");

    first.ready("w", "x");
    second.ready("y", "z");

    assertThat(List.of(first, second))
        .map(session -> session.hosted.view().getMatchingGroups(1).getTreatment())
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aLabThatAsksForAnIdNeedsOneAndRefusesOneFromAnOnlineSession() {
    online().ready("ann");
    ExperimentFixture lab = session("experiment: lab, study: lies, ask_id: yes");

    assertRefused(INVALID_ARGUMENT, "participant ID", () -> lab.hosted.join(subject("")));
    assertTookPart(lab, "ann");
    lab.ready("bo");
    assertThat(lab.column("identities.csv", "outside_id")).containsExactly("bo");
  }

  private static ExperimentFixture ready(ExperimentFixture session, String... ids) {
    session.ready(ids);
    return session;
  }

  @Test
  void sessionsThatRunAtOnceSeatAnIdOnceAndKeepTheBalance() throws Exception {
    List<SessionFixture> sessions = Stream.generate(() -> online().hosted).limit(4).toList();
    ExecutorService threads = Executors.newFixedThreadPool(sessions.size());
    List<Callable<Long>> crowds =
        sessions.stream()
            .<Callable<Long>>map(
                session ->
                    () -> IntStream.range(0, 40).filter(id -> enters(session, "id" + id)).count())
            .toList();
    long seated = 0;
    try {
      for (Future<Long> crowd : threads.invokeAll(crowds)) {
        seated += crowd.get();
      }
    } finally {
      threads.shutdownNow();
    }

    assertThat(seated).isEqualTo(40);
    assertThat(groupsBegun(sessions, "a") - groupsBegun(sessions, "b")).isBetween(-1L, 1L);
  }

  private static boolean enters(SessionFixture session, String id) {
    try {
      consent(session.join(subject(id)), true);
      return true;
    } catch (StatusRuntimeException e) {
      assertThat(e.getStatus().getCode()).isEqualTo(ALREADY_EXISTS);
      return false;
    }
  }

  private static long groupsBegun(List<SessionFixture> sessions, String treatment) {
    return sessions.stream()
        .mapToLong(
            session ->
                session.view().getSeatsList().stream()
                    .filter(seat -> seat.getSubject().getTreatment().equals(treatment))
                    .count())
        .map(subjects -> (subjects + 1) / 2)
        .sum();
  }
}
