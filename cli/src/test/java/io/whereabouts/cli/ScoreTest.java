package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
  private static final Path REFERENCE = Path.of("../rules/src/test/resources/rounds.csv");

  @TempDir Path folder;

  @Test
  void theReferenceRoundsAreReproducedFromTheirInputs() throws IOException {
    List<String> inputs =
        Files.readAllLines(REFERENCE).stream()
            .map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 11)))
            .toList();
    assertThat(score(String.join("/", inputs), "--format", "csv").result().lines().toList())
        .isEqualTo(
            Files.readAllLines(REFERENCE).stream()
                .map(line -> line + (line.startsWith("round") ? ",draw" : ","))
                .toList());
  }

  @Test
  void theRoundsBeyondThePaperAreReproducedWithTheirDraws() throws IOException {
    Path beyond = REFERENCE.resolveSibling("beyond.csv");
    List<String> inputs =
        Files.readAllLines(beyond).stream()
            .map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 12)))
            .toList();
    assertThat(Csv.rows(score(String.join("/", inputs), "--format", "csv").result()))
        .isEqualTo(Csv.rows(beyond));
  }

  @Test
  void aLotteryWithNoDrawGetsTheMeanOverItsDrawsAndSaysSo() throws IOException {
    String table =
        "mechanism,length,delta,low,high,location/phantom-thirds,90,0,0,0,0/phantom-thirds,90,0,90,90,90";
    Outcome mean = score(table, "--format", "csv");
    assertThat(mean.err()).contains("means over its 2 draws");
    assertThat(Csv.rows(mean.result()).get(0))
        .containsEntry("draw", "")
        .containsEntry("facility", "45")
        .containsEntry("maximum_excess", "15");
    assertThat(Csv.rows(score(table, "--format", "csv", "--draw", "2").result()).get(0))
        .containsEntry("draw", "2")
        .containsEntry("facility", "60");
    assertThat(score(table, "--explain").result())
        .contains("mean over 2 draws", "On draw 1 the facility goes to 30");
  }

  @Test
  void aDrawIsCheckedOnlyWhereThereIsALottery() throws IOException {
    assertThat(score("draw,low,high/first,1,2", "--format", "csv").exit()).isZero();
    assertThat(score("draw,low,high/3,1,2", "--mechanism", "phantom-thirds").err())
        .contains("row 2", "there is no draw 3", "1 to 2");
    assertThat(score("draw,low,high/1,1,2/2,3,4", "--mechanism", "phantom-thirds").err())
        .contains("draw", "differs from row 2");
  }

  @Test
  void aSplitVoteIsExplained() throws IOException {
    assertThat(
            score(
                    "low,high/12,22/12,22/12,22/60,60/70,70",
                    "--mechanism",
                    "split-median",
                    "--explain")
                .result()
                .replaceAll("\\s+", " "))
        .contains("half a vote each to 15 and 20", "half-vote 6 of 10", "goes to 20");
  }

  @Test
  void twoColumnsAreEnoughAndWhatNeedsALocationStaysEmpty() throws IOException {
    Outcome outcome = score("Low,High/12,20/41,49/70,78", "--format", "csv");
    assertThat(Csv.rows(outcome.result()).get(1))
        .containsEntry("facility", "45")
        .containsEntry("known_low", "41")
        .containsEntry("max_regret", "3")
        .containsEntry("regret", "")
        .containsEntry("average_cost", "")
        .containsEntry("average_excess", "0");
    assertThat(outcome.err()).contains("assumed", "--delta 10");
  }

  @Test
  void gamesAreSplitAndRowsKeepTheirOrder() throws IOException {
    assertThat(
            Csv.rows(
                score(
                        "group,low,high/b,10,10/a,50,50/b,30,30",
                        "--mechanism",
                        "midpoint-mean",
                        "--format",
                        "csv")
                    .result()))
        .extracting(row -> row.get("group") + row.get("facility"))
        .containsExactly("b20", "a50", "b20");
  }

  @Test
  void aFlagWinsOverAColumn() throws IOException {
    assertThat(
            Csv.rows(
                    score(
                            "mechanism,length,spacing,low,high/snapped-median,100,4,10,12",
                            "--mechanism",
                            "constant",
                            "--length",
                            "30",
                            "--format",
                            "csv")
                        .result())
                .get(0))
        .containsEntry("facility", "15")
        .containsEntry("spacing", "");
  }

  @Test
  void theTableTheWorkingAndTheJsonTellTheSameStory() throws IOException {
    assertThat(
            Outcome.of("score", "../examples/intervals.csv", "--explain")
                .result()
                .replaceAll("\\s+", " "))
        .contains(
            "centre [41, 49] [41, 49] 48 3 1 3",
            "rising order (15, 45, 75)",
            "They could have had 50, so regret is 3 − 2 = 1.");
    JsonNode game =
        new ObjectMapper()
            .readTree(
                Outcome.of("score", "../examples/intervals.csv", "--format", "json", "--explain")
                    .result())
            .at("/games/0");
    assertThat(List.of(game.at("/facility"), game.at("/players/1/regret")))
        .extracting(JsonNode::numberValue)
        .containsExactly(45, 1);
  }

  @Test
  void aUsersTextStaysTextInEveryOutput() throws Exception {
    String table = "player,low,high/=1+<b>,1,2/\u001B[2Jx,3,4";
    assertThat(score(table, "--plot", folder.resolve("p.svg").toString(), "--explain").result())
        .doesNotContain("\u001B");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("p.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("=1+<b>");
    assertThat(score(table, "--format", "csv").result()).contains(",'=1+<b>,");
  }

  @Test
  void aMisspeltColumnIsPointedOut() throws IOException {
    assertThat(score("low,high,locaton/1,2,1").err()).contains("Did you mean location?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "low,high/1,2/9,8|row 3, column low: 9 is above",
        "low,high/10,30|row 2, column high: [10, 30] is 20 wide",
        "low,high/-1,3|row 2, column low",
        "low,high/1,|row 2, column high: it is empty",
        "low,high,location/1,2,5|row 2, column location",
        "player,low,high/a,,|needs known_low",
        "delta,low,high/10,1,2/5,1,2|row 3, column delta: it differs from row 2",
        "delta,low,high/200,1,2|row 2, column delta: delta (200)",
        "round,low,high/1,1,2/,1,2|row 3, column round",
        "mechanism,low,high/midpoint-meen,1,2|Did you mean midpoint-mean?"
      })
  void aFaultExitsTwoWithItsRowAndColumnAndPrintsNoResult(String table, String message)
      throws IOException {
    Outcome outcome = score(table);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }

  private Outcome score(String lines, String... flags) throws IOException {
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    "score", Files.writeString(folder.resolve("t.csv"), lines.replace('/', '\n'))),
                Stream.of(flags))
            .toArray());
  }
}
