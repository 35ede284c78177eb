package io.whereabouts.engine.classroom;

import com.google.common.collect.Lists;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.ScoredRound;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.function.Function;

/** The parts of views that only a class has: ranks, the projector's screens and the debrief. */
final class ClassroomViews implements FormatViews {
  private static final int ARRIVALS_SHOWN = 40;
  private static final int GROUPS_SHOWN = 100;

  private final SessionState state;
  private final Standings standings;
  private final Debrief debrief;

  ClassroomViews(SessionState state, Standings standings, Debrief debrief) {
    this.state = state;
    this.standings = standings;
    this.debrief = debrief;
  }

  @Override
  public void addToPlayer(PlayerView.Builder view, Seat seat, long now) {
    view.setRules(state.whole().book().rules())
        .setRank(standings.rankOf(seat))
        .setRanked(standings.ranked());
    if (state.isOver()) {
      view.addAllStandings(standings.best());
    }
  }

  @Override
  public void addToSpectator(SpectatorView.Builder view) {
    Cohort whole = state.whole();
    view.setRules(whole.book().rules())
        .addAllStandings(standings.best())
        .addAllDebrief(debrief.lines());
    if (whole.phase() == Phase.PHASE_LOBBY) {
      Lists.reverse(state.roster().all()).stream()
          .filter(Seat::isPlayer)
          .limit(ARRIVALS_SHOWN)
          .forEach(seat -> view.addArrivals(seat.name()));
    } else if (whole.phase() == Phase.PHASE_REVEAL) {
      ScoredRound round = whole.scored(whole.round().number());
      view.addAllGroups(round.groups(GROUPS_SHOWN)).setGroupCount(round.groupCount());
    }
  }

  @Override
  public void addToHost(HostView.Builder view, Function<Cohort, Progress> progressOf) {
    view.addAllDebrief(debrief.lines());
  }

  @Override
  public void addToSeat(SeatStatus.Builder status, Seat seat) {
    status.setRank(standings.rankOf(seat));
  }
}
