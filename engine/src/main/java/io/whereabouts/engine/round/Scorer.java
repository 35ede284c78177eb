package io.whereabouts.engine.round;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.ScoredObjective;
import io.whereabouts.proto.log.v1.ScoredPar;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.puzzle.Puzzle;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Scores groups into the form that the log keeps. */
public final class Scorer {
  private static final Exact PUZZLE_POINTS = Exact.of(100);

  private final BlockRules book;
  private final List<ScoredMember> members;
  private final List<Span> given;
  private final Placement placement;
  private final int draw;
  private final Setting setting;
  private final boolean puzzle;
  private final Function<Interval, List<Exact>> votesOf;

  /**
   * For one group.
   *
   * @param members with their hands and reports
   * @param given in a puzzle, the reports of everybody else
   * @param draw from 1, or 0 where there is no lottery
   */
  public Scorer(BlockRules book, List<ScoredMember> members, List<Span> given, int draw) {
    this.draw = draw;
    setting = book.setting(draw);
    puzzle = !given.isEmpty();
    this.book = book;
    this.members = members;
    this.given = given;
    List<Play> plays = members.stream().map(Scorer::play).toList();
    Play own = plays.get(0);
    placement =
        puzzle
            ? new Puzzle(
                    new Deal(own.known(), own.location()),
                    given.stream().map(Conversions::interval).toList())
                .answeredWith(book.mechanism(), setting, own.report())
            : new Placement(book.mechanism(), setting, plays);
    votesOf = votes(book.mechanism(), setting, members, given);
  }

  /** Where each report of a group votes: nowhere, in one place, or in two. */
  static Function<Interval, List<Exact>> votes(
      Mechanism mechanism, Setting setting, List<ScoredMember> members, List<Span> given) {
    List<Span> reports = new ArrayList<>();
    for (ScoredMember member : members) {
      if (member.hasReport()) {
        reports.add(member.getReport());
      }
    }
    reports.addAll(given);
    // Most mechanisms never look at the others' reports, so they are converted only on demand.
    return mechanism
        .voting(setting)
        .map(voting -> voting.votesAmong(Lists.transform(reports, Conversions::interval)))
        .orElse(report -> List.of());
  }

  /** The open round, scored on the reports made so far. */
  public static RoundClosed close(Cohort cohort, Closer closer, Unpaid unpaid) {
    RoundClosed.Builder closed =
        RoundClosed.newBuilder()
            .setRound(cohort.round().number())
            .setCloser(closer)
            .setUnpaid(unpaid);
    for (int group = 1; group <= cohort.round().groups().size(); group++) {
      ScoredGroup early = cohort.round().scoredEarly.get(group);
      closed.addGroups(early != null ? early : score(cohort, group));
    }
    return closed.build();
  }

  /**
   * Scores the seat's group now if it has all its reports, which are final, so that the reveal need
   * not wait for every group at once.
   */
  public static void scoreIfComplete(Cohort cohort, int seat) {
    int group = requireNonNull(cohort.round().partOf(seat)).group();
    if (cohort.round().hasAllReports(group)) {
      cohort.round().scoredEarly.put(group, score(cohort, group));
    }
  }

  private static ScoredGroup score(Cohort cohort, int number) {
    DealtGroup group = cohort.round().groups().get(number - 1);
    List<ScoredMember> members = new ArrayList<>();
    for (Hand hand : group.getHandsList()) {
      Round.Part part = requireNonNull(cohort.round().partOf(hand.getSeat()));
      ScoredMember.Builder member = ScoredMember.newBuilder().setHand(hand);
      Interval report = part.report();
      if (report != null) {
        member
            .setReport(Conversions.span(report))
            .setDecisionMillis(part.decisionMillis())
            .setFromDraft(part.isFromDraft());
        part.guess().ifPresent(member::setGuess);
      }
      members.add(member.build());
    }
    return new Scorer(cohort.book(), members, group.getGivenList(), group.getDraw()).group();
  }

