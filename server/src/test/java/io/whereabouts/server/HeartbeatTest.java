package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.GroupCommit;
import io.whereabouts.server.store.Store;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeartbeatTest {
  @Test
  void aReadThatHangsDoesNotHoldUpTheHeartbeat(@TempDir Path folder) {
    FakeClock clock = new FakeClock();
    Executor direct = Runnable::run;
    Executor behindAHungRead = task -> {};
    try (DataFolder data = DataFolder.take(folder)) {
      Store store = data.store();
      SessionRegistry sessions =
          new SessionRegistry(
              new SessionDependencies(
                  store,
                  new GroupCommit(store, direct, direct),
                  clock,
                  direct,
                  Mechanisms.builtIn(),
                  ServerFixture.HOST_KEY),
              behindAHungRead,
              direct);
      assertThat(sessions.resume()).isDone();
      assertThat(sessions.list()).isNotDone();

      clock.pass(60_000);

      assertThat(sessions.isHealthy()).isTrue();
      assertThat(store.lastAlive()).isGreaterThan(clock.now() - 4_000);
    }
  }
}
