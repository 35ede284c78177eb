package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerCommandTest {
  private static final String GAME =
      """
      experiment: lab
      group_size: 2
      quiz: no
      consent: Do you agree?
      payment: {currency: EUR, show_up: 5, per_point: 0}
      """;
  private static final String BETWEEN =
      GAME + "rounds: 3\ntreatments: [{name: a}, {name: b, advice: yes}]\n";
  private static final String WITHIN =
      GAME + "rounds: 1\norder: counterbalanced\nblocks: [{mechanism: constant}, {}]\n";

  @TempDir Path folder;

  @Test
  void theSameBehaviourInBothTreatmentsIsRejectedAboutOneTimeInTwenty() throws IOException {
    String printed =
        power(
                BETWEEN,
                "--behaviour truthful:1,random:1 --measure lie_size --groups 10 --studies 1000")
            .result();
    assertThat(printed).contains("50% truthful, 50% random, everywhere", "Measure: lie_size");
    List<Double> row = row(printed, 10);
    assertThat(row.subList(1, 3)).containsExactly(40.0, 200.0);
    assertThat(row.subList(3, 5)).allSatisfy(percent -> assertThat(percent).isBetween(3.0, 7.5));
  }

  @Test
  void theStarkestEffectIsFoundOnlyOnceThereAreFourGroups() throws IOException {
    String printed =
        power(BETWEEN, "--behaviour a=truthful --behaviour b=midpoint --groups 3,4 --studies 100")
            .result();
    assertThat(row(printed, 3).get(3)).isZero();
    assertThat(row(printed, 4).get(3)).isEqualTo(100);
    assertThat(printed).contains("The difference is 1.00", "80% power is 4 groups");
  }

  @Test
  void aBehaviourCanDifferBetweenTheBlocksThatTheSameSubjectsPlay() throws IOException {
    String printed =
        power(
                WITHIN,
                "--behaviour truthful --behaviour constant=midpoint --groups 5,6 --studies 100")
            .result();
    assertThat(printed)
        .contains("constant against equispaced-median (sign flips, within subjects)");
    assertThat(row(printed, 5).get(3)).isZero();
    assertThat(row(printed, 6).get(3)).isEqualTo(100);
  }

  @Test
  void aSeedGivesTheSameFiguresAndTheAssumedEffectIsNamed() throws IOException {
    String flags = "--groups 8 --studies 100";
    assertThat(power(BETWEEN, flags).result())
        .contains("None was stated")
        .isEqualTo(power(BETWEEN, flags).result())
        .isNotEqualTo(power(BETWEEN, flags + " --seed 2").result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --behaviour c=truthful | no treatment or paid mechanism called "c"
          --behaviour a=honest | no strategy called "honest"
          --behaviour a=random --behaviour equispaced-median=truthful | a/equispaced-median=LIST
          --behaviour truthful --effect-size 1 --studies 100 | every group has the same honest
          --effect 15 | honest is a share
          --effect 0.1 --effect-size 1 | not both
          --measure profit | Use one of: honest,
          --alpha NaN | --alpha is out of range
          """)
  void anAssumptionThatMakesNoSenseIsRefused(String flags, String why) throws IOException {
    Outcome outcome = power(BETWEEN, flags);
    assertThat(outcome.err()).contains(why);
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void aFileWithNothingToCompareIsRefused() throws IOException {
    assertThat(power(GAME, "--seed 1").err()).contains("nothing to compare");
    assertThat(power("rounds: 3", "--seed 1").err()).contains("nothing to compare");
  }

  @Test
  void aSessionThatCouldShowNothingIsNotCalledSound() throws IOException {
    Path file = Files.writeString(folder.resolve("small.yaml"), BETWEEN + "seats: 8");
    Outcome check = Outcome.of("session", "check", file);
    assertThat(check.result()).doesNotContain("sound").contains("at least 2 sessions");
    assertThat(check.err()).contains("No difference between treatments could reach p < 0.05");
  }

  private Outcome power(String design, String flags) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), design);
    return Outcome.of(
        Stream.concat(Stream.of("power", file), Stream.of(flags.split(" "))).toArray());
  }

  private static List<Double> row(String printed, int groups) {
    return printed
        .lines()
        .filter(line -> line.startsWith(groups + " "))
        .flatMap(line -> Stream.of(line.split("%? +|%")))
        .map(Double::valueOf)
        .toList();
  }
}
