package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeworkFileTest {
  private static SessionFile read(String... lines) {
    return SessionFile.read(String.join("\n", lines), Mechanisms.builtIn());
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-14 23:59, 2027-03-14T22:59:00Z",
    "2027-07-01T09:30, 2027-07-01T07:30:00Z",
    "2027-03-14, 2027-03-14T23:00:00Z",
    "2027-03-14 24:00, 2027-03-14T23:00:00Z",
    "2027/3/14 5 pm, 2027-03-14T16:00:00Z",
    "2027-03-14 12:15 AM, 2027-03-13T23:15:00Z",
    "2027-03-14T18:00:00-05:00, 2027-03-14T23:00:00Z"
  })
  void aClosingTimeIsReadInItsZone(String typed, Instant meant) {
    SessionFile file = read("homework:", "  time_zone: Europe/Berlin", "  closes: " + typed);

    assertThat(file.problems()).isEmpty();
    assertThat(file.plan().getHomework().getClosesAtMillis()).isEqualTo(meant.toEpochMilli());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "homework: {closes: 2027-03-14} | needs a time_zone",
        "homework: {closes: 03/04/2027, time_zone: UTC} | year first",
        "homework: {closes: 2027-02-30, time_zone: UTC} | year first",
        "homework: {closes: '2027-03-28 02:30', time_zone: Europe/Berlin} | clocks change",
        "homework: {time_zone: EST} | region and a city",
        "homework: {opens: 2027-03-14, closes: 2027-03-01, time_zone: UTC} | later than opens",
        "{homework: {}, group_size: all} | one student and their bots",
        "{homework: {}, experiment: lab} | not for an experiment",
        "{puzzles: 2, experiment: lab} | not for an experiment"
      })
  void whatIsUnclearOrCannotBePlayedIsRefused(String text, String words) {
    assertThat(read(text).problems())
        .singleElement()
        .extracting(Problem::getMessage)
        .asString()
        .contains(words);
  }

  @Test
  void puzzlesFollowTheRoundsThatTheirBlockNames() {
    assertThat(
            read("{rounds: 7, blocks: [{rounds: 2, puzzles: 1}, {puzzles: 3}, {mechanism:"
                    + " constant}]}")
                .plan()
                .getBlocksList())
        .extracting(block -> block.getRounds() + (block.getPuzzles() ? " puzzles" : " rounds"))
        .containsExactly("2 rounds", "1 puzzles", "3 puzzles", "7 rounds");
  }
}
