package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.DATA_LOSS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.AnswerSurveyRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.Standing;
import io.whereabouts.proto.v1.SubmitRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeoplesDataTest extends ServerFixtureTest {
  private ExperimentFixture study(int rounds) {
    return new ExperimentFixture(
        fixture,
        "experiment: online",
        "group_size: 2",
        "quiz: no",
        "mechanism: constant",
        "rounds: " + rounds,
        "payment: {currency: GBP, show_up: 2, per_point: 0.01}",
        "survey: [{id: why, question: Why}]");
  }

  private static void answer(PlayerFixture subject, String why) {
    subject.calls().answerSurvey(AnswerSurveyRequest.newBuilder().putAnswers("why", why).build());
  }

  private boolean storeHas(String text) throws IOException {
    return (Files.readString(fixture.folder.resolve("whereabouts.db"), ISO_8859_1)
            + Files.readString(fixture.folder.resolve("whereabouts.db-wal"), ISO_8859_1))
        .contains(text);
  }

  @Test
  void aSurveyIsStoredOrRefusedWheneverItComes() {
    ExperimentFixture experiment = study(1);
    List<PlayerFixture> pair = experiment.ready(2);
    ExperimentFixture.play(pair, 1);
    PlayerFixture stopped = experiment.reader();
    experiment.hosted.end();
    fixture.crashFor(60_000);

    answer(pair.get(0), "late");
    answer(pair.get(0), "late");
    assertRefused(ALREADY_EXISTS, "first answers are final", () -> answer(pair.get(0), "other"));
    assertRefused(FAILED_PRECONDITION, "not stored", () -> answer(stopped, "unasked"));
    assertThat(experiment.column("survey.csv", "why")).containsExactly("late", "", "");
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void otherAnswersThatCannotBeStoredAreRefused() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, group_size: 2, guess: yes, mechanism: midpoint-median, penalty:"
                + " 10}");
    PlayerFixture player = experiment.ready(2).get(0);
    SubmitRequest.Builder report =
        SubmitRequest.newBuilder().setRound(1).setReport(PlayerFixture.interval(1, 2)).setGuess(5);
    player.calls().submit(report.build());
    player.calls().submit(report.build());
    assertRefused(
        ALREADY_EXISTS, "another guess", () -> player.calls().submit(report.setGuess(6).build()));
    assertRefused(
        ALREADY_EXISTS,
        "To withdraw",
        () -> player.calls().consent(ConsentRequest.getDefaultInstance()));
    AnswerQuizRequest attempt =
        AnswerQuizRequest.newBuilder().setAttempt(1).addAllChoices(List.of(0, 0, 0, 0)).build();
    assertRefused(ALREADY_EXISTS, "other answers", () -> player.calls().answerQuiz(attempt));

    PlayerFixture slow = experiment.reader();
    slow.calls().finishReading(FinishReadingRequest.getDefaultInstance());
    experiment.hosted.end();
    assertRefused(FAILED_PRECONDITION, "not stored", () -> slow.calls().answerQuiz(attempt));
  }

  @Test
  void erasingOneSubjectLeavesNoByteOfThemAndTheGroupStillVerifies() throws IOException {
    ExperimentFixture experiment = study(1);
    List<PlayerFixture> pair = experiment.ready("needle-id", "kept-id");
    ExperimentFixture.play(pair, 1);
    answer(pair.get(0), "needle answer ".repeat(140));
    answer(pair.get(1), "kept answer");
    String rounds = experiment.hosted.export("rounds.csv");
    assertThat(storeHas("needle")).isTrue();

    experiment.hosted.erase(1);
    experiment.hosted.erase(1);

    assertThat(storeHas("needle")).isFalse();
    assertThat(experiment.hosted.view().toString()).doesNotContain("needle");
    fixture.crashFor(1_000);
    assertRefused(FAILED_PRECONDITION, "not stored", () -> answer(pair.get(0), "again"));
    assertThat(experiment.column("survey.csv", "why")).containsExactly("", "kept answer");
    assertThat(experiment.column("identities.csv", "outside_id")).containsExactly("", "kept-id");
    assertThat(experiment.column("participants.csv", "erased")).containsExactly("1", "0");
    assertThat(experiment.column("payments.csv", "total")).containsExactly("3.00", "3.00");
    assertThat(experiment.hosted.export("rounds.csv")).isEqualTo(rounds);
    assertThat(experiment.hosted.verify()).isEqualTo(new Verification(1, List.of()));
  }

  @Test
  void aSubjectWhoIsErasedDuringPlayIsTakenOutAndTheOthersGoOn() {
    ExperimentFixture experiment = study(2);
    List<PlayerFixture> pair = experiment.ready(2);
    experiment.hosted.erase(1);
    ExperimentFixture.play(pair.subList(1, 2), 2);

    assertThat(experiment.column("payments.csv", "outcome"))
        .containsExactly("removed", "completed");
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void aStudentsNameLeavesTheStandingsOfAFinishedClass() throws IOException {
    SessionFixture hosted = fixture.create("seats: 2", "rounds: 1", "bots: truthful");
    PlayerFixture student = hosted.join("Needle");
    ExperimentFixture.play(List.of(student), 1);
    hosted.erase(2);

    assertThat(student.view().getStandingsList())
        .extracting(Standing::getName)
        .contains("Player 2");
    assertThat(storeHas("Needle")).isFalse();
    assertRefused(INVALID_ARGUMENT, "nobody to erase", () -> hosted.erase(1));
  }

  @Test
  void aDamagedLogIsExportedUpToTheDamageWithWhatWasOwedByThen() {
    ExperimentFixture experiment = study(2);
    ExperimentFixture.play(experiment.ready(2), 2);
    experiment.hosted.end();
    assertThat(experiment.hosted.files(true)).doesNotContainKey("PARTIAL.txt");
    int last = experiment.hosted.log().size() - 1;
    fixture.sql("UPDATE events SET event = x'00' WHERE sequence = ?", last);

    assertRefused(DATA_LOSS, "--partial", () -> experiment.hosted.files(false));
    Map<String, String> files = experiment.hosted.files(true);
    assertThat(files.get("PARTIAL.txt")).contains("event " + last + " of the log");
    assertThat(files.get("report.html")).contains("PARTIAL");
    assertThat(SessionFixture.parse(files.get("configuration.csv")).get(0))
        .containsEntry("partial", "1");
    assertThat(SessionFixture.parse(files.get("events.csv"))).hasSize(last - 1);
    assertThat(SessionFixture.parse(files.get("payments.csv")))
        .extracting(row -> row.get("total") + "/" + row.get("total_so_far"))
        .containsExactlyInAnyOrder("4.00/4.00", "/4.00");
  }
}
