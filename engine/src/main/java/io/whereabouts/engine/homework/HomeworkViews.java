package io.whereabouts.engine.homework;

import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.view.Debrief;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.function.Function;

/** The parts of views that only homework has. Students see nothing of each other. */
final class HomeworkViews implements FormatViews {
  private final SessionState state;
  private final Deadlines deadlines;
  private final Debrief debrief;

  HomeworkViews(SessionState state, Deadlines deadlines, Debrief debrief) {
    this.state = state;
    this.deadlines = deadlines;
    this.debrief = debrief;
  }

  @Override
  public void addToProgress(Progress.Builder progress, Cohort cohort, long now) {
    progress.setHomework(deadlines.timesOf(0, now));
  }

  @Override
  public void addToPlayer(PlayerView.Builder view, Seat seat, long now) {
    view.setRules(state.cohortOf(seat).book().rules())
        .getProgressBuilder()
        .setHomework(deadlines.timesOf(seat.number(), now))
        .setPhase(state.cohortOf(seat).phase());
  }

  /** For going through the homework in class. */
  @Override
  public void addToSpectator(SpectatorView.Builder view) {
    view.setRules(state.whole().book().rules()).addAllDebrief(debrief.lines(true));
  }

  @Override
  public void addToHost(HostView.Builder view, Function<Cohort, Progress> progressOf) {
    view.addAllDebrief(debrief.lines(true));
  }

  @Override
  public boolean lists(Seat seat) {
    return !seat.isFiller();
  }

  @Override
  public void addToSeat(SeatStatus.Builder status, Seat seat) {
    deadlines.extensionOf(seat.number()).ifPresent(status::setExtendedUntilMillis);
  }
}
