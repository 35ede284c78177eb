package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The bundle on a machine with no Java. scripts/test-platforms runs it. */
@Timeout(600)
class Bundle {
  @TempDir Path folder;
  private Installation machine;
  private Path bundle;

  @Test
  void itOpensTheConsoleAndKeepsItsDataInTheUsersFolder() throws Exception {
    try (Installation opened = new Installation(folder)) {
      machine = opened;
      unpack();
      makePathWithoutJava();

      Run server = start();
      Path asked = folder.resolve("home/opened");
      Installation.await("a browser is opened", () -> asked.toFile().length() > 0);
      String link = Files.readString(asked).strip();
      String url = link.replaceFirst("/host#.*", "");
      Path data = folder.resolve("home/.local/share/whereabouts");
      assertThat(link).endsWith("/host#key=" + Files.readString(data.resolve("host.key")).strip());
      assertThat(Installation.get(url + "/host").body()).contains("Host console");
      assertThat(server.process().info().command().orElseThrow()).startsWith(bundle.toString());

      Files.writeString(
          folder.resolve("game.yaml"), "{seats: 3, rounds: 2, seconds_per_reveal: 1}");
      String code = start("session", "create", "game.yaml", "--server", url).result();
      start("bots", code, "--count", "3", "--server", url).result();
      start("export", code, "--server", url, "--out", "export").result();
      assertThat(Files.readAllLines(folder.resolve("export/rounds.csv"))).hasSize(7);
      Run second = start();
      assertThat(second.exit()).isNotZero();
      assertThat(second.err()).contains(data.toString());
      server.process().destroy();
      server.exit();
      assertThat(server.err()).isEmpty();

      assertThat(start("verify").result()).contains(code);
      assertThat(folder.resolve("whereabouts-data")).doesNotExist();
      assertTheRuntimeHasTlsAndLocales();
    }
  }

  private void unpack() throws Exception {
    Installation.run("unzip", "-q", "target/release/*-linux-*.zip", "-d", folder + "/a b");
    try (Stream<Path> unpacked = Files.list(folder.resolve("a b"))) {
      bundle = unpacked.findFirst().orElseThrow();
    }
  }

  /** Only what the launcher needs, and a browser that notes its link. */
  private void makePathWithoutJava() throws Exception {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("dirname", "readlink", "locale")) {
      String found = Installation.run("sh", "-c", "command -v " + tool).strip();
      Files.copy(Path.of(found), tools.resolve(tool));
    }
    Files.createDirectory(folder.resolve("home"));
    Files.setPosixFilePermissions(
        Files.writeString(tools.resolve("browser"), "#!/bin/sh\necho \"$1\" >\"$HOME/opened\"\n"),
        PosixFilePermissions.fromString("rwx------"));
  }

  private void assertTheRuntimeHasTlsAndLocales() throws Exception {
    try (Certificate certificate = new Certificate(folder)) {
      Run server =
          start(
              "serve",
              "--port=0",
              "--tls-cert=" + certificate.file,
              "--tls-key=" + certificate.key);
      int port = Integer.parseInt(server.await("Listening on \\S+:(\\d+) "));
      assertThat(certificate.open(port, "/health")).contains("200 OK");
    }
    Files.writeString(
        folder.resolve("study.yaml"),
        "{experiment: online, seats: 5, language: de, payment: {currency: EUR, show_up: 5,"
            + " per_point: 0.01}}");
    start("session", "materials", "study.yaml", "--out", "materials").result();
    assertThat(Files.readString(folder.resolve("materials/materials.html"))).contains("5,00");
  }

  private Run start(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "-i",
                "PATH=" + folder.resolve("tools"),
                "HOME=" + folder.resolve("home"),
                "BROWSER=browser",
                bundle.resolve("whereabouts").toString()));
    command.addAll(List.of(arguments));
    return machine.startProgram(command);
  }
}
