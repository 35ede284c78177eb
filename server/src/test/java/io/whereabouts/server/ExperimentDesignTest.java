package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.GetBriefingRequest;
import io.whereabouts.proto.v1.GetExampleRequest;
import io.whereabouts.proto.v1.GetSpectatorViewRequest;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Source;
import io.whereabouts.proto.v1.SpectatorServiceGrpc;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.WhatIfRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentDesignTest extends ServerFixtureTest {
  private static final String TWO_ARMS =
      "treatments: [{name: a, mechanism: midpoint-mean}, {name: b}]";

  @Test
  void treatmentsAndOrdersAreBalancedSeededAndDealtAlike() {
    List<List<String>> runs = new ArrayList<>();
    for (int seed : new int[] {1, 1, 2}) {
      ExperimentFixture experiment =
          new ExperimentFixture(
              fixture,
              "experiment: lab",
              "seats: 8",
              "group_size: 2",
              "quiz: no",
              "deals: common",
              "order: counterbalanced",
              "seed: " + seed,
              TWO_ARMS,
              "blocks: [{rounds: 1, practice: yes}, {rounds: 1}, {rounds: 1, delta: 4}]");
      ExperimentFixture.play(experiment.ready(8), 3);
      List<String> cells =
          experiment.hosted.rows("participants.csv").stream()
              .map(row -> row.get("treatment") + " " + row.get("block_order"))
              .toList();
      assertThat(cells.stream().sorted())
          .containsExactlyElementsOf(
              Stream.of("a b1 b2 b3", "a b1 b3 b2", "b b1 b2 b3", "b b1 b3 b2")
                  .flatMap(cell -> Stream.of(cell, cell))
                  .toList());
      Map<String, Set<String>> deals =
          experiment.hosted.rows("rounds.csv").stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.get("treatment"),
                      Collectors.mapping(
                          row ->
                              row.get("block")
                                  + "/"
                                  + row.get("known_low")
                                  + "/"
                                  + row.get("location"),
                          Collectors.toSet())));
      assertThat(deals.get("a")).hasSize(12).isEqualTo(deals.get("b"));
      assertThat(experiment.hosted.progress().getPhase()).isEqualTo(Phase.PHASE_FINISHED);
      assertThat(experiment.hosted.verify()).isEqualTo(new Verification(12, List.of()));
      runs.add(cells);
    }
    assertThat(runs.get(0)).isEqualTo(runs.get(1)).isNotEqualTo(runs.get(2));
  }

  @ParameterizedTest
  @CsvSource({"partner, 18, 18", "stranger, 19, 72", "perfect-stranger, 72, 72"})
  void subjectsMeetOnlyWithinTheirMatchingGroup(String matching, int leastPairs, int mostPairs) {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: lab, seats: 18, group_size: 3, matching_group: 9, rounds: 4, quiz: no,"
                + " seed: 1, matching: "
                + matching
                + "}");
    ExperimentFixture.play(experiment.ready(18), 4);
    Set<String> pairs = new HashSet<>();
    experiment.hosted.rows("rounds.csv").stream()
        .collect(Collectors.groupingBy(row -> row.get("round") + "/" + row.get("group")))
        .values()
        .forEach(
            group -> {
              assertThat(group)
                  .hasSize(3)
                  .extracting(row -> row.get("matching_group"))
                  .containsOnly(group.get(0).get("matching_group"));
              IntStream.range(0, 3)
                  .forEach(
                      out ->
                          pairs.add(
                              IntStream.range(0, 3)
                                  .filter(in -> in != out)
                                  .mapToObj(in -> group.get(in).get("player"))
                                  .toList()
                                  .toString()));
            });
    assertThat(pairs).hasSizeBetween(leastPairs, mostPairs);
  }

  @Test
  void theExportSaysWhatEachTreatmentWasToldAndAsked() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "experiment: online",
            "group_size: 1",
            "rounds: 1",
            "quiz_questions: [{id: sure, question: Sure?, options: [Yes, No], answer: Yes}]",
            "treatments: [{name: a}, {name: b, description: menu, distribution: undisclosed}]");
    ExperimentFixture.play(experiment.ready(2), 1);
    assertThat(experiment.hosted.rows("rounds.csv"))
        .map(
            row ->
                row.get("treatment") + " " + row.get("description") + " " + row.get("distribution"))
        .containsExactlyInAnyOrder("a standard disclosed", "b menu undisclosed");
    assertThat(experiment.hosted.rows("quiz.csv").get(3))
        .containsAllEntriesOf(
            Map.of(
                "topic", "own", "id", "sure", "given", "Sure?", "option", "Yes", "correct", "1"));
  }

  @Test
  void dealsComeFromATableAndBotsAreDisclosed() {
    CreateSessionRequest request =
        CreateSessionRequest.newBuilder()
            .setFile(
                "{experiment: online, quiz: no, rounds: 1, group_size: 2, bots_per_group: 1, deals:"
                    + " deals.csv}")
            .putAttachments(
                "deals.csv",
                ByteString.copyFromUtf8(
                    "Round;Player;Known low;Known high;Location\n1;1;41,5;49;48\n1;2;70;78;71\n"))
            .build();
    SessionFixture hosted =
        new SessionFixture(
            fixture, fixture.host.createSession(request).getView().getProgress().getCode());
    PlayerFixture subject =
        hosted.join(JoinRequest.newBuilder().setSubject(true).setOutsideId("a"));
    subject.calls().consent(ConsentRequest.newBuilder().setAgreed(true).build());
    ExperimentFixture.pass(subject);
    assertThat(subject.view().getTurn())
        .extracting(Turn::getKnown, Turn::getGroupBots)
        .containsExactly(PlayerFixture.interval(41.5, 49), 1);
    subject.reportHonestly();
    assertThat(hosted.rows("rounds.csv"))
        .extracting(row -> row.get("source") + row.get("location") + "/" + row.get("could_move"))
        .containsExactly("human48/1", "bot71/1");
  }

  @ParameterizedTest
  @CsvSource({"own, 0", "reports, 3"})
  void whatFeedbackHidesIsNeverSent(String feedback, int listed) {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: lab, seats: 3, group_size: 3, quiz: no, what_if: no, feedback: "
                + feedback
                + "}");
    List<PlayerFixture> subjects = experiment.ready(3);
    for (int seat = 0; seat < 3; seat++) {
      subjects.get(seat).submit(1, 10 + 30 * seat, 12 + 30 * seat);
    }
    PlayerFixture subject = subjects.get(2);

    for (RoundResult result : List.of(subject.view().getLastResult(), subject.results().get(0))) {
      GroupResult.Builder allowed =
          GroupResult.newBuilder().setGroup(1).setSize(3).setFacility(40).setReports(listed);
      IntStream.range(0, listed)
          .forEach(
              seat ->
                  allowed
                      .addMembersBuilder()
                      .setSource(Source.SOURCE_HUMAN)
                      .setReport(PlayerFixture.interval(10 + 30 * seat, 12 + 30 * seat))
                      .setVote(10 + 30 * seat));
      assertThat(result.getGroup()).isEqualTo(allowed.build());
      assertThat(result.getOwn().getMember().hasLocation()).isTrue();
    }
    assertThat(subject.view().getRank()).isZero();
    assertRefused(
        FAILED_PRECONDITION,
        "no what-if",
        () ->
            subject
                .calls()
                .whatIf(
                    WhatIfRequest.newBuilder()
                        .setRound(1)
                        .setReport(PlayerFixture.interval(0, 0))
                        .build()));
    assertThat(
            ServerFixture.bearing(
                    SpectatorServiceGrpc.newBlockingStub(fixture.channel),
                    experiment.hosted.view().getSpectatorToken())
                .getSpectatorView(GetSpectatorViewRequest.getDefaultInstance())
                .getView()
                .getGroupsList())
        .isEmpty();
  }

  @Test
  void aSubjectLearnsNothingOfTreatmentsButTheirOwnRules() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "experiment: online",
            "treatments: [{name: secret-one, delta: 4}, {name: secret-two, delta: 20}]");
    PlayerFixture before = experiment.arrive();
    assertThat(before.view().hasRules()).isFalse();
    assertThat(before.calls().getBriefing(GetBriefingRequest.getDefaultInstance()).getBlocksList())
        .isEmpty();
    assertRefused(
        FAILED_PRECONDITION,
        "before consent",
        () -> before.calls().getExample(GetExampleRequest.getDefaultInstance()));
    PlayerFixture after = experiment.reader();
    String told =
        after.view() + "" + after.calls().getBriefing(GetBriefingRequest.getDefaultInstance());
    assertThat(told).doesNotContain("secret");
    assertThat(told.lines().map(String::strip).filter(line -> line.startsWith("delta:")).distinct())
        .hasSize(1);
  }

  @Test
  void pointReportsAndGuessesAreEnforcedAndExported() {
    ExperimentFixture experiment =
        new ExperimentFixture(
            fixture,
            "{experiment: online, quiz: no, group_size: 2, bots_per_group: 1, reports: point,"
                + " guess: yes}");
    PlayerFixture subject = experiment.ready(1).get(0);
    double inside = subject.view().getTurn().getKnown().getLow() + 1;
    assertRefused(INVALID_ARGUMENT, "one point", () -> subject.submit(1, 41, 49));
    assertRefused(INVALID_ARGUMENT, "guess", () -> subject.submit(1, inside, inside));
    subject
        .calls()
        .submit(
            SubmitRequest.newBuilder()
                .setRound(1)
                .setReport(PlayerFixture.interval(inside, inside))
                .setGuess(0)
                .build());
    assertThat(experiment.column("rounds.csv", "guess")).containsExactly("0", "");
    assertThat(experiment.column("rounds.csv", "honest")).containsExactly("1", "1");
    assertThat(experiment.column("rounds.csv", "report_low"))
        .isEqualTo(experiment.column("rounds.csv", "report_high"));
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }
}
