package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.whereabouts.proto.v1.GradeBasis.GRADE_BASIS_POINTS;
import static io.whereabouts.proto.v1.GradeBasis.GRADE_BASIS_PUZZLES;
import static io.whereabouts.proto.v1.GradeBasis.GRADE_BASIS_ROUNDS;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.proto.v1.GradeBasis;
import io.whereabouts.proto.v1.GradebookUpload;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

class GradesTest extends ServerFixtureTest {
  private static PlayerFixture student(SessionFixture hosted, String name) {
    return hosted.join(JoinRequest.newBuilder().setName(name).setStudentId("id-" + name));
  }

  private GetGradesResponse sheet(SessionFixture hosted, GradeBasis... bases) {
    return fixture.host.getGrades(
        GetGradesRequest.newBuilder().setCode(hosted.code()).addAllBases(List.of(bases)).build());
  }

  /** Each student's name and grade, by rank. */
  private List<String> grades(SessionFixture hosted, GradeBasis... bases) {
    return SessionFixture.parse(sheet(hosted, bases).getData().toStringUtf8().substring(1)).stream()
        .map(row -> row.get("name") + " " + row.get("grade"))
        .toList();
  }

  private void fill(SessionFixture hosted, String gradebook) {
    fixture.host.getGrades(
        GetGradesRequest.newBuilder()
            .setCode(hosted.code())
            .setGradebook(
                GradebookUpload.newBuilder()
                    .setData(ByteString.copyFromUtf8(gradebook))
                    .setColumn("Game"))
            .build());
  }

  /** Only these report, and the host goes on to the next round. */
  private static void play(SessionFixture hosted, PlayerFixture... players) {
    int round = hosted.progress().getRound();
    List.of(players).forEach(PlayerFixture::reportHonestly);
    while (hosted.progress().getRound() == round) {
      hosted.advance();
    }
  }

  @Test
  void aClassIsGradedOnTheRoundsScoredWithoutPracticeBotsOrErasedPlayers() {
    SessionFixture hosted =
        fixture.create(
            "{ask_id: yes, points: par, bots: [truthful], blocks: [{rounds: 1, practice: yes},"
                + " {rounds: 9}]}");
    PlayerFixture zoe = student(hosted, "Zoë");
    PlayerFixture rude = student(hosted, "Removed");
    PlayerFixture gone = student(hosted, "Erased");
    hosted.start();
    play(hosted, rude, gone);
    PlayerFixture late = student(hosted, "Late");
    play(hosted, zoe, rude, gone);
    hosted.remove(rude.view().getSeat());
    hosted.erase(gone.view().getSeat());
    play(hosted, zoe, late);
    play(hosted, zoe, late);
    hosted.end();

    assertThat(sheet(hosted).getData().toStringUtf8())
        .isEqualTo(
            """
            \uFEFFname,student_id,rank,grade,rounds_played,rounds,puzzles_solved,puzzles,points,removed
            Zoë,id-Zoë,1,100,3,3,0,0,300,0
            Late,id-Late,2,66.67,2,3,0,0,200,0
            Removed,id-Removed,,33.33,1,3,0,0,100,1
            """);
    assertThat(sheet(hosted).getWarningsList()).hasSize(2);
    assertRefused(FAILED_PRECONDITION, "no puzzles", () -> sheet(hosted, GRADE_BASIS_PUZZLES));
  }

  @Test
  void theRoundThatEndingCutShortIsHeldAgainstNobody() {
    SessionFixture hosted = fixture.create("{ask_id: yes, points: par, rounds: 5}");
    PlayerFixture quick = student(hosted, "Quick");
    PlayerFixture slow = student(hosted, "Slow");
    hosted.start();
    play(hosted, quick, slow);
    quick.reportHonestly();
    hosted.end();

    assertThat(grades(hosted)).containsExactly("Quick 100", "Slow 100");
    assertThat(grades(hosted, GRADE_BASIS_POINTS)).containsExactly("Quick 100", "Slow 100");
  }