  /** The group with every result filled in. */
  public ScoredGroup group() {
    ScoredGroup.Builder group =
        ScoredGroup.newBuilder().setDraw(draw).setFacility(placement.facility().billionths());
    if (puzzle) {
      return group.addMembers(member(0)).addAllGiven(given).build();
    }
    GroupScore score = Scoring.score(placement);
    for (int i = 0; i < members.size(); i++) {
      group.addMembers(member(i, score.players().get(i)));
    }
    return group
        .setAverage(objective(score.average()))
        .setMaximum(objective(score.maximum()))
        .setHonestAverageCost(honestAverageCost(score).billionths())
        .build();
  }

  Exact facility() {
    return placement.facility();
  }

  /** One member with their results filled in. */
  ScoredMember member(int index) {
    return member(index, placement.scoreOf(index));
  }

  Interval bestReport(int index) {
    return placement.bestReportOf(index, honestReport(members.get(index)), book.payoff());
  }

  private ScoredMember member(int index, PlayerScore own) {
    ScoredMember played = members.get(index);
    Interval honest = honestReport(played);
    Par par = placement.parOf(index, honest, book.payoff());

    Exact loss = book.payoff().loss(own);
    ScoredMember.Builder member =
        played.toBuilder()
            .setCost(own.cost().billionths())
            .setRegret(own.regret().billionths())
            .setMaxRegret(own.maxRegret().billionths())
            .setBestFacility(own.bestFacility().billionths())
            .setPar(
                ScoredPar.newBuilder()
                    .setFacility(par.facility().billionths())
                    .setLoss(par.loss().billionths())
                    .setLeastLoss(par.leastLoss().billionths())
                    .setPoints(
                        (puzzle
                                ? puzzlePoints(Puzzle.isSolved(true, par.loss(), par))
                                : book.points(par.loss(), par.loss()))
                            .billionths())
                    .setMostPoints(
                        (puzzle ? PUZZLE_POINTS : book.points(par.loss(), par.leastLoss()))
                            .billionths())
                    .setWorstAtHigh(
                        par.worstSpot().millionths() != played.getHand().getKnown().getLow()));
    if (played.hasReport()) {
      Interval report = Conversions.interval(played.getReport());
      member.setSolved(puzzle && Puzzle.isSolved(report.equals(honest), loss, par));
      member.setPoints(
          (puzzle ? puzzlePoints(member.getSolved()) : book.points(par.loss(), loss)).billionths());
      List<Exact> votes = votesOf.apply(report);
      if (!votes.isEmpty()) {
        member.setVote(votes.get(0).billionths());
      }
      member.clearSecondVote();
      if (votes.size() > 1) {
        member.setSecondVote(votes.get(1).billionths());
      }
    }
    return member.build();
  }

  private Exact honestAverageCost(GroupScore actual) {
    List<Interval> honest = members.stream().map(this::honestReport).toList();
    if (IntStream.range(0, members.size())
        .allMatch(index -> honest.get(index).equals(play(members.get(index)).report()))) {
      return actual.average().cost();
    }
    return Objective.AVERAGE.cost(
        members.stream().map(member -> new Location(member.getHand().getLocation())).toList(),
        book.mechanism().place(setting, honest));
  }

  private Interval honestReport(ScoredMember member) {
    return book.honestReport(Conversions.interval(member.getHand().getKnown()));
  }

  private static Exact puzzlePoints(boolean solved) {
    return solved ? PUZZLE_POINTS : Exact.ZERO;
  }

  private static Play play(ScoredMember member) {
    return new Play(
        Conversions.interval(member.getHand().getKnown()),
        new Location(member.getHand().getLocation()),
        member.hasReport() ? Conversions.interval(member.getReport()) : null);
  }

  private static ScoredObjective objective(ObjectiveScore score) {
    return ScoredObjective.newBuilder()
        .setCost(score.cost().billionths())
        .setRegret(score.regret().billionths())
        .setMaxRegret(score.maxRegret().billionths())
        .setMinimaxLocation(score.minimaxLocation().billionths())
        .setMinimaxValue(score.minimaxValue().billionths())
        .setExcess(score.excess().billionths())
        .build();
  }
}
