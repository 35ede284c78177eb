package io.whereabouts.engine.classroom;

import com.google.common.collect.Lists;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.ScoredRound;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.view.Debrief;
import io.whereabouts.engine.view.WorkedExample;
import io.whereabouts.proto.v1.BlockSummary;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Leaderboard;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of views that only a class has: ranks, the projector's screens and the debrief. */
final class ClassroomViews implements FormatViews {
  private static final int ARRIVALS_SHOWN = 40;
  private static final int GROUPS_SHOWN = 100;
  private static final int BOTS_SHOWN = 3;

  private final SessionState state;
  private final Debrief debrief;
  private final Standings everybody;
  private final Standings people;
  private final Standings bots;

  ClassroomViews(SessionState state, Debrief debrief) {
    this.state = state;
    this.debrief = debrief;
    everybody = new Standings(state.roster(), seat -> true);
    people = new Standings(state.roster(), seat -> !seat.isBot());
    bots = new Standings(state.roster(), Seat::isBot);
  }

  /** Ranks the players afresh. */
  void rank() {
    Stream.of(everybody, people, bots).forEach(Standings::update);
  }

  @Override
  public void addToPlayer(PlayerView.Builder view, Seat seat, long now) {
    Standings kind = seat.isBot() ? bots : people;
    view.setRules(state.whole().book().rules())
        .setRank(everybody.rankOf(seat))
        .setRanked(everybody.ranked())
        .setRankInKind(kind.rankOf(seat))
        .setRankedInKind(kind.ranked());
    if (state.isOver()) {
      view.addAllStandings(everybody.best()).setLeaderboard(leaderboard());
    }
  }

  @Override
  public void addToSpectator(SpectatorView.Builder view) {
    Cohort whole = state.whole();
    view.setRules(whole.book().rules())
        .addAllStandings(everybody.best())
        .setLeaderboard(leaderboard())
        .addAllDebrief(debriefLines());
    if (whole.phase() == Phase.PHASE_LOBBY) {
      Lists.reverse(state.roster().all()).stream()
          .filter(Seat::isPlayer)
          .limit(ARRIVALS_SHOWN)
          .forEach(seat -> view.addArrivals(seat.name()));
    }
    if (whole.phase() == Phase.PHASE_LOBBY || whole.phase() == Phase.PHASE_EXPLAIN) {
      view.setExample(WorkedExample.of(whole.book()).getGroup());
    } else if (whole.phase() == Phase.PHASE_REVEAL) {
      addReveal(view, whole.scored(whole.round().number()));
    }
  }

  @Override
  public void addToHost(HostView.Builder view, Function<Cohort, Progress> progressOf) {
    view.addAllDebrief(debriefLines());
  }

  @Override
  public void addToSeat(SeatStatus.Builder status, Seat seat) {
    status.setRank(everybody.rankOf(seat));
  }

  private void addReveal(SpectatorView.Builder view, ScoredRound round) {
    if (round.book().block().getPuzzles()) {
      List<Seat> solvers =
          state.roster().all().stream()
              .filter(seat -> !seat.isBot() && round.has(seat.number()))
              .toList();
      view.setPuzzlesSet(solvers.size())
          .setPuzzlesSolved(
              (int) solvers.stream().filter(seat -> round.isSolvedBy(seat.number())).count());
    } else {
      view.addAllGroups(round.groups(GROUPS_SHOWN)).setGroupCount(round.groupCount());
    }
  }

  private List<BlockSummary> debriefLines() {
    return debrief.lines(state.phase() != Phase.PHASE_REPORT);
  }

  private Leaderboard.Builder leaderboard() {
    return Leaderboard.newBuilder()
        .addAllPeople(people.best())
        .addAllBots(bots.best().stream().limit(BOTS_SHOWN).toList());
  }
}
