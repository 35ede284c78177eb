package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class JarIT {
  @TempDir Path folder;
  private Installation jar;

  @BeforeEach
  void install() throws IOException {
    jar = new Installation(folder);
  }

  @AfterEach
  void stop() {
    jar.close();
  }

  @Test
  void twentyBotsFinishTenRoundsThoughTheServerIsKilledTwice() throws Exception {
    Files.copy(Path.of("../examples/bots.yaml"), folder.resolve("bots.yaml"));
    Server server = jar.serve();
    String code = jar.start("session", "create", "bots.yaml", "--server", server.url()).result();
    Run bots =
        jar.start("bots", code, "--server", server.url(), "--strategy", "random", "--count", "19");

    // The twentieth plays from here, so that each kill is sure to fall in mid-game.
    try (WhereaboutsClient client = WhereaboutsClient.connect(server.url())) {
      PlayerClient last = client.joinAsBot(code, "", "truthful");
      for (int round = 1; round <= 10; round++) {
        last.submit(round, await(last, round, Phase.PHASE_REPORT).getTurn().getKnown());
        if (round == 3 || round == 7) {
          server.run().kill();
          server = jar.serveAgain(server);
        }
        await(last, round, Phase.PHASE_REVEAL);
        last.ready(round);
      }
    }

    assertThat(bots.exit()).as(bots.err()).isZero();
    jar.start("export", code, "--server", server.url(), "--out", "remote").result();
    jar.start("export", code, "--data", "whereabouts-data", "--out", "local").result();
    assertThat(Files.readAllLines(folder.resolve("remote/rounds.csv")).stream().skip(1))
        .hasSize(200)
        .allMatch(row -> row.contains(",bot,"));
    assertThat(folder.resolve("local/rounds.csv"))
        .hasSameBinaryContentAs(folder.resolve("remote/rounds.csv"));
    assertThat(jar.start("verify").result()).contains(code + ": ok, 10 rounds");
  }

  @Test
  void homeworkIsPlayedFromTwoTerminalsAndByABot() throws Exception {
    String file =
        "{homework: {time_zone: Europe/Berlin, closes: 2020-03-14 18:00}, points: par,"
            + " blocks: [{mechanism: equispaced-median, rounds: 1, puzzles: 1}]}";
    String url = jar.serve().url();
    try (WhereaboutsClient client = WhereaboutsClient.connect(url)) {
      HostClient host = client.host(jar.hostKey());
      String code = host.create(file).getProgress().getCode();
      Run bot = jar.start("bots", code, "--server", url, "--strategy", "best-response");
      Run nameless = play(url, "", code);
      String closed = play(url, "", code, "--student-id", "s1", "--name", "f.u.c.k").result();
      assertThat(closed)
          .contains("closed on Sat 14 Mar 2020 at 18:00 (Europe/Berlin)")
          .doesNotContain("f.u.c.k");
      assertThat(nameless.exit()).isEqualTo(2);
      assertThat(nameless.err()).contains("--student-id");

      host.extendHomework(code, 0, "2999-01-01");
      String resume = closed.replaceAll("(?s).*resume code is (\\S+)\\..*", "$1");
      Run classmate = play(url, "", code, "--student-id", "s1");
      assertThat(
              play(url, "50\nnone\n", code, "--student-id", "S1", "--resume-code", resume).result())
          .containsSubsequence(
              "The truth always pays 100 points.",
              "Your lie ",
              "a puzzle",
              "other",
              "Right: no lie pays here.",
              "The end of the homework");
      assertThat(classmate.exit()).isEqualTo(2);
      assertThat(classmate.err()).contains("--resume-code");
      assertThat(bot.exit()).as(bot.err()).isZero();

      // This needs the part of ICU that the jar keeps.
      client.joinAsStudent(code, "Ada", "s2", "");
      assertThat(client.joinAsStudent(code, "\u0410da", "s3", "").view().getName()).endsWith("(2)");
    }
  }

  private Run play(String url, String typed, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("play", "--server", url));
    command.addAll(List.of(arguments));
    Run run = jar.start(command.toArray(String[]::new));
    try (OutputStream keyboard = run.process().getOutputStream()) {
      keyboard.write(typed.getBytes(StandardCharsets.UTF_8));
    }
    return run;
  }

  @Test
  void aBusyPortOrFolderSaysSo() throws Exception {
    String port = String.valueOf(URI.create(jar.serve().url()).getPort());
    Run samePort = jar.start("serve", "--port", port, "--data", "other");
    Run sameFolder = jar.start("serve", "--port", "0");

    assertThat(List.of(samePort.exit(), sameFolder.exit())).containsOnly(2);
    assertThat(samePort.err()).startsWith("Port " + port + " is busy").hasLineCount(1);
    assertThat(sameFolder.err()).contains("in use by another server").hasLineCount(1);
  }

  @Test
  void theOnePortAnswersHealthChecksAndJson() throws Exception {
    String url = jar.serve().url();
    assertThat(Installation.post(url + "/grpc.health.v1.Health/Check", "{}"))
        .contains("\"SERVING\"");
    assertThat(
            Installation.post(
                url + "/whereabouts.v1.PlayerService/FindSession", "{\"code\": \"AEIOUY\"}"))
        .contains("NOT_FOUND");
  }

  @Test
  void outputIsTheSameInAnyLocale() throws Exception {
    Files.writeString(
        folder.resolve("game.yaml"),
        "{seed: 1, length: 1, delta: 0.3, mechanism: MIDPOINT-MEDIAN}");
    Set<String> outputs = new HashSet<>();
    for (String locale : List.of("en-US", "tr-TR", "ar-EG")) {
      jar.setEnvironment(
          "JAVA_TOOL_OPTIONS", "-Duser.language=" + locale.replace("-", " -Duser.country="));
      Run run = jar.start("simulate", "game.yaml", "--bots", "random:5");
      String code = run.result();
      jar.start("export", code, "--out", locale).result();
      outputs.add(
          run.err().replaceFirst("Picked up.*", "")
              + Files.readString(folder.resolve(locale + "/rounds.csv")).replace(code, ""));
    }
    assertThat(outputs).hasSize(1);
    assertThat(jar.start("--version").result()).matches("whereabouts \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void anAsciiLocaleIsNamedAsTheReasonWhyAnAccentCannotBeRead() throws Exception {
    Files.copy(Path.of("../examples/intervals.csv"), folder.resolve("Zoë.csv"));
    Files.copy(Path.of("../deploy/launcher"), folder.resolve("launcher"));
    jar.setEnvironment("LC_ALL", "C");

    assertThat(jar.startProgram(List.of("sh", "launcher", "score", "Zoë.csv")).result())
        .containsIgnoringCase("facility");
    Run plain = jar.start("score", "Zoë.csv");
    // On macOS, Java reads names as UTF-8 in every locale.
    assertThat(plain.exit()).isEqualTo(OS.MAC.isCurrentOs() ? 0 : 2);
    assertThat(plain.err().contains("LC_ALL=C.UTF-8")).isEqualTo(!OS.MAC.isCurrentOs());
  }

  private static PlayerView await(PlayerClient player, int round, Phase phase)
      throws InterruptedException {
    PlayerView view = player.view();
    while (view.getProgress().getRound() != round || view.getProgress().getPhase() != phase) {
      assertThat(view.getProgress().getRound()).isLessThanOrEqualTo(round);
      view = player.view();
    }
    return view;
  }
}
