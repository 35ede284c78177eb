package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A release's launcher, and the archive of classes that it keeps. */
@Timeout(240)
class LauncherIT {
  /** Prints its arguments, and makes an archive when it is asked to. */
  private static final String MOCK_JAVA =
      """
      #!/bin/sh
      echo "$*"
      case $* in -Xshare:dump*) echo classes >"${3#*=}" ;; esac
      """;

  @TempDir Path folder;
  private Installation machine;
  private Path cache;

  @BeforeEach
  void unpack() throws IOException {
    machine = new Installation(folder);
    Files.copy(Path.of("../deploy/launcher"), folder.resolve("whereabouts"));
    Files.copy(
        Path.of("../deploy/start-java.sh"),
        Files.createDirectory(folder.resolve("deploy")).resolve("start-java.sh"));
    cache = folder.resolve("a cache");
    machine.setEnvironment("CACHE_DIRECTORY", cache.toString());
    machine.setEnvironment("JAVA_HOME", System.getProperty("java.home"));
    machine.setEnvironment("WHEREABOUTS_ARCHIVE", "now");
  }

  @AfterEach
  void stop() {
    machine.close();
  }

  @Test
  void theServersClassesComeFromTheArchiveAndNothingElseIsLeft() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    machine.setEnvironment("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary);
    assertThat(launch("--version").result()).matches("whereabouts [\\d.]+");
    assertThat(temporary).isEmptyDirectory();

    machine.setEnvironment("JDK_JAVA_OPTIONS", "-Xlog:class+load");
    assertThat(launch("serve", "--port=0").await("server.GameServer source: (.*)\n"))
        .startsWith("shared objects file");
  }

  @Test
  void aNewJarGetsANewArchiveInPlaceOfTheOld() throws Exception {
    useJava(MOCK_JAVA);
    String first = launch("score", "a b").result();
    assertThat(first).contains("-XX:SharedArchiveFile=" + cache).endsWith("score a b");
    assertThat(launch("score", "a b").result()).isEqualTo(first);

    Files.setLastModifiedTime(folder.resolve("whereabouts.jar"), FileTime.fromMillis(0));

    assertThat(launch("score", "a b").result()).contains("SharedArchiveFile").isNotEqualTo(first);
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void itStartsWithoutAnArchiveThatCannotBeMadeOrIsNotWanted() throws Exception {
    useJava("#!/bin/sh\necho \"$*\"\ncase $* in *ArchiveRun) exit 1 ;; esac\n");
    assertThat(launch("help").result()).doesNotContain("Archive").endsWith("help");

    useJava(MOCK_JAVA);
    machine.setEnvironment("WHEREABOUTS_ARCHIVE", "no");
    assertThat(launch("help").result()).doesNotContain("Archive").endsWith("help");

    machine.setEnvironment("WHEREABOUTS_ARCHIVE", "now");
    machine.setEnvironment("CACHE_DIRECTORY", folder + "/whereabouts.jar/not a folder");
    Run run = launch("help");
    assertThat(run.result()).doesNotContain("Archive").endsWith("help");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theUsersChoiceOfCollectorStands() throws Exception {
    useJava(MOCK_JAVA);
    assertThat(launch("score").result()).contains("GC");
    machine.setEnvironment("JAVA_TOOL_OPTIONS", "-Xmx1g -XX:+UseZGC");
    assertThat(launch("score").result()).doesNotContain("GC ");
  }

  private void useJava(String script) throws IOException {
    Path java = Files.createDirectories(folder.resolve("mock/bin")).resolve("java");
    Files.setPosixFilePermissions(
        Files.writeString(java, script), PosixFilePermissions.fromString("rwx------"));
    machine.setEnvironment("JAVA_HOME", folder + "/mock");
  }

  private Run launch(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "whereabouts"));
    command.addAll(List.of(arguments));
    return machine.startProgram(command);
  }
}
