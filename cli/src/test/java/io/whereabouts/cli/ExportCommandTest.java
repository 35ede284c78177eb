package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
  @TempDir Path folder;

  private String simulate(String file) throws IOException {
    return Outcome.of(
            "simulate",
            Files.writeString(folder.resolve("file.yaml"), file),
            "--data",
            folder.resolve("data"))
        .result();
  }

  private Outcome export(String code) {
    return Outcome.of("export", code, "--data", folder.resolve("data"), "--out", out(""));
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  @Test
  void anExportRemovesAnEarlierExportsFilesAndNoOthers() throws IOException {
    export(simulate("{experiment: online, rounds: 1}")).result();
    assertThat(out("prolific-bonuses.csv")).exists();
    Files.writeString(out("notes.csv"), "mine");
    String game = simulate("rounds: 1");

    List<String> written = export(game).result().lines().toList();
    try (Stream<Path> files = Files.list(out(""))) {
      assertThat(files.map(Path::toString).filter(file -> !written.contains(file)))
          .containsExactly(out("notes.csv").toString());
    }

    Files.writeString(out("report.html"), "mine");
    export(game).result();
    assertThat(out("report.html")).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"session.yaml", "codebook.csv", "prolific-bonuses.csv"})
  void aFolderWithSomebodyElsesFileInTheWayIsRefusedAndUnchanged(String name) throws IOException {
    Files.createDirectories(out(""));
    Files.writeString(out(name), "mine");

    assertThat(export(simulate("rounds: 1")).err()).contains(name, "Nothing was changed");
    try (Stream<Path> files = Files.list(out(""))) {
      assertThat(files).containsExactly(out(name));
    }
    assertThat(out(name)).hasContent("mine");
  }

  @Test
  void accentsReachAWorkbookAndASeatHasBothSpellings() throws Exception {
    Path data = folder.resolve("data");
    try (GameServer server =
            GameServer.start(
                DataFolder.take(data),
                Endpoint.at(RunningServer.address(0, false)),
                null,
                Mechanisms.builtIn());
        WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      String code = client.host(DataFolder.hostKeyOf(data)).create("").getProgress().getCode();
      for (String name : List.of("Zoë", "Leaver", "Needle")) {
        client.join(code, name);
      }
      Outcome.of("session", "remove", code, "p2", "--data", data, "--server", server.localUrl())
          .result();
      Outcome.of("session", "erase", code, "3", "--data", data, "--server", server.localUrl())
          .result();
      assertThat(
              Outcome.of(
                      "session",
                      "erase",
                      code,
                      "Zoë",
                      "--data",
                      data,
                      "--server",
                      server.localUrl())
                  .err())
          .contains("is not a seat");
      export(code).result();
    }

    assertThat(Csv.rows(out("participants.csv")))
        .extracting(row -> row.get("removed"))
        .containsExactly("0", "1", "1");
    try (ReadableWorkbook book = new ReadableWorkbook(out("identities.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read())
          .extracting(row -> row.getCellText(2))
          .containsExactly("name", "Zoë", "Leaver", "");
    }
  }
}
