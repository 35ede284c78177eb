package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradesCommandTest {
  private static final String GRADEBOOK = "Name,ID,Game\nZoë,007,\nBo,008,3\n";

  @TempDir static Path data;
  private static GameServer server;
  private static String code;

  @TempDir Path folder;

  @BeforeAll
  static void playHalfTheHomework() throws Exception {
    server =
        GameServer.start(
            DataFolder.take(data),
            Endpoint.at(RunningServer.address(0, false)),
            null,
            Mechanisms.builtIn());
    try (WhereaboutsClient client = WhereaboutsClient.connect(server.localUrl())) {
      code =
          client
              .host(DataFolder.hostKeyOf(data))
              .create("{homework: {}, rounds: 2, points: par}")
              .getProgress()
              .getCode();
      PlayerClient zoe = client.joinAsStudent(code, "Zoë", "007", "");
      zoe.submit(1, zoe.view().getTurn().getKnown());
      client.joinAsStudent(code, "Stray", "nobody", "");
    }
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
  }

  private static Outcome grades(Object... flags) {
    return Outcome.of(
        Stream.concat(Stream.of("grades", code, "--data", data), Stream.of(flags)).toArray());
  }

  private Path gradebook() throws IOException {
    return Files.writeString(folder.resolve("book.csv"), GRADEBOOK);
  }

  @Test
  void itFillsACopyAndListsTheUnmatchedOnBothSides() throws IOException {
    Path out = folder.resolve("new/filled.csv");

    assertThat(
            grades(
                    "--into",
                    gradebook(),
                    "--column",
                    "game",
                    "--by",
                    "rounds,points",
                    "--out-of",
                    5,
                    "--out",
                    out)
                .result())
        .contains("1 grade out of 5", "Stray (ID \"nobody\")", "Row 3: Bo | 008");
    assertThat(Files.readString(out)).isEqualTo(GRADEBOOK.replace("007,", "007,2.5"));
  }

  @Test
  void aServerTakesTwoThousandStudentsWithManyColumnsAndRefusesMoreThanItsLimit()
      throws IOException {
    String text =
        IntStream.rangeClosed(1, 2_000)
            .mapToObj(row -> "\"%03d\"\t".formatted(row) + "\"87.50\"\t".repeat(250) + "\"\"\r\n")
            .collect(Collectors.joining("", "ID\t" + "Quiz\t".repeat(250) + "Game\r\n", ""));
    Path book = Files.writeString(folder.resolve("book.xls"), text, UTF_16);
    Path out = folder.resolve("filled.xls");
    Object[] flags = {
      "--server", server.localUrl(), "--into", book, "--column", "Game", "--out", out
    };

    grades(flags).result();
    assertThat(
            Files.readString(out, UTF_16).equals(text.replace("\"\"\r\n\"008", "\"50\"\r\n\"008")))
        .isTrue();
    Files.writeString(book, text + text, UTF_16);
    assertThat(grades(flags).err()).contains("limit of 8 MiB");
  }

  @Test
  void theGradebookIsNeverWrittenOver() throws IOException {
    Path book = gradebook();
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), book);

    assertThat(grades("--into", book, "--column", "Game", "--out", link).err())
        .contains("the gradebook itself");
    assertThat(grades("--column", "Game", "--out", book).err()).contains("--into");
    assertThat(grades("--out", book).err()).contains("not replaced");
    assertThat(grades("--into", book, "--out", folder.resolve("out.csv")).err())
        .contains("--column");
    assertThat(Files.readString(book)).isEqualTo(GRADEBOOK);
  }

  @Test
  void aPlainSheetReplacesAnEarlierOneAndAsAWorkbookKeepsLeadingZeros() throws IOException {
    for (String name : new String[] {"a.csv", "a.csv", "a.xlsx", "a.xlsx"}) {
      grades("--out", folder.resolve(name)).result();
    }

    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("a.xlsx").toFile())) {
      assertThat(book.getFirstSheet().read().get(1).stream().limit(4).map(cell -> cell.getText()))
          .containsExactly("Zoë", "007", "1", "50");
    }
  }
}
