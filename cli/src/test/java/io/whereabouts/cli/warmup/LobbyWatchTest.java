package io.whereabouts.cli.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.server.store.GroupCommit.Totals;
import org.junit.jupiter.api.Test;

class LobbyWatchTest {
  private long joins;
  private long reports;
  private final LobbyWatch watch = new LobbyWatch(() -> new Totals(0, 0, 0, joins, reports, 0));

  @Test
  void aLobbyFillsFromTheFortiethJoinToTheFirstReport() {
    assertThat(fillingAt(39, 0)).isFalse();
    assertThat(fillingAt(40, 0)).isTrue();
    assertThat(fillingAt(200, 0)).isTrue();
    assertThat(fillingAt(200, 1)).isFalse();
  }

  @Test
  void aTeachersTrialRoundDoesNotHideTheClassThatFollows() {
    assertThat(fillingAt(5, 5)).isFalse();
    assertThat(fillingAt(44, 5)).isFalse();
    assertThat(fillingAt(45, 5)).isTrue();
  }

  private boolean fillingAt(long joins, long reports) {
    this.joins = joins;
    this.reports = reports;
    return watch.isFilling();
  }
}
