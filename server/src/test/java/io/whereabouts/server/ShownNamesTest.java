package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.RenamePlayerRequest;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a projector shows of the names that players send. */
class ShownNamesTest {
  private ServerFixture fixture;

  @BeforeEach
  void start(@TempDir Path folder) {
    fixture = new ServerFixture(folder);
  }

  @AfterEach
  void stop() {
    fixture.close();
  }

  @Test
  void aRudeNameIsReplacedWithoutAnErrorAndALookAlikeIsNumbered() {
    SessionFixture hosted = fixture.create("rounds: 1");

    assertThat(hosted.join("sh1t head").view().getName()).matches("[A-Z][a-z]+ [A-Z][a-z]+");
    assertThat(hosted.join("Ada").view().getName()).isEqualTo("Ada");
    assertThat(hosted.join("\u0410da").view().getName()).isEqualTo("\u0410da (2)");
    assertThat(hosted.projector().toString()).doesNotContain("sh1t");
  }

  @Test
  void aBotsStrategyIsShownOnlyWhereSuchANameWouldBe() {
    SessionFixture free = fixture.create("rounds: 1");
    SessionFixture generated = fixture.create("names: generated");
    for (String strategy : new String[] {"Arschloch", "my own", "truthful"}) {
      free.join(JoinRequest.newBuilder().setStrategy(strategy));
      generated.join(JoinRequest.newBuilder().setStrategy(strategy));
    }

    assertThat(free.projector().getArrivalsList())
        .containsExactly("truthful bot 3", "my own bot 2", "bot 1");
    assertThat(generated.projector().getArrivalsList())
        .containsExactly("truthful bot 3", "bot 2", "bot 1");
    assertThat(free.view().getSeats(0).getBot()).isTrue();
  }

  @Test
  void theHostCanGiveANameThatTheFilterRefused() {
    SessionFixture hosted = fixture.create("rounds: 1");
    hosted.join("De Cock");
    fixture.host.renamePlayer(
        RenamePlayerRequest.newBuilder()
            .setCode(hosted.code())
            .setSeat(1)
            .setName("De Cock")
            .build());
    fixture.crashFor(1_000);

    assertThat(hosted.projector().getArrivalsList()).containsExactly("De Cock");
  }
}