  @Test
  void aRoundThatTheHostClosedBeforeEndingCountsForAll() {
    SessionFixture hosted = fixture.create("{ask_id: yes, points: par, rounds: 5}");
    PlayerFixture quick = student(hosted, "Quick");
    student(hosted, "Slow");
    hosted.start();
    quick.reportHonestly();
    hosted.advance();
    fixture.clock.pass(1_000);
    hosted.end();

    assertThat(grades(hosted)).containsExactly("Quick 100", "Slow 0");
  }

  @Test
  void homeworkIsGradedOnAllThatWasSet() {
    // No lie pays under this mechanism, so honesty solves its puzzles.
    SessionFixture hosted =
        fixture.create(
            "{homework: {}, points: par, mechanism: equispaced-median, rounds: 2, puzzles: 2}");
    ExperimentFixture.play(List.of(student(hosted, "Most")), 3);
    ExperimentFixture.play(List.of(student(hosted, "Half")), 2);
    student(hosted, "None");

    assertThat(grades(hosted)).containsExactly("Most 75", "Half 50", "None 0");
    assertThat(grades(hosted, GRADE_BASIS_POINTS)).containsExactly("Most 75", "Half 50", "None 0");
    assertThat(grades(hosted, GRADE_BASIS_PUZZLES)).containsExactly("Most 50", "Half 0", "None 0");
    assertThat(grades(hosted, GRADE_BASIS_ROUNDS, GRADE_BASIS_PUZZLES))
        .containsExactly("Most 62.5", "Half 25", "None 0");
    assertThat(sheet(hosted).getWarningsList())
        .singleElement()
        .asString()
        .contains("3 students have not finished");
  }

  @Test
  void pointsAboveHonestysDoNotPassFullMarks() {
    SessionFixture hosted =
        fixture.create(
            "{ask_id: yes, points: par, payoff: cost, mechanism: midpoint-mean, rounds: 1,"
                + " group_size: 2, seed: 1}");
    PlayerFixture liar = student(hosted, "Liar");
    PlayerFixture other = student(hosted, "Other");
    hosted.start();
    double own = liar.view().getTurn().getKnown().getLow();
    other.submit(1, own < 50 ? 100 : 0, own < 50 ? 100 : 0);
    liar.submit(1, own < 50 ? 0 : 100, own < 50 ? 0 : 100);

    assertThat(liar.results().get(0).getOwn().getPoints()).isGreaterThan(100);
    assertThat(grades(hosted, GRADE_BASIS_POINTS)).contains("Liar 100");
  }

  @Test
  void anIdIsNoFormulaOnThePlainSheet() {
    SessionFixture hosted = fixture.create("homework: {}");
    hosted.join(JoinRequest.newBuilder().setStudentId("=1+1"));

    assertThat(sheet(hosted).getData().toStringUtf8()).contains(",'=1+1,");
  }

  @Test
  void whatCannotBeGradedOrMatchedIsRefusedWithTheReason() {
    SessionFixture plain = fixture.create("{seats: 1, group_size: 1}");
    assertRefused(FAILED_PRECONDITION, "No student", () -> sheet(plain));
    PlayerFixture ada = plain.join("Ada");
    assertRefused(FAILED_PRECONDITION, "no round", () -> sheet(plain));
    ada.reportHonestly();
    assertThat(grades(plain)).containsExactly("Ada 100");
    assertRefused(FAILED_PRECONDITION, "ask_id: yes", () -> fill(plain, "ID\n1"));
    assertRefused(
        FAILED_PRECONDITION, "payments", () -> sheet(fixture.create("experiment: online")));

    SessionFixture homework = fixture.create("homework: {}");
    student(homework, "Ada");
    assertRefused(INVALID_ARGUMENT, "workbook", () -> fill(homework, "PK\3\4"));
    homework.end();
    fixture.host.anonymiseSession(
        AnonymiseSessionRequest.newBuilder().setCode(homework.code()).build());
    assertRefused(FAILED_PRECONDITION, "erased", () -> fill(homework, "ID\n1"));
  }

  @Test
  void noOtherRequestMayInflateToAGradebooksSize() {
    SessionFixture hosted = fixture.create();

    assertRefused(RESOURCE_EXHAUSTED, "inflated", () -> hosted.join("x".repeat(2 << 20)));
  }
}
