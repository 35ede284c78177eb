package io.whereabouts.cli.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {
  @ParameterizedTest
  @CsvSource({
    "/join/BCDFGH, '', BCDFGH, ''",
    "/bcdfgh/, '', bcdfgh, ''",
    "/lab/games/join/BCDFGH?PROLIFIC_PID=a/b, /lab/games, BCDFGH, ''",
    "/lab/games/BCDFGH, /lab/games, BCDFGH, ''",
    "/lab/room/join/BCDFGH, /lab/room, BCDFGH, ''",
    "/lab/games/room/east#label=A1&key=k, /lab/games, '', east",
    "/survey/#token=t, /survey, '', ''"
  })
  void aLinkIsSplitAfterTheServersPath(String link, String path, String code, String room) {
    Destination destination = Destination.parse("https://example.edu" + link);

    assertThat(destination.server().orElseThrow().path()).isEqualTo(path);
    assertThat(destination.code()).isEqualTo(code);
    assertThat(destination.room()).isEqualTo(room);
  }

  @Test
  void theServersAddressAloneNamesNoSession() {
    assertThatThrownBy(() -> Destination.parse("https://example.edu/lab/survey"))
        .hasMessageContaining("names no session");
  }
}
