package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.DATA_LOSS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.Rig.assertRefused;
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

class PeoplesDataTest extends RigTest {
  private Lab study(int rounds) {
    return new Lab(
        rig,
        "experiment: online",
        "group_size: 2",
        "quiz: no",
        "mechanism: constant",
        "rounds: " + rounds,
        "payment: {currency: GBP, show_up: 2, per_point: 0.01}",
        "survey: [{id: why, question: Why}]");
  }

  private static void answer(Player subject, String why) {
    subject.calls().answerSurvey(AnswerSurveyRequest.newBuilder().putAnswers("why", why).build());
  }

  private boolean storeHas(String text) throws IOException {
    return (Files.readString(rig.folder.resolve("whereabouts.db"), ISO_8859_1)
            + Files.readString(rig.folder.resolve("whereabouts.db-wal"), ISO_8859_1))
        .contains(text);
  }

  @Test
  void aSurveyIsStoredOrRefusedWheneverItComes() {
    Lab lab = study(1);
    List<Player> pair = lab.ready(2);
    Lab.play(pair, 1);
    Player stopped = lab.reader();
    lab.table.end();
    rig.crashFor(60_000);

    answer(pair.get(0), "late");
    answer(pair.get(0), "late");
    assertRefused(ALREADY_EXISTS, "first answers are final", () -> answer(pair.get(0), "other"));
    assertRefused(FAILED_PRECONDITION, "not stored", () -> answer(stopped, "unasked"));
    assertThat(lab.column("survey.csv", "why")).containsExactly("late", "", "");
    assertThat(lab.table.verify().differences()).isEmpty();
  }

  @Test
  void otherAnswersThatCannotBeStoredAreRefused() {
    Lab lab =
        new Lab(
            rig,
            "{experiment: online, group_size: 2, guess: yes, mechanism: midpoint-median, penalty:"
                + " 10}");
    Player player = lab.ready(2).get(0);
    SubmitRequest.Builder report =
        SubmitRequest.newBuilder().setRound(1).setReport(Player.interval(1, 2)).setGuess(5);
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

    Player slow = lab.reader();
    slow.calls().finishReading(FinishReadingRequest.getDefaultInstance());
    lab.table.end();
    assertRefused(FAILED_PRECONDITION, "not stored", () -> slow.calls().answerQuiz(attempt));
  }

  @Test
  void erasingOneSubjectLeavesNoByteOfThemAndTheGroupStillVerifies() throws IOException {
    Lab lab = study(1);
    List<Player> pair = lab.ready("needle-id", "kept-id");
    Lab.play(pair, 1);
    answer(pair.get(0), "needle answer ".repeat(140));
    answer(pair.get(1), "kept answer");
    String rounds = lab.table.export("rounds.csv");
    assertThat(storeHas("needle")).isTrue();

    lab.table.erase(1);
    lab.table.erase(1);

    assertThat(storeHas("needle")).isFalse();
    assertThat(lab.table.view().toString()).doesNotContain("needle");
    rig.crashFor(1_000);
    assertRefused(FAILED_PRECONDITION, "not stored", () -> answer(pair.get(0), "again"));
    assertThat(lab.column("survey.csv", "why")).containsExactly("", "kept answer");
    assertThat(lab.column("identities.csv", "outside_id")).containsExactly("", "kept-id");
    assertThat(lab.column("participants.csv", "erased")).containsExactly("1", "0");
    assertThat(lab.column("payments.csv", "total")).containsExactly("3.00", "3.00");
    assertThat(lab.table.export("rounds.csv")).isEqualTo(rounds);
    assertThat(lab.table.verify()).isEqualTo(new Verification(1, List.of()));
  }

  @Test
  void aSubjectWhoIsErasedDuringPlayIsTakenOutAndTheOthersGoOn() {
    Lab lab = study(2);
    List<Player> pair = lab.ready(2);
    lab.table.erase(1);
    Lab.play(pair.subList(1, 2), 2);

    assertThat(lab.column("payments.csv", "outcome")).containsExactly("removed", "completed");
    assertThat(lab.table.verify().differences()).isEmpty();
  }

  @Test
  void aStudentsNameLeavesTheStandingsOfAFinishedClass() throws IOException {
    Table table = rig.create("seats: 2", "rounds: 1", "bots: truthful");
    Player student = table.join("Needle");
    Lab.play(List.of(student), 1);
    table.erase(2);

    assertThat(student.view().getStandingsList())
        .extracting(Standing::getName)
        .contains("Player 2");
    assertThat(storeHas("Needle")).isFalse();
    assertRefused(INVALID_ARGUMENT, "nobody to erase", () -> table.erase(1));
  }

  @Test
  void aDamagedLogIsExportedUpToTheDamageWithWhatWasOwedByThen() {
    Lab lab = study(2);
    Lab.play(lab.ready(2), 2);
    lab.table.end();
    assertThat(lab.table.files(true)).doesNotContainKey("PARTIAL.txt");
    int last = lab.table.log().size() - 1;
    rig.sql("UPDATE events SET event = x'00' WHERE sequence = ?", last);

    assertRefused(DATA_LOSS, "--partial", () -> lab.table.files(false));
    Map<String, String> files = lab.table.files(true);
    assertThat(files.get("PARTIAL.txt")).contains("event " + last + " of the log");
    assertThat(files.get("report.html")).contains("PARTIAL");
    assertThat(Table.parse(files.get("configuration.csv")).get(0)).containsEntry("partial", "1");
    assertThat(Table.parse(files.get("events.csv"))).hasSize(last - 1);
    assertThat(Table.parse(files.get("payments.csv")))
        .extracting(row -> row.get("total") + "/" + row.get("total_so_far"))
        .containsExactlyInAnyOrder("4.00/4.00", "/4.00");
  }
}
