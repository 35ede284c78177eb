package io.whereabouts.engine.round;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Feedback;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.ScoredObjective;
import io.whereabouts.proto.log.v1.ScoredPar;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Histogram;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.ObjectiveScores;
import io.whereabouts.proto.v1.ParResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.Source;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/** Turns a scored group into what its members and the room are shown, without names. */
public final class GroupResults {
  private static final int MAX_LISTED = 50;
  private static final int BINS = 50;

  /** An order that tells nothing about who is who. */
  private static final Comparator<ScoredMember> BY_PLACE =
      Comparator.<ScoredMember>comparingLong(member -> member.getHand().getLocation())
          .thenComparingLong(member -> member.getReport().getLow())
          .thenComparingLong(member -> member.getReport().getHigh());

  /** An order that tells nothing about locations either. */
  private static final Comparator<MemberResult> BY_REPORT =
      Comparator.<MemberResult>comparingDouble(member -> member.getReport().getLow())
          .thenComparingDouble(member -> member.getReport().getHigh())
          .thenComparing(MemberResult::getSource);

  private final BlockRules book;
  private final IntPredicate isBot;

  public GroupResults(BlockRules book, IntPredicate isBot) {
    this.book = book;
    this.isBot = isBot;
  }

  public GroupResult describe(int number, ScoredGroup scored) {
    GroupResult.Builder group =
        GroupResult.newBuilder()
            .setGroup(number)
            .setSize(scored.getMembersCount() + scored.getGivenCount())
            .setReports(
                (int) scored.getMembersList().stream().filter(ScoredMember::hasReport).count()
                    + scored.getGivenCount())
            .setFacility(Conversions.result(scored.getFacility()))
            .setAverage(scores(scored.getAverage()))
            .setMaximum(scores(scored.getMaximum()));
    if (scored.getDraw() > 0) {
      group.setDraw(book.describeDraw(scored.getDraw()));
    }
    if (scored.getMembersCount() > MAX_LISTED) {
      return group.setHistogram(histogram(scored.getMembersList())).build();
    }
    scored.getMembersList().stream()
        .sorted(BY_PLACE)
        .map(this::memberResult)
        .forEach(group::addMembers);
    if (scored.getGivenCount() > 0) {
      Function<Interval, List<Exact>> votesOf =
          book.isPlayable()
              ? Scorer.votes(
                  book.mechanism(),
                  book.setting(scored.getDraw()),
                  scored.getMembersList(),
                  scored.getGivenList())
              : report -> List.of();
      scored
          .getGivenList()
          .forEach(
              report ->
                  group.addMembers(given(report, votesOf.apply(Conversions.interval(report)))));
    }
    return group.build();
  }

  /** One player's own result. */
  SeatResult ofSeat(int group, ScoredMember member) {
    SeatResult.Builder result =
        SeatResult.newBuilder()
            .setSeat(member.getHand().getSeat())
            .setGroup(group)
            .setKnown(Conversions.shown(member.getHand().getKnown()))
            .setMember(memberResult(member))
            .setCost(Conversions.result(member.getCost()))
            .setRegret(Conversions.result(member.getRegret()))
            .setMaxRegret(Conversions.result(member.getMaxRegret()))
            .setBestFacility(Conversions.result(member.getBestFacility()))
            .setPoints(Conversions.result(member.getPoints()))
            .setFromDraft(member.getFromDraft());
    // Par is a what-if, so a design without those shows only as much of it as explains the points.
    if (member.hasPar() && (book.rules().getWhatIf() || book.rules().getParPoints())) {
      result.setPar(par(member));
    }
    return result.build();
  }

  private ParResult.Builder par(ScoredMember member) {
    ScoredPar scored = member.getPar();
    Interval known = Conversions.interval(member.getHand().getKnown());
    ParResult.Builder par =
        ParResult.newBuilder()
            .setReport(Wire.toProto(book.honestReport(known)))
            .setLoss(Conversions.result(scored.getLoss()))
            .setPoints(Conversions.result(scored.getPoints()))
            .setLeastLoss(Conversions.result(scored.getLeastLoss()))
            .setMostPoints(Conversions.result(scored.getMostPoints()))
            .setWorstSpot((scored.getWorstAtHigh() ? known.high() : known.low()).toDouble());
    return book.rules().getWhatIf()
        ? par.setFacility(Conversions.result(scored.getFacility()))
        : par;
  }

