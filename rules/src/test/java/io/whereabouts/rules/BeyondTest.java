package io.whereabouts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.mechanism.Substitution;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of docs/beyond.md, and split votes in groups too large for the contract tests. */
class BeyondTest {
  private static final Setting SETTING = Rounds.setting("100", "10");

  @ParameterizedTest
  @CsvSource({
    "split-median, 3, 12, 22, 2, 20, 0.33",
    "equispaced-median, 3, 12, 22, 2, 15, 5.33",
    "split-median, 51, 12.4, 22.4, 50, 20, 2.30",
    "equispaced-median, 51, 12.4, 22.4, 50, 15, 7.30"
  })
  void splittingLetsTheFarPlayersDecideBetweenTwoGridPoints(
      String name, int near, String low, String high, int far, String facility, String excess) {
    List<Play> plays = new ArrayList<>(Collections.nCopies(near, Rounds.honest(low, high)));
    plays.addAll(Collections.nCopies(far, Rounds.honest("60", "60")));
    GroupScore score = Scoring.score(Rounds.mechanism(name), SETTING, plays);
    assertThat(score.facility()).hasToString(facility);
    assertThat(score.average().excess().rounded(2)).hasToString(excess);
  }

  @Test
  void twoPlayersComeAsNearToThreeQuartersOfDeltaAsOneLikes() {
    List<Play> plays = List.of(Rounds.honest("0", "0"), Rounds.honest("27.51", "37.51"));
    assertThat(Scoring.score(Rounds.mechanism("split-median"), SETTING, plays).average().excess())
        .hasToString("7.49");
  }

  @Test
  void inLargeGroupsASubstitutionGivesTheFacilityOfTheChangedReports() {
    Mechanism mechanism = Rounds.mechanism("shifted-median");
    Random random = new Random(1);
    Supplier<Interval> any =
        () -> {
          long low = random.nextInt(91) * 1_000_000L;
          return Interval.ofMillionths(low, low + (5 + random.nextInt(6)) * 1_000_000L);
        };
    for (int round = 0; round < 300; round++) {
      Setting setting = SETTING.withDraw(1 + round % 10);
      List<Interval> reports = Stream.generate(any).limit(1 + round % 60).toList();
      Substitution substitution = mechanism.substitution(setting, reports);
      for (int own = Influence.SILENT; own < reports.size(); own++) {
        List<Interval> changed = new ArrayList<>(reports);
        Interval instead = any.get();
        changed.add(instead);
        if (own != Influence.SILENT) {
          changed.remove(own);
        }
        assertThat(substitution.facility(own, instead))
            .as("round %d", round)
            .isEqualTo(mechanism.place(setting, changed));
      }
    }
  }
}
