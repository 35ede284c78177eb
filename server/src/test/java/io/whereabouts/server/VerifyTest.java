package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VerifyTest extends ServerFixtureTest {
  static Stream<Arguments> forgeries() {
    Consumer<Event.Builder> points =
        event -> {
          if (event.getRoundClosed().getRound() == 2) {
            event.getRoundClosedBuilder().getGroupsBuilder(0).getMembersBuilder(0).setPoints(1);
          }
        };
    Consumer<Event.Builder> report =
        event -> {
          if (event.getReported().getRound() == 2) {
            event.getReportedBuilder().setReport(Span.getDefaultInstance());
          }
        };
    Consumer<Event.Builder> deal =
        event -> {
          if (event.getRoundOpened().getRound() == 2) {
            Hand.Builder hand =
                event.getRoundOpenedBuilder().getGroupsBuilder(0).getHandsBuilder(0);
            hand.setLocation(hand.getKnown().getLow() + 1);
          }
        };
    return Stream.of(
        Arguments.of(points, "results of group 1"),
        Arguments.of(report, "results of group 1"),
        Arguments.of(deal, "deals or draws are not those that the seed gives"));
  }

  @ParameterizedTest
  @MethodSource("forgeries")
  void aForgeryWithGoodChecksumsIsFoundAndItsRoundNamed(
      Consumer<Event.Builder> forgery, String words) {
    SessionFixture hosted = fixture.create("seats: 3", "rounds: 3", "bots: truthful:3");
    fixture.clock.pass(30_000);
    assertThat(hosted.verify()).isEqualTo(new Verification(3, List.of()));

    hosted.copyTo(
        folder.resolve("forged"),
        event -> {
          Event.Builder forged = event.toBuilder();
          forgery.accept(forged);
          return forged.build();
        });
    try (ServerFixture forged = new ServerFixture(folder.resolve("forged"))) {
      List<String> differences = new SessionFixture(forged, hosted.code()).verify().differences();
      assertThat(differences)
          .allMatch(line -> line.startsWith("round 2: "))
          .first()
          .asString()
          .contains(words);
    }
  }

  @Test
  void aLogThatLostItsEndDoesNotPass() {
    SessionFixture hosted = fixture.create("seats: 1");
    hosted.join("Ada").reportHonestly();
    fixture.sql("DELETE FROM events WHERE sequence = 5");
    assertThat(hosted.verify().differences())
        .containsExactly("round 1: event 5 of the log of " + hosted.code() + " is missing.");
  }
}
