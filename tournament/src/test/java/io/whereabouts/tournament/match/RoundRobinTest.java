package io.whereabouts.tournament.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundRobinTest {
  @ParameterizedTest
  @CsvSource({
    "2, 2, 4, 0",
    "5, 5, 30, 0",
    "7, 3, 3, 0",
    "6, 5, 100, 0",
    "9, 2, 40, 0",
    "8, 4, 200, 2",
    "12, 3, 30, 2",
    "30, 5, 100, 2",
    "50, 5, 10, 2",
    "50, 25, 100, 4",
    "50, 50, 50, 0"
  })
  void everyoneHasEachSeatEquallyOftenAndMeetsEveryOtherAboutEquallyOften(
      int entrants, int size, int matches, int spread) {
    for (int seed = 0; seed < 5; seed++) {
      RoundRobin schedule = new RoundRobin(entrants, size, matches, "" + seed);
      int[][] seats = new int[entrants][size];
      int[][] met = new int[entrants][entrants];
      for (int wave = 0; wave < schedule.waves(); wave++) {
        assertThat(schedule.groups(wave).stream().flatMap(List::stream)).doesNotHaveDuplicates();
        for (List<Integer> group : schedule.groups(wave)) {
          for (int own : group) {
            seats[own][group.indexOf(own)]++;
            group.forEach(other -> met[own][other]++);
          }
        }
      }
      assertThat(Arrays.stream(seats).flatMapToInt(Arrays::stream)).containsOnly(matches / size);
      IntSummaryStatistics meetings = new IntSummaryStatistics();
      for (int own = 0; own < entrants; own++) {
        Arrays.stream(met[own], 0, own).forEach(meetings);
      }
      assertThat(meetings.getMax() - meetings.getMin()).isLessThanOrEqualTo(spread);
    }
  }
}
