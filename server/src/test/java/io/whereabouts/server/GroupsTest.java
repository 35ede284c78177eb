package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.SeatStatus;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest extends ServerFixtureTest {
  @ParameterizedTest
  @CsvSource({"10,5,5 5", "11,5,3 4 4", "7,5,3 4", "3,5,3", "5,2,2 3", "3,1,1 1 1", "7,all,7"})
  void aHeadCountThatDoesNotDivideMakesGroupsThatDifferByOne(
      int players, String size, String sizes) {
    SessionFixture hosted = fixture.create("seats: " + players, "group_size: " + size);
    hosted.join(players);
    assertThat(hosted.groups().stream().map(group -> String.valueOf(group.size())).sorted())
        .containsExactly(sizes.split(" "));
  }

  @Test
  void shortGroupsAreFilledWithLabelledBots() {
    SessionFixture hosted = fixture.create("seats: 7", "fill_with: truthful");
    List<PlayerFixture> players = hosted.join(7);
    assertThat(hosted.groups()).extracting(Set::size).containsExactly(5, 5);
    assertThat(players)
        .extracting(player -> player.view().getTurn().getGroupBots())
        .containsOnly(0, 3);
    players.forEach(PlayerFixture::reportHonestly);

    assertThat(hosted.rows("rounds.csv"))
        .filteredOn(row -> row.get("source").equals("bot"))
        .hasSize(3)
        .allSatisfy(row -> assertThat(row).containsEntry("strategy", "truthful"));
    assertThat(hosted.view().getSeatsList()).filteredOn(seat -> seat.getRank() > 0).hasSize(7);
  }

  @ParameterizedTest
  @CsvSource({"fixed,1", "random,4"})
  void groupsAreKeptOrDrawnAfresh(String matching, int arrangements) {
    SessionFixture hosted = fixture.create("seats: 20", "seed: 1", "matching: " + matching);
    hosted.join(20);
    Set<Set<Set<Integer>>> seen = new HashSet<>();
    for (int round = 1; round <= 4; round++) {
      seen.add(hosted.groups());
      hosted.advance();
      hosted.advance();
    }
    assertThat(seen).hasSize(arrangements);
  }

  @Test
  void whoeverComesAndGoesEveryPlayerIsInOneGroupAndNobodyIsAlone() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      SessionFixture hosted =
          fixture.create(
              "seed: " + seed,
              "group_size: " + (2 + seed % 4),
              "fill_with: " + (seed < 4 ? "random" : "none"));
      hosted.join(3);
      hosted.start();
      for (int round = 2; round <= 10; round++) {
        hosted.advance();
        List<Integer> before = players(hosted);
        if (before.size() > 3) {
          hosted.remove(before.get(random.nextInt(before.size())));
        }
        hosted.join(random.nextInt(4));
        hosted.advance();

        assertThat(hosted.groups()).as("seed %d", seed).allMatch(group -> group.size() > 1);
        assertThat(hosted.groups().stream().flatMap(Set::stream))
            .as("seed %d", seed)
            .containsAll(players(hosted))
            .doesNotHaveDuplicates();
      }
      assertThat(hosted.verify().differences()).as("seed %d", seed).isEmpty();
    }
  }

  private static List<Integer> players(SessionFixture hosted) {
    return hosted.view().getSeatsList().stream()
        .filter(seat -> !seat.getRemoved() && !seat.getBot())
        .map(SeatStatus::getSeat)
        .toList();
  }
}
