package io.whereabouts.engine.round;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.InvalidProtocolBufferException;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A closed round, and its results as they are shown. */
public final class ScoredRound {
  /**
   * From this many players a round is packed on retiring. Below it, the memory is not worth the
   * time.
   */
  private static final int PACKED_FROM = 500;

  /** A larger group is not packed, since showing one member's result would decode them all. */
  private static final int LARGEST_PACKED_GROUP = 50;

  private final int number;
  private final Unpaid unpaid;
  private final BlockRules book;
  private final GroupResults results;

  /**
   * Rising. Each has a seat in its top third, then its group's index, then its own within the
   * group.
   */
  private final long[] places;

  /** Each is made on first use, and then shared by all its members' views. */
  private final Map<Integer, GroupResult> shown = new HashMap<>();

  /** Each is a {@link ScoredGroup}, or its bytes once it is packed. */
  private final Object[] groups;

  private boolean latest = true;

  ScoredRound(RoundClosed round, BlockRules book, IntPredicate isBot) {
    number = round.getRound();
    unpaid = round.getUnpaid();
    groups = round.getGroupsList().toArray();
    this.book = book;
    results = new GroupResults(book, isBot);
    places = new long[round.getGroupsList().stream().mapToInt(ScoredGroup::getMembersCount).sum()];
    int next = 0;
    for (int group = 0; group < round.getGroupsCount(); group++) {
      for (int index = 0; index < round.getGroups(group).getMembersCount(); index++) {
        places[next++] =
            new Place(round.getGroups(group).getMembers(index).getHand().getSeat(), group, index)
                .packed();
      }
    }
    Arrays.sort(places);
  }

  private record Place(int seat, int group, int index) {
    static final int BITS = 21;
    static final long MASK = (1L << BITS) - 1;

    static Place of(long packed) {
      return new Place(
          (int) (packed >> (2 * BITS)), (int) ((packed >> BITS) & MASK), (int) (packed & MASK));
    }

    long packed() {
      return ((long) seat << (2 * BITS)) | ((long) group << BITS) | index;
    }
  }

  /** Now that few will ask for it, it keeps only what is small and slow to make. */
  void retire() {
    latest = false;
    shown.values().removeIf(group -> !group.hasHistogram());
    if (places.length >= PACKED_FROM) {
      pack();
    }
  }

  /** Keeps its groups as bytes, which take less memory but must be decoded for each use. */
  void pack() {
    latest = false;
    for (int index = 0; index < groups.length; index++) {
      if (groups[index] instanceof ScoredGroup group
          && group.getMembersCount() <= LARGEST_PACKED_GROUP) {
        groups[index] = group.toByteArray();
      }
    }
  }

  public BlockRules book() {
    return book;
  }

  public boolean has(int seat) {
    return find(seat) != null;
  }

  public @Nullable Interval reportOf(int seat) {
    ScoredMember member = member(seat);
    return member.hasReport() ? Conversions.interval(member.getReport()) : null;
  }

  public OptionalLong guessOf(int seat) {
    ScoredMember member = member(seat);
    return member.hasGuess() ? OptionalLong.of(member.getGuess()) : OptionalLong.empty();
  }

  /** Everybody in the seat's group, the seat included. */
  public List<ScoredMember> groupOf(int seat) {
    return scored(requireNonNull(find(seat)).group).getMembersList();
  }

  /** False if the host cut the round short, so that it is neither paid to this seat nor drawn. */
  public boolean countsFor(int seat) {

    return unpaid == Unpaid.UNPAID_UNSPECIFIED
        || (unpaid == Unpaid.UNPAID_SILENT && member(seat).hasReport());
  }

  /** In billionths. */
  public long pointsOf(int seat) {
    return member(seat).getPoints();
  }

  public boolean isSolvedBy(int seat) {
    return member(seat).getSolved();
  }

  public int groupCount() {
    return groups.length;
  }

  public List<GroupResult> groups(int most) {
    return IntStream.range(0, Math.min(most, groupCount())).mapToObj(this::group).toList();
  }

  public List<SeatResult> seats() {
    return Arrays.stream(places)
        .mapToObj(Place::of)
        .map(place -> results.ofSeat(place.group + 1, member(place.seat)))
        .toList();
  }

  public RoundResult resultOf(int seat) {
    Place place = requireNonNull(find(seat));
    ScoredMember member = member(seat);
    SeatResult own = results.ofSeat(place.group + 1, member);
    RoundResult.Builder result =
        RoundResult.newBuilder()
            .setRound(number)
            .setRules(book.rules())
            .setOwn(own)
            .setUnpaid(!countsFor(seat))
            .setSolved(member.getSolved());
    GroupResult group = results.limited(group(place.group));
    int index = group.getMembersList().indexOf(results.limited(own.getMember()));
    return (index < 0 ? result : result.setOwnIndex(index)).setGroup(group).build();
  }

  public Interval bestReportOf(int seat) {
    Place place = requireNonNull(find(seat));
    ScoredGroup group = scored(place.group);
    return new Scorer(book, group.getMembersList(), group.getGivenList(), group.getDraw())
        .bestReport(place.index);
  }

  public WhatIfResponse whatIf(int seat, Interval report) {
    Place place = requireNonNull(find(seat));
    ScoredGroup group = scored(place.group);
    List<ScoredMember> members = new ArrayList<>(group.getMembersList());
    members.set(
        place.index,
        member(seat).toBuilder().setReport(Conversions.span(report)).clearFromDraft().build());
    Scorer scorer = new Scorer(book, members, group.getGivenList(), group.getDraw());
    return WhatIfResponse.newBuilder()
        .setFacility(Conversions.result(scorer.facility().billionths()))
        .setOwn(results.ofSeat(place.group + 1, scorer.member(place.index)))
        .build();
  }

  private @Nullable Place find(int seat) {
    int found = Arrays.binarySearch(places, new Place(seat, 0, 0).packed());
    int at = found >= 0 ? found : -found - 1;
    return at < places.length && Place.of(places[at]).seat == seat ? Place.of(places[at]) : null;
  }

  private ScoredGroup scored(int index) {
    try {
      return groups[index] instanceof byte[] bytes
          ? ScoredGroup.parseFrom(bytes)
          : (ScoredGroup) groups[index];
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("A group cannot be read from its own bytes.", e);
    }
  }

  private ScoredMember member(int seat) {
    Place place = requireNonNull(find(seat));
    return scored(place.group).getMembers(place.index);
  }

  private GroupResult group(int index) {
    GroupResult group = shown.get(index);
    if (group == null) {
      group = results.describe(index + 1, scored(index));
      if (latest || group.hasHistogram()) {
        shown.put(index, group);
      }
    }
    return group;
  }
}