  /** A report that a puzzle gives, which nobody made. */
  private static MemberResult.Builder given(Span report, List<Exact> votes) {
    MemberResult.Builder member =
        MemberResult.newBuilder().setSource(Source.SOURCE_BOT).setReport(Conversions.shown(report));

    if (!votes.isEmpty()) {
      member.setVote(Conversions.result(votes.get(0).billionths()));
    }
    if (votes.size() > 1) {
      member.setSecondVote(Conversions.result(votes.get(1).billionths()));
    }
    return member;
  }

  /** What the block's feedback lets a member see of their group. */
  GroupResult limited(GroupResult whole) {
    Feedback feedback = book.feedback();
    if (feedback == Feedback.EVERYTHING) {
      return whole;
    }
    // Built up and not cut down, so that a field added later stays hidden.
    GroupResult.Builder group =
        GroupResult.newBuilder()
            .setGroup(whole.getGroup())
            .setSize(whole.getSize())
            .setFacility(whole.getFacility());
    if (whole.hasDraw()) {
      group.setDraw(whole.getDraw());
    }
    if (feedback == Feedback.REPORTS) {
      group.setReports(whole.getReports());
      whole.getMembersList().stream()
          .map(this::limited)
          .sorted(BY_REPORT)
          .forEach(group::addMembers);
      if (whole.hasHistogram()) {
        group.getHistogramBuilder().addAllReports(whole.getHistogram().getReportsList());
      }
    }
    return group.build();
  }

  MemberResult limited(MemberResult member) {
    return book.feedback() == Feedback.EVERYTHING
        ? member
        : member.toBuilder().clearLocation().build();
  }

  private Histogram histogram(List<ScoredMember> members) {
    return Histogram.newBuilder()
        .addAllReports(
            counts(
                members.stream()
                    .filter(ScoredMember::hasReport)
                    .mapToLong(
                        member -> member.getReport().getLow() + member.getReport().getHigh())))
        .addAllLocations(
            counts(members.stream().mapToLong(member -> 2 * member.getHand().getLocation())))
        .build();
  }

  /** Places come doubled, so that a midpoint is a whole number. */
  private List<Integer> counts(LongStream doubledPlaces) {
    int[] counts = new int[BINS];
    doubledPlaces.forEach(
        place -> counts[(int) Math.min(BINS - 1, place * BINS / (2 * book.block().getLength()))]++);
    return Arrays.stream(counts).boxed().toList();
  }

  private MemberResult memberResult(ScoredMember member) {
    MemberResult.Builder result =
        MemberResult.newBuilder()
            .setLocation(new Location(member.getHand().getLocation()).toDouble());
    if (!member.hasReport()) {
      return result.setSource(Source.SOURCE_TIMEOUT).build();
    }
    if (member.hasVote()) {
      result.setVote(Conversions.result(member.getVote()));
    }
    if (member.hasSecondVote()) {
      result.setSecondVote(Conversions.result(member.getSecondVote()));
    }
    boolean bot = isBot.test(member.getHand().getSeat());
    return result
        .setSource(bot ? Source.SOURCE_BOT : Source.SOURCE_HUMAN)
        .setReport(Conversions.shown(member.getReport()))
        .build();
  }

  private static ObjectiveScores scores(ScoredObjective scored) {
    return ObjectiveScores.newBuilder()
        .setCost(Conversions.result(scored.getCost()))
        .setRegret(Conversions.result(scored.getRegret()))
        .setMaxRegret(Conversions.result(scored.getMaxRegret()))
        .setMinimaxLocation(Conversions.result(scored.getMinimaxLocation()))
        .setMinimaxValue(Conversions.result(scored.getMinimaxValue()))
        .setExcess(Conversions.result(scored.getExcess()))
        .build();
  }
}
