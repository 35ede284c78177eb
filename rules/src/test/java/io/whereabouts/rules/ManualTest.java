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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/rules.md and the README's worked round to the code. */
class ManualTest {
  private static final Path PAGE = Path.of("../docs/rules.md");
  private static final Setting SETTING = Rounds.setting("100", "10");
  private static final Mechanism MEDIAN = Rounds.mechanism("equispaced-median");

  @Test
  void everyMechanismIsDefined() throws IOException {
    assertThat(section(PAGE, "### Definitions and guarantees"))
        .contains(Mechanisms.builtIn().names().stream().map(name -> "| `" + name + "` |").toList());
  }

  @Test
  void theWorkedExampleIsWhatTheCodeGives() throws IOException {
    String example = section(PAGE, "## Example");
    List<List<String>> rows =
        example.lines().filter(line -> line.startsWith("| [")).map(ManualTest::numbers).toList();
    List<Play> plays = new ArrayList<>();
    for (List<String> row : rows) {
      Interval known = Interval.of(row.get(0), row.get(1));
      plays.add(new Play(known, Location.of(row.get(2)), known));
    }
    GroupScore group = Scoring.score(MEDIAN, SETTING, plays);
    assertThat(example).contains("facility goes to " + group.facility() + ".");
    for (int i = 0; i < rows.size(); i++) {
      PlayerScore score = group.players().get(i);
      Exact vote = vote(plays.get(i).known());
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

  @Test
  void theExamplesOfVotesAreWhatTheCodeGives() throws IOException {
    assertThat(section(PAGE, "### Votes").lines().filter(line -> line.contains("| [")))
        .map(ManualTest::numbers)
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(vote(Interval.of(row.get(0), row.get(1)))).hasToString(row.get(4)));
  }

  @Test
  void theReadmesRoundIsWhatTheCodeGives() throws IOException {
    String round = section(Path.of("../README.md"), "## One round");
    List<List<String>> rows =
        round.lines().filter(line -> line.matches("\\|.* to .*")).map(ManualTest::numbers).toList();
    List<Interval> known = rows.stream().map(row -> Interval.of(row.get(0), row.get(1))).toList();
    List<Play> plays = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      plays.add(new Play(known.get(i), Location.of(rows.get(i).get(3)), known.get(i)));
    }
    GroupScore group = Scoring.score(MEDIAN, SETTING, plays);
    for (int i = 0; i < rows.size(); i++) {
      PlayerScore score = group.players().get(i);
      assertThat(Stream.of(2, 4, 5).map(rows.get(i)::get).map(Exact::of))
          .containsExactly(vote(known.get(i)), score.cost(), score.regret());
    }

    Mechanism mean = Rounds.mechanism("midpoint-mean");
    List<Interval> centreLies = List.of(known.get(0), Interval.of("48", "48"), known.get(2));
    List<Interval> eastLies = List.of(known.get(0), known.get(1), Interval.of("96", "100"));
    assertThat(round.replace('\n', ' '))
        .contains(
            "The facility goes to " + group.facility() + ".",
            "could have had " + MEDIAN.place(SETTING, centreLies) + ",",
            "regret is " + group.players().get(1).regret() + ".",
            "East reports 96 to 100.",
            "from " + mean.place(SETTING, known) + " to " + mean.place(SETTING, eastLies) + ",",
            "stays at " + MEDIAN.place(SETTING, eastLies) + ".");
  }

  private static Exact vote(Interval report) {
    return MEDIAN.voting(SETTING).orElseThrow().vote(report);
  }

  private static String section(Path page, String heading) throws IOException {
    return Files.readString(page).split(heading, -1)[1].split("\n#", -1)[0];
  }

  private static List<String> numbers(String line) {
    return Pattern.compile("[0-9.]+").matcher(line).results().map(match -> match.group()).toList();
  }
}
