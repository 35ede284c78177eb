package io.whereabouts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds docs/rules.md to the code. */
class ManualTest {
  private static final Path PAGE = Path.of("../docs/rules.md");

  @Test
  void everyMechanismIsDescribed() throws IOException {
    assertThat(Files.readString(PAGE))
        .contains(Mechanisms.builtIn().names().stream().map(name -> "| `" + name + "` |").toList());
  }

  @Test
  void theWorkedExampleIsWhatTheCodeGives() throws IOException {
    String example = Files.readString(PAGE).split("## Example", -1)[1].split("\n## ", -1)[0];
    List<List<String>> rows =
        example.lines().filter(line -> line.startsWith("| [")).map(ManualTest::numbers).toList();
    List<Play> plays = new ArrayList<>();
    for (List<String> row : rows) {
      Interval known = Interval.of(row.get(0), row.get(1));
      plays.add(new Play(known, Location.of(row.get(2)), known));
    }
    Mechanism mechanism = Rounds.mechanism("equispaced-median");
    Setting setting = Rounds.setting("100", "10");
    GroupScore group = Scoring.score(mechanism, setting, plays);
    assertThat(example).contains("facility goes to " + group.facility() + ".");
    for (int i = 0; i < rows.size(); i++) {
      PlayerScore score = group.players().get(i);
      Exact vote = mechanism.voting(setting).orElseThrow().vote(plays.get(i).known());
      assertThat(rows.get(i).subList(3, 8))
          .map(Exact::of)
          .containsExactly(
              vote,
              score.cost(),
              score.regret(),
              score.maxRegret(),
              Payoff.REGRET.points(score, Exact.of(2)));
    }
  }

  private static List<String> numbers(String line) {
    return Pattern.compile("[0-9.]+").matcher(line).results().map(match -> match.group()).toList();
  }
}
