package io.whereabouts.engine.round;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.rules.scoring.Play;
import java.util.ArrayList;
import java.util.List;

/**
 * A round that one group of programs played outside any session, shown as a session would show it.
 */
public final class StandaloneRound {
  private final ScoredRound round;

  /** Scores the plays, whose seats are numbered from 1. The draw is 0 where there is no lottery. */
  public StandaloneRound(BlockRules book, int number, List<Play> plays, int draw) {
    List<ScoredMember> members = new ArrayList<>();
    for (Play play : plays) {
      ScoredMember.Builder member = ScoredMember.newBuilder();
      member
          .getHandBuilder()
          .setSeat(members.size() + 1)
          .setKnown(Conversions.span(play.known()))
          .setLocation(play.location().millionths());
      members.add(
          (play.report() == null ? member : member.setReport(Conversions.span(play.report())))
              .build());
    }
    round =
        new ScoredRound(
            RoundClosed.newBuilder()
                .setRound(number)
                .addGroups(new Scorer(book, members, List.of(), draw).group())
                .build(),
            book,
            seat -> true);
  }

  /** As the player in this seat sees it. */
  public RoundResult resultOf(int seat) {
    return round.resultOf(seat);
  }

  /** Every seat's own result. */
  public List<SeatResult> seats() {
    return round.seats();
  }
}
