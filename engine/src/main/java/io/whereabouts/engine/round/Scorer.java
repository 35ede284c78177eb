package io.whereabouts.engine.round;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.ScoredObjective;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Scores groups into the form that the log keeps. */
public final class Scorer {
  private Scorer() {}

  /** The open round, scored on the reports made so far. */
  public static RoundClosed close(Cohort cohort, Closer closer, Unpaid unpaid) {
    RoundClosed.Builder closed =
        RoundClosed.newBuilder()
            .setRound(cohort.round().number())
            .setCloser(closer)
            .setUnpaid(unpaid);
    for (DealtGroup group : cohort.round().groups()) {
      List<ScoredMember> members = new ArrayList<>();
      for (Hand hand : group.getHandsList()) {
        Round.Part part = requireNonNull(cohort.round().partOf(hand.getSeat()));
        ScoredMember.Builder member = ScoredMember.newBuilder().setHand(hand);
        Interval report = part.report();
        if (report != null) {
          member.setReport(Conversions.span(report)).setDecisionMillis(part.decisionMillis());
          part.guess().ifPresent(member::setGuess);
        }
        members.add(member.build());
      }
      closed.addGroups(score(cohort.book(), members));
    }
    return closed.build();
  }

  /** Fills in the results of members who have their hands and reports. */
  public static ScoredGroup score(BlockRules book, List<ScoredMember> members) {
    List<Play> plays = members.stream().map(Scorer::play).toList();
    GroupScore score = Scoring.score(book.mechanism(), book.setting(), plays);
    Optional<Voting> voting = book.mechanism().voting(book.setting());
    ScoredGroup.Builder group =
        ScoredGroup.newBuilder()
            .setFacility(score.facility().billionths())
            .setAverage(objective(score.average()))
            .setMaximum(objective(score.maximum()));
    for (int i = 0; i < members.size(); i++) {
      group.addMembers(scored(book, members.get(i), score.players().get(i), voting));
    }
    return group.build();
  }

  static Placement place(BlockRules book, List<ScoredMember> members) {
    return new Placement(
        book.mechanism(), book.setting(), members.stream().map(Scorer::play).toList());
  }

  static ScoredMember scored(
      BlockRules book, ScoredMember played, PlayerScore own, Optional<Voting> voting) {
    ScoredMember.Builder member =
        played.toBuilder()
            .setCost(own.cost().billionths())
            .setRegret(own.regret().billionths())
            .setMaxRegret(own.maxRegret().billionths())
            .setBestFacility(own.bestFacility().billionths());
    if (played.hasReport()) {
      member.setPoints(book.points(own).billionths());
      voting.ifPresent(
          working ->
              member.setVote(working.vote(Conversions.interval(played.getReport())).billionths()));
    }
    return member.build();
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
