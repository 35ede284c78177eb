package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RenamePlayerRequest;
import io.whereabouts.proto.v1.SaveDraftRequest;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Standing;
import java.util.List;
import org.junit.jupiter.api.Test;

class TeachingTest extends ServerFixtureTest {
  private static final String TWO_MECHANISMS =
      "{seats: 1, explain: yes, blocks: [{rounds: 1, mechanism: midpoint-mean}, {rounds: 1}]}";

  private static void draft(PlayerFixture player, double place, long sequence) {
    player
        .calls()
        .saveDraft(
            SaveDraftRequest.newBuilder()
                .setRound(1)
                .setReport(PlayerFixture.interval(place, place))
                .setSequence(sequence)
                .build());
  }

  @Test
  void theLatestDraftCountsAtTheDeadlineEvenAfterARestartAndASentReportWins() {
    SessionFixture hosted = fixture.create("seats: 3");
    List<PlayerFixture> players = hosted.join(3);
    draft(players.get(0), 20, 2);
    draft(players.get(0), 10, 1);
    draft(players.get(1), 30, 1);
    players.get(1).submit(1, 40, 40);
    draft(players.get(1), 50, 2);
    fixture.crashFor(1_000);
    assertThat(players.get(0).view().getTurn().getDraft().getLow()).isEqualTo(20);
    fixture.clock.pass(45_000);

    assertThat(hosted.column("rounds.csv", "report_low")).containsExactly("20", "40", "");
    assertThat(hosted.column("rounds.csv", "from_draft")).containsExactly("1", "0", "");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void anExperimentTakesNoDraft() {
    PlayerFixture subject =
        new ExperimentFixture(fixture, "{experiment: online, group_size: 1, quiz: no}")
            .ready(1)
            .get(0);

    assertRefused(FAILED_PRECONDITION, "only a report that is sent", () -> draft(subject, 1, 1));
  }

  @Test
  void withAProjectorANewMechanismIsExplainedUntilTheHostGoesOn() {
    SessionFixture hosted = fixture.create(TWO_MECHANISMS);
    assertThat(hosted.projector().getExample().getMembersCount()).isEqualTo(3);
    ExperimentFixture.play(hosted.join(1), 1);
    fixture.crashFor(1_000);
    fixture.clock.pass(600_000);
    hosted.advance(1, Phase.PHASE_REVEAL);

    SpectatorView shown = hosted.projector();
    assertThat(shown.getProgress().getPhase()).isEqualTo(Phase.PHASE_EXPLAIN);
    assertThat(shown.getProgress().hasMillisLeft()).isFalse();
    assertThat(shown.getRules().getMechanism()).isEqualTo("equispaced-median");
    assertThat(shown.getExample().getFacility()).isEqualTo(35);
    hosted.advance();
    assertThat(hosted.progress().getMillisLeft()).isEqualTo(45_000);
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void withNoProjectorPlayDoesNotStop() {
    SessionFixture hosted = fixture.create(TWO_MECHANISMS);
    ExperimentFixture.play(hosted.join(1), 1);

    assertThat(hosted.progress().getPhase()).isEqualTo(Phase.PHASE_REPORT);
  }

  @Test
  void peopleAreRankedApartFromBots() {
    SessionFixture hosted =
        fixture.create("{seats: 3, rounds: 1, points: par, bots: {truthful: 2}}");
    PlayerFixture silent = hosted.join("Ada");
    hosted.advance();

    assertThat(silent.view())
        .extracting(PlayerView::getRank, PlayerView::getRankInKind)
        .containsExactly(3, 1);
    assertThat(hosted.projector().getLeaderboard().getPeopleList())
        .extracting(Standing::getName)
        .containsExactly("Ada");
  }

  @Test
  void aRenamedAndReadmittedPlayerKeepsTheirPointsAndPlaysOn() {
    SessionFixture hosted = fixture.create("{seats: 2, points: par}");
    List<PlayerFixture> players = List.of(hosted.join("Needle"), hosted.join("Bo"));
    ExperimentFixture.play(players, 1);
    hosted.remove(1);
    fixture.host.renamePlayer(
        RenamePlayerRequest.newBuilder().setCode(hosted.code()).setSeat(1).setName("bo").build());
    hosted.readmit(1);
    fixture.crashFor(1_000);
    ExperimentFixture.play(players, 1);

    assertThat(hosted.projector().getStandingsList())
        .extracting(line -> line.getName() + " " + line.getPoints())
        .containsExactly("bo (2) 200.0", "Bo 200.0");
    assertThat(hosted.export("identities.csv")).doesNotContain("Needle");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void aStudentIdIsAskedForKeptWithTheIdentitiesAndShownToNoOtherPlayer() {
    SessionFixture hosted = fixture.create("{seats: 2, rounds: 1, ask_id: yes, names: generated}");
    assertRefused(INVALID_ARGUMENT, "student ID", () -> hosted.join("Ada"));
    PlayerFixture ada =
        hosted.join(JoinRequest.newBuilder().setName("Ada").setStudentId(" Needle@example.edu "));
    assertRefused(
        ALREADY_EXISTS,
        "resume code",
        () -> hosted.join(JoinRequest.newBuilder().setStudentId("needle@EXAMPLE.edu")));
    PlayerFixture other = hosted.join(JoinRequest.newBuilder().setStudentId("2"));
    ExperimentFixture.play(List.of(ada, other), 1);

    assertThat(other.view() + hosted.projector().toString() + hosted.log())
        .doesNotContain("Needle", "Ada");
    assertThat(hosted.column("identities.csv", "student_id"))
        .containsExactly("Needle@example.edu", "2");
  }
}
