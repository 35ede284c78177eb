package io.whereabouts.engine.round;

import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.function.Function;

/** What a kind of session adds to each view, once the parts that all kinds have are filled in. */
public interface FormatViews {
  default void addToProgress(Progress.Builder progress, Cohort cohort, long now) {}

  /** It must set the rules, once the player may see them. */
  void addToPlayer(PlayerView.Builder view, Seat seat, long now);

  default void addToSpectator(SpectatorView.Builder view) {}

  default void addToHost(HostView.Builder view, Function<Cohort, Progress> progressOf) {}

  /** Whether the host's table of players has a line for this seat. */
  default boolean lists(Seat seat) {
    return true;
  }

  /** A line of the host's table of players. */
  default void addToSeat(SeatStatus.Builder status, Seat seat) {}
}
