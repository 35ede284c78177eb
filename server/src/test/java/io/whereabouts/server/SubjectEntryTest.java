package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** How subjects get a seat, by ID or from a lab computer. */
class SubjectEntryTest extends ServerFixtureTest {
  @Test
  void oneIdHasOneSeatAndKnowingItTakesNothingOver() {
    SessionFixture hosted = fixture.create("experiment: online");
    JoinRequest.Builder first =
        JoinRequest.newBuilder()
            .setSubject(true)
            .setOutsideId("5f3a")
            .setJoinKey("the first browser's key");
    assertThat(hosted.join(first)).isEqualTo(hosted.join(first));
    assertRefused(
        ALREADY_EXISTS,
        "already has a seat",
        () -> hosted.join(first.clone().setOutsideId(" 5F3A").setJoinKey("another browser's key")));
    assertRefused(
        INVALID_ARGUMENT,
        "participant ID",
        () ->
            hosted.join(
                JoinRequest.newBuilder().setSubject(true).setOutsideId("{{%PROLIFIC_PID%}}")));
    assertRefused(FAILED_PRECONDITION, "in a browser", () -> hosted.join("From a terminal"));
    assertThat(hosted.view().getSeatsList()).hasSize(1);
  }

  @Test
  void aComputersLinkFindsEachNewSessionOfItsRoomAndCannotBeForged() {
    CreateSessionRequest request =
        CreateSessionRequest.newBuilder()
            .setFile("{experiment: lab, room: lab, roster: r.csv}")
            .putAttachments("r.csv", ByteString.copyFromUtf8("Label\nA1\nA2\n"))
            .build();
    Set<String> links = new HashSet<>();
    for (int session = 0; session < 2; session++) {
      SessionFixture hosted =
          new SessionFixture(
              fixture, fixture.host.createSession(request).getView().getProgress().getCode());
      String path =
          fixture
              .host
              .getRoomLinks(GetRoomLinksRequest.newBuilder().setCode(hosted.code()).build())
              .getLinks(0)
              .getPath();
      links.add(path);
      EnterRoomRequest.Builder computer =
          EnterRoomRequest.newBuilder()
              .setRoom("lab")
              .setLabel("A1")
              .setKey(path.substring(path.indexOf("key=") + 4));
      assertThat(fixture.anyone.enterRoom(computer.build()).getToken()).isEmpty();
      assertThat(
              new PlayerFixture(
                      fixture,
                      fixture
                          .anyone
                          .enterRoom(computer.clone().setTakeSeat(true).build())
                          .getToken())
                  .view()
                  .getName())
          .isEqualTo("A1");
      assertRefused(
          UNAUTHENTICATED,
          "not the link",
          () -> fixture.anyone.enterRoom(computer.clone().setLabel("A2").build()));
      assertRefused(
          FAILED_PRECONDITION,
          "roster",
          () -> hosted.join(JoinRequest.newBuilder().setSubject(true)));
      hosted.end();
      assertThat(fixture.anyone.enterRoom(computer.build()).hasProgress()).isFalse();
    }
    assertThat(links).hasSize(1);
  }
}
