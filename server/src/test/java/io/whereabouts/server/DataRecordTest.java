package io.whereabouts.server;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.UNAVAILABLE;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.DataAction;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.ListDataActionsRequest;
import io.whereabouts.proto.v1.ListDataActionsResponse;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The record of who exported, erased or deleted what. */
class DataRecordTest extends ServerFixtureTest {
  @Test
  void itOutlivesTheSessionAndEachHostReadsTheirPart() {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    HostFixture bo = HostFixture.add(fixture, "Bo");
    SessionFixture session = ada.create("group_size: all");
    List<PlayerFixture> players = session.join(2);
    session.start();
    players.forEach(PlayerFixture::reportHonestly);
    ada.share(session, "Bo", true);
    ada.share(session, "Bo", true);
    bo.export(session);
    bo.calls().getGrades(GetGradesRequest.newBuilder().setCode(session.code()).build());
    session.erase(2);
    assertRefused(FAILED_PRECONDITION, "not over", () -> ada.delete(session));
    session.end();
    ada.calls()
        .anonymiseSession(AnonymiseSessionRequest.newBuilder().setCode(session.code()).build());
    ada.delete(session);
    fixture.create().export("rounds.csv");
    fixture.crashFor(1_000);

    assertThat(ada.record())
        .containsExactly(
            "Ada DELETE",
            "Ada ANONYMISE",
            "administrator ERASE p2",
            "Bo GRADES",
            "Bo EXPORT",
            "Ada SHARE Bo");
    assertThat(bo.record()).containsExactly("Bo GRADES", "Bo EXPORT");
    assertThat(HostFixture.add(fixture, "Cy").record()).isEmpty();
    assertThat(HostFixture.administrator(fixture).record())
        .hasSize(7)
        .startsWith("administrator EXPORT");
  }

  @Test
  void aDeletionThatFailsHalfwayStaysInItAsUnfinished() {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    SessionFixture session = ada.create("");
    session.end();
    fixture.sql("DROP TABLE study_groups");
    assertRefused(UNAVAILABLE, "waiting", () -> ada.delete(session));
    assertThat(ada.record()).containsExactly("Ada DELETE?");
  }

  @Test
  void whileItCannotBeWrittenNothingIsErasedButPaymentsCanBeDownloaded() {
    SessionFixture session = fixture.create();
    session.join("Ada");
    fixture.sql("DROP TABLE data_actions");
    assertRefused(UNAVAILABLE, "waiting", () -> session.erase(1));
    assertThat(session.export("identities.csv")).contains("Ada");
  }

  @Test
  void itComesInPagesThatMissNothing() {
    HostFixture ada = HostFixture.add(fixture, "Ada");
    HostFixture.add(fixture, "Bo");
    SessionFixture session = ada.create("");
    IntStream.range(0, 201).forEach(turn -> ada.share(session, "Bo", turn % 2 == 0));
    ada.export(ada.create(""));
    ListDataActionsRequest.Builder request =
        ListDataActionsRequest.newBuilder().setSession(session.code().toLowerCase(Locale.ROOT));
    ListDataActionsResponse first = ada.hosting().listDataActions(request.build());
    ListDataActionsResponse second =
        ada.hosting().listDataActions(request.setPageToken(first.getNextPageToken()).build());
    assertThat(first.getActionsList()).hasSize(200);
    assertThat(second.getActionsList())
        .extracting(DataAction::getKind)
        .containsExactly(DataActionKind.DATA_ACTION_KIND_SHARE);
    assertThat(second.getNextPageToken()).isEmpty();
  }
}
