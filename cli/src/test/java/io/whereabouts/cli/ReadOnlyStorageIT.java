package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.engine.seat.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar on folders that it may not write to: backups, and the temporary folder. */
class ReadOnlyStorageIT {
  private static final Path FORMATS = Path.of("src/test/resources/formats");

  @TempDir Path folder;
  private Installation jar;
  private Path temporary;
  private Path home;

  @BeforeEach
  void install() throws IOException {
    jar = new Installation(folder);
    temporary = Files.createDirectory(folder.resolve("tmp"));
    home = Files.createDirectory(folder.resolve("home"));
  }

  @AfterEach
  void allowRemoval() {
    jar.close();
    Installation.run("chmod", "-R", "u+w", folder.toString());
  }

  /** Root obeys permissions only without the capability that overrides them. */
  private Run start(Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"));
    }
    command.addAll(
        List.of(
            "env",
            "TMPDIR=" + temporary,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + temporary,
            "-Duser.home=" + home,
            "-jar",
            "whereabouts.jar"));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    return jar.startProgram(command);
  }

  private static void makeReadOnly(Path path) {
    Installation.run("chmod", "-R", "a-w", path.toString());
  }

  /** A data folder as a release left it, in WAL mode. */
  private Path stored(String format) throws IOException {
    Path data = Files.createDirectory(folder.resolve("stored"));
    Files.copy(FORMATS.resolve(format + "/whereabouts.db"), data.resolve("whereabouts.db"));
    assertThat(isInWalMode(data)).isTrue();
    return data;
  }

  /** Byte 18 of the header is 2 in WAL mode (sqlite.org/fileformat.html). */
  private static boolean isInWalMode(Path data) throws IOException {
    return Files.readAllBytes(data.resolve("whereabouts.db"))[18] == 2;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void aReleasesFolderVerifiesExportsAndRestores(String format) throws Exception {
    Path backup = stored(format);
    String code = Tokens.codeOf(Files.readString(FORMATS.resolve(format + "/token")).strip());
    makeReadOnly(backup);

    assertThat(start("verify", "--data", backup).result()).contains(code + ": ok");
    assertThat(start("export", code, "--data", backup, "--out", "out").result())
        .contains("rounds.csv");
    assertThat(start("restore", backup, "--data", "restored").result()).startsWith("2 sessions");

    assertThat(Outcome.of("verify", "--data", folder.resolve("restored")).result())
        .contains(code + ": ok");
    assertThat(backup.toFile().list()).containsExactly("whereabouts.db");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aNewBackupIsOneFileThatNeedsNoWritingAndIsNotServed() throws Exception {
    Path backup = folder.resolve("backup");
    Outcome.of("backup", "--data", stored("2"), "--out", backup).result();
    assertThat(isInWalMode(backup)).isFalse();
    makeReadOnly(backup);

    assertThat(start("verify", "--data", backup).result()).contains("2 sessions checked, 0 failed");
    Run serve = start("serve", "--port", 0, "--data", backup);
    assertThat(serve.exit()).isEqualTo(2);
    assertThat(serve.err()).hasLineCount(1).contains("read-only", "whereabouts restore");
  }

  @Test
  void aSnapshotOfARunningServerKeepsWhatIsOnlyInItsWriteAheadLog() throws Exception {
    Path data = stored("2");
    Path snapshot = Files.createDirectory(folder.resolve("snapshot"));
    try (Connection running = Installation.database(data);
        Statement sql = running.createStatement()) {
      sql.execute("UPDATE sessions SET title = 'Latest'");
      for (String file : List.of("whereabouts.db", "whereabouts.db-wal")) {
        Files.copy(data.resolve(file), snapshot.resolve(file));
      }
    }
    makeReadOnly(snapshot);

    assertThat(start("verify", "--data", snapshot).result()).contains("Latest");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aServerNeedsNoTemporaryFolder() throws Exception {
    makeReadOnly(temporary);
    makeReadOnly(home);

    Run serve = start("serve", "--port", 0);

    assertThat(Installation.get(serve.await("Listening on (\\S+) ") + "/health").statusCode())
        .isEqualTo(200);
    assertThat(serve.err()).isEmpty();
    assertThat(folder.resolve("whereabouts-data").toFile().list())
        .noneMatch(name -> name.startsWith("."));
  }

  @Test
  void whatCannotDoWithoutATemporaryFolderNamesItInOneLine() throws Exception {
    Path backup = stored("2");
    List.of(temporary, home, backup).forEach(ReadOnlyStorageIT::makeReadOnly);

    for (Run run : List.of(start("verify", "--data", backup), start("demo", "--terminal"))) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1).contains("temporary folder " + temporary);
    }
  }
}
