package io.whereabouts.engine.round;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedGroupsTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "40, 5", "2, 1000"})
  void everyGroupAndMemberIsReadBackAsItWasPacked(int count, int size) {
    Random random = new Random(1);
    List<Integer> evenSeats =
        new ArrayList<>(IntStream.rangeClosed(1, count * size).mapToObj(n -> 2 * n).toList());
    Collections.shuffle(evenSeats, random);
    List<ScoredGroup> groups = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      ScoredGroup.Builder group = ScoredGroup.newBuilder().setDraw(index);
      for (int seat : evenSeats.subList(index * size, (index + 1) * size)) {
        group.addMembers(
            ScoredMember.newBuilder()
                .setHand(Hand.newBuilder().setSeat(seat))
                .setReport(Span.newBuilder().setHigh(random.nextLong() >>> random.nextInt(64))));
      }
      groups.add(group.build());
    }

    ScoredGroups packed = PackedGroups.of(ScoredGroups.Listed.of(groups), RoundShelf.HEAP);

    assertThat(IntStream.range(0, packed.groupCount()).mapToObj(packed::group).toList())
        .isEqualTo(groups);
    assertThat(packed.rankOf(1)).isNegative();
    for (int seat : evenSeats) {
      int rank = packed.rankOf(seat);
      ScoredGroups.Place place = packed.place(rank);
      assertThat(packed.member(rank).getHand().getSeat()).isEqualTo(seat);
      assertThat(packed.member(rank))
          .isEqualTo(groups.get(place.group()).getMembers(place.index()));
      assertThat(packed.rankOf(seat + 1)).isNegative();
    }
  }
}
