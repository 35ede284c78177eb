package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class PluginIT {
  private static final Path EXAMPLE = Path.of("../examples/trimmed-mean/src/main");

  @Test
  void theExampleIsBuiltAuditedPlayedAndRescored(@TempDir Path folder) throws Exception {
    try (Installation jar = new Installation(folder)) {
      Path classes = folder.resolve("classes");
      Path plugins = Files.createDirectory(folder.resolve("Zoë's 100% final!"));
      Files.writeString(plugins.resolve("._trimmed-mean.jar"), "Left by macOS");
      Path plugin = plugins.resolve("trimmed-mean.jar");
      tool(
          "javac",
          "-cp",
          folder.resolve("whereabouts.jar"),
          "-d",
          classes,
          EXAMPLE.resolve("java/example/TrimmedMean.java"));
      tool("jar", "cf", plugin, "-C", classes, ".", "-C", EXAMPLE.resolve("resources"), ".");
      assertThat(
              Outcome.of(
                      "audit",
                      "trimmed-mean",
                      "--plugins",
                      plugin,
                      "--set",
                      "trim=0.25",
                      "--effort",
                      0.02)
                  .result())
          .contains("trim 0.25", "Is honesty minimax dominant? No.");
      assertThat(Outcome.of("--plugins", plugins, "mechanisms").result()).contains("trimmed-mean");
      assertThat(
              Outcome.of("audit", "trimmed-mean", "--plugins", plugin, "--set", "trim=0.5").err())
          .contains("less than 0.5");

      Server server = jar.serve("--plugins", plugin.toString());
      String code;
      try (WhereaboutsClient client = WhereaboutsClient.connect(server.url())) {
        HostClient host = client.host(jar.hostKey());
        code =
            host.create(
                    "{mechanism: trimmed-mean, trim: 0.25, seats: 5, bots:"
                        + " 'best-response:2,random:2', seconds_per_round: none,"
                        + " seconds_per_reveal: none}")
                .getProgress()
                .getCode();
        PlayerClient player = client.join(code, "Ada");
        player.submit(1, player.view().getTurn().getKnown());
        player.ready(1);
        host.advance(host.view(code).getProgress());
      }
      server.run().kill();

      Path data = folder.resolve("whereabouts-data");
      Outcome.of("export", code, "--data", data, "--out", folder).result();
      Run rescored = jar.start("score", "--plugins", plugin.toString(), "--format", "csv");
      try (OutputStream in = rescored.process().getOutputStream()) {
        Files.copy(folder.resolve("rounds.csv"), in);
      }
      assertThat(Csv.rows(folder.resolve("rounds.csv")))
          .hasSize(10)
          .anyMatch(row -> row.get("source").equals("timeout"))
          .zipSatisfy(
              Csv.rows(rescored.result()),
              (exported, scored) ->
                  assertThat(exported).containsAllEntriesOf(scored).containsEntry("trim", "0.25"));

      assertThat(Outcome.of("verify", "--data", data, "--plugins", plugin).result())
          .contains("ok, 2 rounds");
      assertThat(Outcome.of("verify", "--data", data).out())
          .contains("Give its jar with --plugins");
      Run without = jar.start("session", "status", code, "--server", jar.serve().url());
      assertThat(without.exit()).isEqualTo(2);
      assertThat(without.err()).contains("trimmed-mean is not installed");
    }
  }

  @Test
  void whatIsNoPluginIsRefused(@TempDir Path folder) throws IOException {
    Path empty = folder.resolve("empty.jar");
    Path text = Files.writeString(folder.resolve("text.txt"), "Not a jar");
    tool("jar", "cf", empty, "-C", folder, "text.txt");
    Map.of(
            empty,
            "adds no mechanism",
            text,
            "not a jar",
            folder.resolve("missing.jar"),
            "no such file")
        .forEach(
            (path, message) -> {
              Outcome outcome = Outcome.of("mechanisms", "--plugins", path);
              assertThat(outcome.exit()).isEqualTo(2);
              assertThat(outcome.err()).contains(message);
            });
  }

  private static void tool(String name, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new)))
        .isZero();
  }
}
