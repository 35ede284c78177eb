package io.whereabouts.engine.round;

import com.google.common.collect.Maps;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.ScoredGroups.Place;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A closed round, and its results as they are shown. */
public final class ScoredRound {
  private final int number;
  private final Unpaid unpaid;
  private final BlockRules book;
  private final GroupResults results;
  private ScoredGroups groups;

  /** Each is made on first use, and then shared by all its members' views. */
  private @Nullable Map<Integer, GroupResult> shown;

  ScoredRound(RoundClosed round, BlockRules book, IntPredicate isBot) {
    number = round.getRound();
    unpaid = round.getUnpaid();
    groups = ScoredGroups.Listed.of(round.getGroupsList());
    this.book = book;
    results = new GroupResults(book, isBot);
  }

  /** Now that few will ask for it, the heap keeps only what is small and slow to make. */
  void retire(RoundShelf shelf) {
    groups = PackedGroups.of(groups, shelf);
    if (shown != null) {
      Map<Integer, GroupResult> slow = Maps.filterValues(shown, GroupResult::hasHistogram);
      shown = slow.isEmpty() ? null : new HashMap<>(slow);
    }
  }

  public BlockRules book() {
    return book;
  }

  public boolean has(int seat) {
    return groups.rankOf(seat) >= 0;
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
    return groups.group(placeOf(seat).group()).getMembersList();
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
    return groups.groupCount();
  }

  public List<GroupResult> groups(int most) {
    return IntStream.range(0, Math.min(most, groupCount())).mapToObj(this::group).toList();
  }

  public List<SeatResult> seats() {
    return IntStream.range(0, groups.seatCount())
        .mapToObj(rank -> results.ofSeat(groups.place(rank).group() + 1, groups.member(rank)))
        .toList();
  }

  public RoundResult resultOf(int seat) {
    Place place = placeOf(seat);
    ScoredMember member = member(seat);
    SeatResult own = results.ofSeat(place.group() + 1, member);
    RoundResult.Builder result =
        RoundResult.newBuilder()
            .setRound(number)
            .setRules(book.rules())
            .setOwn(own)
            .setUnpaid(!countsFor(seat))
            .setSolved(member.getSolved());
    GroupResult group = results.limited(group(place.group()));
    int index = group.getMembersList().indexOf(results.limited(own.getMember()));
    return (index < 0 ? result : result.setOwnIndex(index)).setGroup(group).build();
  }

  public Interval bestReportOf(int seat) {
    Place place = placeOf(seat);
    ScoredGroup group = groups.group(place.group());
    return new Scorer(book, group.getMembersList(), group.getGivenList(), group.getDraw())
        .bestReport(place.index());
  }

  public WhatIfResponse whatIf(int seat, Interval report) {
    Place place = placeOf(seat);
    ScoredGroup group = groups.group(place.group());
    List<ScoredMember> members = new ArrayList<>(group.getMembersList());
    members.set(
        place.index(),
        member(seat).toBuilder().setReport(Conversions.span(report)).clearFromDraft().build());
    Scorer scorer = new Scorer(book, members, group.getGivenList(), group.getDraw());
    return WhatIfResponse.newBuilder()
        .setFacility(Conversions.result(scorer.facility().billionths()))
        .setOwn(results.ofSeat(place.group() + 1, scorer.member(place.index())))
        .build();
  }

  private Place placeOf(int seat) {
    return groups.place(rankOf(seat));
  }

  private ScoredMember member(int seat) {
    return groups.member(rankOf(seat));
  }

  private int rankOf(int seat) {
    int rank = groups.rankOf(seat);
    if (rank < 0) {
      throw new IllegalArgumentException("Seat " + seat + " did not play round " + number + ".");
    }
    return rank;
  }

  private GroupResult group(int index) {
    GroupResult group = shown == null ? null : shown.get(index);
    if (group == null) {
      group = results.describe(index + 1, groups.group(index));
      if (groups instanceof ScoredGroups.Listed || group.hasHistogram()) {
        shown = shown == null ? new HashMap<>() : shown;
        shown.put(index, group);
      }
    }
    return group;
  }
}
