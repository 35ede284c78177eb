package io.whereabouts.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceRoundsTest {
  @ParameterizedTest
  @CsvSource({"rounds.csv, 390", "beyond.csv, 240"})
  void everyResultOfEveryReferenceRoundIsReproduced(String file, int count) throws IOException {
    Collection<List<Map<String, String>>> rounds = read(file);
    assertThat(rounds).hasSize(count);
    for (List<Map<String, String>> rows : rounds) {
      Map<String, String> first = rows.get(0);
      GroupScore group =
          Scoring.score(
              Rounds.mechanism(first.get("mechanism")),
              Rounds.setting(first.get("length"), first.get("delta"), first.get("spacing"))
                  .withDraw(
                      first.getOrDefault("draw", "").isEmpty()
                          ? 1
                          : Integer.parseInt(first.get("draw"))),
              rows.stream().map(ReferenceRoundsTest::play).toList());
      for (int i = 0; i < rows.size(); i++) {
        Map<String, String> row = rows.get(i);
        results(group, i)
            .forEach(
                (column, value) ->
                    assertThat(value.rounded(12))
                        .as("round %s, %s, %s", row.get("round"), row.get("player"), column)
                        .isCloseTo(
                            new BigDecimal(row.get(column)), within(new BigDecimal("5e-10"))));
      }
    }
  }

  private static Play play(Map<String, String> row) {
    return new Play(
        Interval.of(row.get("known_low"), row.get("known_high")),
        Location.of(row.get("location")),
        Interval.of(row.get("report_low"), row.get("report_high")));
  }

  private static Map<String, Exact> results(GroupScore group, int index) {
    PlayerScore player = group.players().get(index);
    Map<String, Exact> results = new LinkedHashMap<>();
    results.put("facility", group.facility());
    results.put("cost", player.cost());
    results.put("regret", player.regret());
    results.put("max_regret", player.maxRegret());
    for (Objective objective : Objective.values()) {
      ObjectiveScore score = group.under(objective);
      results.put(objective.word() + "_cost", score.cost());
      results.put(objective.word() + "_regret", score.regret());
      results.put(objective.word() + "_max_regret", score.maxRegret());
      results.put(objective.word() + "_minimax_location", score.minimaxLocation());
      results.put(objective.word() + "_minimax_value", score.minimaxValue());
      results.put(objective.word() + "_excess", score.excess());
    }
    return results;
  }

  private static Collection<List<Map<String, String>>> read(String file) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources", file));
    String[] columns = lines.get(0).split(",", -1);
    Map<String, List<Map<String, String>>> rounds = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        row.put(columns[i], cells[i]);
      }
      rounds.computeIfAbsent(row.get("round"), round -> new ArrayList<>()).add(row);
    }
    return rounds.values();
  }
}
