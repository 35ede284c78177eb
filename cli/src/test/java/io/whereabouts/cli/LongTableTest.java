package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CSV of `score`, which is made in parts on several threads. */
class LongTableTest {
  private static final int ROWS = 3_500;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3, false", "3, true", "1200, false", "1200, true"})
  void eachRowKeepsItsPlaceAndHasTheScoresOfItsWholeGame(int groupSize, boolean shuffled)
      throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      int low = random.nextInt(90);
      lines.add("p%d,%d,%d,%d,%d.5".formatted(row, row / groupSize, low, low + 10, low));
    }
    if (shuffled) {
      Collections.shuffle(lines, random);
    }
    Path table = table("player,group,low,high,location\n" + String.join("\n", lines));

    List<Map<String, String>> rows = Csv.rows(score(table, "csv"));

    assertThat(rows.stream().map(row -> row.get("player")))
        .isEqualTo(lines.stream().map(line -> line.substring(0, line.indexOf(','))).toList());
    Map<String, Map<String, String>> byPlayer = new HashMap<>();
    rows.forEach(row -> byPlayer.put(row.get("player"), row));
    JsonNode games =
        new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .readTree(score(table, "json"))
            .get("games");
    for (JsonNode game : games) {
      for (JsonNode player : game.get("players")) {
        Map<String, String> row = byPlayer.remove(player.get("player").asText());
        assertThat(game.get("facility").decimalValue()).isEqualByComparingTo(row.get("facility"));
        assertThat(player.get("regret").decimalValue()).isEqualByComparingTo(row.get("regret"));
      }
    }
    assertThat(byPlayer).isEmpty();
  }

  @Test
  void labelsStayTextWhateverTheyHold() throws IOException {
    Path table =
        table(
            """
            session,player,low,high
            #a,"Lovelace, Ada",1,2
            #a,"say ""hi\""",1,2
            #a,"two
            lines",1,2
            #a,=1+1,1,2
            """);

    List<Map<String, String>> rows = Csv.rows(score(table, "csv"));

    assertThat(rows.stream().map(row -> row.get("player")))
        .containsExactly("Lovelace, Ada", "say \"hi\"", "two\nlines", "'=1+1");
    assertThat(score(table, "csv")).contains("\n\"#a\",");
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  private static String score(Path table, String format) {
    return Outcome.of("score", table, "--mechanism=midpoint-mean", "--format=" + format).result();
  }
}
