package io.whereabouts.server;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A test that has a server of its own. */
@Timeout(120)
abstract class ServerFixtureTest {
  @TempDir Path folder;
  ServerFixture fixture;

  @BeforeEach
  void startRig() {
    fixture = new ServerFixture(folder.resolve("data"));
  }

  @AfterEach
  void stopRig() {
    fixture.close();
  }
}
