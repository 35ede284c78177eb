package io.whereabouts.engine.round;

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
import io.whereabouts.rules.scoring.Placement;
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
  private final RoundClosed closed;
  private final BlockRules book;
  private final GroupResults reveal;

  /** By seat: the group from 1, or 0 for a seat that was not dealt in, and the index within it. */
  private final int[] groupOf;

  private final int[] indexOf;

  /** Each is made on first use, and then shared by all its members' views. */
  private final Map<Integer, GroupResult> shown = new HashMap<>();

  private boolean latest = true;

  ScoredRound(RoundClosed closed, BlockRules book, int seats, IntPredicate isBot) {
    this.closed = closed;
    this.book = book;
    reveal = new GroupResults(book, isBot);
    groupOf = new int[seats + 1];
    indexOf = new int[groupOf.length];
    for (int group = 1; group <= closed.getGroupsCount(); group++) {
      for (int index = 0; index < scored(group).getMembersCount(); index++) {
        int seat = scored(group).getMembers(index).getHand().getSeat();
        groupOf[seat] = group;
        indexOf[seat] = index;
      }
    }
  }

  /** Now that few will ask for it, it keeps only what is small and slow to make. */
  void retire() {
    latest = false;
    shown.values().removeIf(group -> !group.hasHistogram());
  }

  public BlockRules book() {
    return book;
  }

  public boolean has(int seat) {
    return seat < groupOf.length && groupOf[seat] > 0;
  }

  public @Nullable Interval reportOf(int seat) {
    return member(seat).hasReport() ? Conversions.interval(member(seat).getReport()) : null;
  }

  public OptionalLong guessOf(int seat) {
    return member(seat).hasGuess()
        ? OptionalLong.of(member(seat).getGuess())
        : OptionalLong.empty();
  }

  /** False if the host cut the round short, so that it is neither paid to this seat nor drawn. */
  public boolean countsFor(int seat) {
    return closed.getUnpaid() == Unpaid.UNPAID_UNSPECIFIED
        || (closed.getUnpaid() == Unpaid.UNPAID_SILENT && member(seat).hasReport());
  }

  /** In billionths. */
  public long pointsOf(int seat) {
    return member(seat).getPoints();
  }

  public int groupCount() {
    return closed.getGroupsCount();
  }

  public List<GroupResult> groups(int most) {
    return IntStream.rangeClosed(1, Math.min(most, groupCount())).mapToObj(this::group).toList();
  }

  public List<SeatResult> seats() {
    return IntStream.range(1, groupOf.length)
        .filter(this::has)
        .mapToObj(seat -> seatResult(member(seat)))
        .toList();
  }

  public RoundResult resultOf(int seat) {
    SeatResult own = seatResult(member(seat));
    RoundResult.Builder result =
        RoundResult.newBuilder()
            .setRound(closed.getRound())
            .setRules(book.rules())
            .setOwn(own)
            .setUnpaid(!countsFor(seat));
    GroupResult group = reveal.limited(group(groupOf[seat]));
    int index = group.getMembersList().indexOf(reveal.limited(own.getMember()));
    return (index < 0 ? result : result.setOwnIndex(index)).setGroup(group).build();
  }

  public WhatIfResponse whatIf(int seat, Interval report) {
    List<ScoredMember> members = new ArrayList<>(scored(groupOf[seat]).getMembersList());
    members.set(
        indexOf[seat], member(seat).toBuilder().setReport(Conversions.span(report)).build());
    Placement placement = Scorer.place(book, members);
    return WhatIfResponse.newBuilder()
        .setFacility(Conversions.result(placement.facility().billionths()))
        .setOwn(
            seatResult(
                Scorer.scored(
                    book,
                    members.get(indexOf[seat]),
                    placement.scoreOf(indexOf[seat]),
                    book.mechanism().voting(book.setting()))))
        .build();
  }

  private ScoredGroup scored(int group) {
    return closed.getGroups(group - 1);
  }

  private ScoredMember member(int seat) {
    return scored(groupOf[seat]).getMembers(indexOf[seat]);
  }

  private GroupResult group(int number) {
    GroupResult group = shown.get(number);
    if (group == null) {
      group = reveal.describe(number, scored(number));
      if (latest || group.hasHistogram()) {
        shown.put(number, group);
      }
    }
    return group;
  }

  private SeatResult seatResult(ScoredMember member) {
    int seat = member.getHand().getSeat();
    return SeatResult.newBuilder()
        .setSeat(seat)
        .setGroup(groupOf[seat])
        .setKnown(Conversions.shown(member.getHand().getKnown()))
        .setMember(reveal.memberResult(member))
        .setCost(Conversions.result(member.getCost()))
        .setRegret(Conversions.result(member.getRegret()))
        .setMaxRegret(Conversions.result(member.getMaxRegret()))
        .setBestFacility(Conversions.result(member.getBestFacility()))
        .setPoints(Conversions.result(member.getPoints()))
        .build();
  }
}
