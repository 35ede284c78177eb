package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.AnswerSurveyRequest;
import io.whereabouts.proto.v1.JoinRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What is stored of subjects' answers and IDs. */
class SubjectRecordsTest extends ServerFixtureTest {
  @Test
  void aSurveyIsCheckedStoredAsTextAndDescribedInTheCodebook() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, group_size: 1, rounds: 1, quiz: no, survey: [{id: age, type:"
                + " number, question: Age, min: 18, required: yes}, {id: why, question: Why}]}");
    PlayerFixture subject = experiment.ready(1).get(0);
    Consumer<Map<String, String>> answer =
        answers ->
            subject
                .calls()
                .answerSurvey(AnswerSurveyRequest.newBuilder().putAllAnswers(answers).build());
    assertRefused(FAILED_PRECONDITION, "not come to", () -> answer.accept(Map.of("age", "30")));
    ExperimentFixture.play(List.of(subject), 1);
    for (String unfit : List.of("", "17", "NaN", "=1")) {
      assertRefused(INVALID_ARGUMENT, "Age", () -> answer.accept(Map.of("age", unfit)));
    }
    answer.accept(Map.of("age", "30", "why", "=HYPERLINK(1)"));

    assertThat(experiment.hosted.rows("survey.csv").get(0))
        .containsEntry("age", "30")
        .containsEntry("why", "'=HYPERLINK(1)");
    String codebook = experiment.hosted.export("codebook.csv");
    for (String file :
        List.of(
            "rounds",
            "participants",
            "quiz",
            "survey",
            "payments",
            "events",
            "configuration",
            "identities")) {
      assertThat(
              experiment.hosted.export(file + ".csv").lines().findFirst().orElseThrow().split(","))
          .allSatisfy(
              column ->
                  assertThat(codebook)
                      .containsPattern(file + ".csv," + column + ",(text|number),."));
    }
    assertThat(experiment.hosted.export("report.html")).contains("Too few independent groups");
  }

  @Test
  void anonymisingErasesIdsFromTheStoreAndTheLogStillVerifies() throws IOException {
    ExperimentFixture experiment =
        new ExperimentFixture(fixture, "{experiment: online, group_size: 1, rounds: 1, quiz: no}");
    ExperimentFixture.play(experiment.ready(1), 1);
    experiment.hosted.join(
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("needle1")
            .setStudyId("needle2")
            .setOutsideSessionId("needle3"));
    AnonymiseSessionRequest request =
        AnonymiseSessionRequest.newBuilder().setCode(experiment.hosted.code()).build();
    assertRefused(FAILED_PRECONDITION, "End it", () -> fixture.host.anonymiseSession(request));
    experiment.hosted.end();
    assertThat(experiment.hosted.export("identities.csv")).contains("needle1,needle2,needle3");

    fixture.host.anonymiseSession(request);
    assertThat(experiment.hosted.export("identities.csv") + experiment.hosted.view())
        .doesNotContain("needle");
    for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
      assertThat(
              Files.readString(fixture.folder.resolve(file), StandardCharsets.ISO_8859_1)
                  .contains("needle"))
          .as(file)
          .isFalse();
    }
    assertThat(experiment.hosted.verify()).isEqualTo(new Verification(1, List.of()));
  }
}
