package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What two hosts of one server keep apart, and what they can share. */
class HostsApartTest extends ServerFixtureTest {
  private HostFixture administrator;
  private HostFixture ada;
  private HostFixture bo;

  @BeforeEach
  void addHosts() {
    administrator = HostFixture.administrator(fixture);
    ada = HostFixture.add(fixture, "Ada");
    bo = HostFixture.add(fixture, "Bo");
  }

  private static List<String> listed(HostFixture host) {
    return host.list().stream().map(one -> one.getTitle() + "/" + one.getHost()).sorted().toList();
  }

  private static SessionFixture lab(HostFixture host) {
    return host.create(
        CreateSessionRequest.newBuilder()
            .setFile("{experiment: lab, room: lab, roster: r.csv}")
            .putAttachments("r.csv", ByteString.copyFromUtf8("Label\nA1\nA2\n")));
  }

  private static String roomKey(HostFixture host, SessionFixture session) {
    String path =
        host.calls()
            .getRoomLinks(GetRoomLinksRequest.newBuilder().setCode(session.code()).build())
            .getLinks(0)
            .getPath();
    return path.substring(path.indexOf("key=") + 4);
  }

  private String sessionBehind(String key) {
    return fixture
        .anyone
        .enterRoom(
            EnterRoomRequest.newBuilder()
                .setRoom("lab")
                .setLabel("A1")
                .setKey(key)
                .setTakeSeat(true)
                .build())
        .getProgress()
        .getCode();
  }

  @Test
  void aHostListsTheirOwnSessionsAndThoseSharedWithThem() {
    administrator.create("title: old");
    SessionFixture session = ada.create("title: hers");
    bo.create("title: his");
    assertThat(listed(bo)).containsExactly("his/");
    assertThat(ada.share(session, "bo", true).getColleaguesList()).containsExactly("Bo");
    assertThat(listed(bo)).containsExactly("hers/Ada", "his/");
    assertThat(listed(ada)).containsExactly("hers/");
    assertThat(listed(administrator)).containsExactly("hers/Ada", "his/Bo", "old/");
  }

  @Test
  void whenSharingEndsSoDoesTheColleaguesStream() {
    SessionFixture session = ada.create("");
    ada.share(session, "Bo", true);
    var hers = ada.watch(session);
    var his = bo.watch(session);
    ada.share(session, "Bo", false);
    fixture.clock.pass(1_000);
    session.join("Cy");
    fixture.clock.pass(1_000);
    assertThat(his.ending.getCode()).isEqualTo(NOT_FOUND);
    assertThat(his.last().getView().getSeatsList()).isEmpty();
    assertThat(hers.last().getView().getSeatsList()).hasSize(1);
  }

  @Test
  void aSessionIsSharedOnlyWithAnotherHostWhoHasAKey() {
    SessionFixture session = ada.create("");
    bo.revoke();
    assertRefused(FAILED_PRECONDITION, "revoked", () -> ada.share(session, "Bo", true));
    assertRefused(INVALID_ARGUMENT, "own", () -> ada.share(session, "Ada", true));
    assertRefused(NOT_FOUND, "No host", () -> ada.share(session, "Cy", true));
  }

  @Test
  void oneRequestIdGivesEachHostASessionOfTheirOwn() {
    CreateSessionRequest.Builder request = CreateSessionRequest.newBuilder().setRequestId("1");
    List<String> codes =
        Stream.of(administrator, ada, bo).map(host -> host.create(request).code()).toList();
    assertThat(codes).doesNotHaveDuplicates();
    assertThat(ada.create(request).code()).isEqualTo(codes.get(1));
  }

  @Test
  void roomsOfOneNameDoNotMeetAndTheirLinksOutlastAKey() {
    List<HostFixture> hosts = List.of(administrator, ada, bo);
    List<SessionFixture> labs = hosts.stream().map(HostsApartTest::lab).toList();
    List<String> keys =
        IntStream.range(0, 3).mapToObj(i -> roomKey(hosts.get(i), labs.get(i))).toList();
    assertThat(roomKey(administrator, labs.get(1))).isEqualTo(keys.get(1));
    HostFixture rotated = ada.rotate();
    bo.revoke();
    fixture.crashFor(1_000);
    assertThat(keys.stream().map(this::sessionBehind))
        .isEqualTo(labs.stream().map(SessionFixture::code).toList());

    labs.get(1).end();
    assertThat(sessionBehind(keys.get(1))).isEmpty();
    SessionFixture next = lab(rotated);
    assertThat(sessionBehind(keys.get(1))).isEqualTo(next.code());

    String adasSecret = keys.get(1).substring(16);
    for (String forged :
        List.of(adasSecret, keys.get(2).substring(0, 16) + adasSecret, "0" + adasSecret)) {
      assertRefused(UNAUTHENTICATED, "not the link", () -> sessionBehind(forged));
    }
  }

  /** The key is as the first release printed it, for this host key, room and label. */
  @Test
  void theAdministratorsRoomLinksAreAsTheyWere() {
    assertThat(roomKey(administrator, lab(administrator)))
        .isEqualTo("376fcdfea84104ff80c03709b6fcfa01");
  }

  @Test
  void studiesOfOneNameDoNotMeet() {
    String file = "{experiment: online, study: lies}";
    JoinRequest.Builder subject = JoinRequest.newBuilder().setSubject(true).setOutsideId("x1");
    Stream.of(administrator, ada, bo).forEach(host -> host.create(file).join(subject.clone()));
    fixture.crashFor(1_000);
    assertRefused(ALREADY_EXISTS, "taken part", () -> ada.create(file).join(subject.clone()));
  }

  @Test
  void aDeletionCanBeRepeatedOnlyByItsHost() {
    SessionFixture session = ada.create("");
    ada.share(session, "Bo", true);
    bo.export(session);
    session.end();
    ada.delete(session);
    ada.delete(session);
    HostFixture cy = HostFixture.add(fixture, "Cy");
    Stream.of(bo, cy)
        .forEach(other -> assertRefused(NOT_FOUND, "no session", () -> other.delete(session)));
    assertThat(bo.list()).isEmpty();
  }
}
