package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.StringValue;
import io.grpc.StatusRuntimeException;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.FindSessionRequest;
import io.whereabouts.proto.v1.ListResultsRequest;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.SpectateRequest;
import io.whereabouts.proto.v1.SpectateResponse;
import io.whereabouts.proto.v1.SpectatorServiceGrpc;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays two worlds that differ in every secret, and compares the bytes that leave each. */
class SecretsTest extends ServerFixtureTest {
  private record Seen(List<ByteString> beforeReveal, PlayerView reveal) {}

  @ParameterizedTest
  @ValueSource(strings = {"equispaced-median", "midpoint-mean", "minimax-average"})
  void noByteBeforeTheRevealDependsOnALocationOrOnAnotherPlayer(String mechanism) {
    SessionFixture hosted =
        fixture.create(
            "seats: 6", "group_size: 3", "bots: truthful", "seed: 1", "mechanism: " + mechanism);
    List<String> tokens = hosted.join(5).stream().map(PlayerFixture::token).toList();
    int watched = 2;
    hosted.copyTo(folder.resolve("same"), event -> event);
    hosted.copyTo(folder.resolve("changed"), event -> withOtherSecrets(event, watched));

    Seen same = play("same", hosted.code(), tokens, 10);
    Seen changed = play("changed", hosted.code(), tokens, 77.5);

    assertThat(changed.beforeReveal()).hasSizeGreaterThan(30).isEqualTo(same.beforeReveal());
    assertThat(changed.reveal().getLastResult().getOwn().getMember().getLocation())
        .isNotEqualTo(same.reveal().getLastResult().getOwn().getMember().getLocation());
  }

  private static Event withOtherSecrets(Event event, int watched) {
    Event.Builder changed = event.toBuilder();
    if (event.hasCreated()) {
      changed.getCreatedBuilder().setFile("").getPlanBuilder().setSeed("another");
    } else if (event.hasReported()) {
      changed.getReportedBuilder().setReport(Span.newBuilder().setLow(1).setHigh(2));
    } else if (event.hasRoundOpened()) {
      changed.getRoundOpenedBuilder().getGroupsBuilderList().stream()
          .flatMap(group -> group.getHandsBuilderList().stream())
          .forEach(
              hand -> {
                if (hand.getSeat() != watched) {
                  hand.setKnown(
                      Span.newBuilder().setLow(hand.getSeat()).setHigh(hand.getSeat() + 10L));
                }
                hand.setLocation(hand.getKnown().getLow() + 1);
              });
    }
    return changed.build();
  }

  private Seen play(String server, String code, List<String> tokens, double othersReport) {
    try (ServerFixture copy = new ServerFixture(folder.resolve(server))) {
      SessionFixture hosted = new SessionFixture(copy, code);
      PlayerFixture player = new PlayerFixture(copy, tokens.get(0));
      StreamRecorder<?, WatchResponse> views = player.watch(StreamRecorder.ALL);
      StreamRecorder<SpectateRequest, SpectateResponse> projector =
          new StreamRecorder<>(StreamRecorder.ALL);
      ServerFixture.bearing(
              SpectatorServiceGrpc.newStub(copy.channel), hosted.view().getSpectatorToken())
          .spectate(SpectateRequest.getDefaultInstance(), projector);
      List<Message> seen = new ArrayList<>(List.of(player.submit(1, 41, 49)));
      copy.clock.pass(300);
      for (String token : tokens.subList(1, tokens.size() - 1)) {
        new PlayerFixture(copy, token).submit(1, othersReport, othersReport + 1);
        copy.clock.pass(9_000);
        seen.addAll(
            List.of(
                player.view(),
                hosted.view(),
                player.calls().findSession(FindSessionRequest.newBuilder().setCode(code).build()),
                player.calls().listResults(ListResultsRequest.getDefaultInstance())));
        seen.add(
            StringValue.of(
                catchThrowableOfType(
                        StatusRuntimeException.class,
                        () ->
                            player
                                .calls()
                                .whatIf(
                                    WhatIfRequest.newBuilder()
                                        .setRound(1)
                                        .setReport(PlayerFixture.interval(0, 0))
                                        .build()))
                    .getMessage()));
      }
      seen.addAll(views.messages);
      seen.addAll(projector.messages);
      hosted.advance();
      return new Seen(seen.stream().map(Message::toByteString).toList(), player.view());
    }
  }
}
