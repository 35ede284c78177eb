package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.server.store.DataFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command that fails removes what it made, and nothing else. */
class FailedStartTest {
  @TempDir Path folder;

  private static void failOnABusyPort(String command, Path data) throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(Outcome.of(command, "--data", data, "--port", busy.getLocalPort()).err())
          .contains("is busy");
    }
  }

  @Test
  void aNewFolderGoesWithItsNewParents() throws IOException {
    Path data = folder.resolve("terms/spring");
    Path none = folder.resolve("none.pem");

    failOnABusyPort("serve", data);
    assertThat(folder).isEmptyDirectory();
    failOnABusyPort("demo", data);
    assertThat(folder).isEmptyDirectory();
    assertThat(Outcome.of("demo", "--data", data, "--port", 70_000).exit()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
    assertThat(
            Outcome.of("serve", "--data", data, "--port", 0, "--tls-cert", none, "--tls-key", none)
                .err())
        .contains("none.pem");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTournamentThatCannotListenLeavesNoFolder() throws IOException {
    Path out = folder.resolve("results");
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              Outcome.of(
                      "tournament",
                      "../examples/tournament.yaml",
                      "--out",
                      out,
                      "--port",
                      busy.getLocalPort())
                  .err())
          .contains("is busy");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void whatWasThereStays() throws IOException {
    Files.writeString(folder.resolve("host.key"), "mine");

    failOnABusyPort("serve", folder);
    assertThat(folder.toFile().list()).containsExactly("host.key");

    DataFolder.take(folder).close();
    failOnABusyPort("serve", folder);
    assertThat(folder.toFile().list()).contains("host.key", "whereabouts.db");
  }

  @Test
  void aBackupOrRestoreThatFailsLeavesNoFolder() throws Exception {
    Path data = folder.resolve("data");
    try (DataFolder storage = DataFolder.take(data)) {
      storage.store().append(List.of(StoreContract.append("A", 0, 1)));
    }
    try (Connection connection = Installation.database(data);
        Statement sql = connection.createStatement()) {
      sql.execute("DROP TABLE events");
    }

    assertThat(Outcome.of("backup", "--data", data, "--out", folder.resolve("a/b")).err())
        .contains("events");
    assertThat(Outcome.of("restore", data, "--data", folder.resolve("a/b")).err())
        .contains("events");

    assertThat(folder.toFile().list()).containsExactly("data");
  }
}
