package io.whereabouts.server.session;

import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Turn;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * What each kind of watcher may see at one moment. Everything that leaves a session before a reveal
 * is made here. Use it before the session next changes.
 */
public final class Views {
  private static final int ARRIVALS_SHOWN = 40;
  private static final int GROUPS_SHOWN = 100;

  private final State state;
  private final Progress progress;

  Views(State state, long now) {
    this.state = state;
    Progress.Builder shown =
        Progress.newBuilder()
            .setCode(state.created.getCode())
            .setTitle(state.plan().getTitle())
            .setPhase(state.phase)
            .setPaused(state.clock.isPaused())
            .setRound(
                state.phase == Phase.PHASE_FINISHED ? state.scored.size() : state.round.number)
            .setRounds(state.schedule.rounds())
            .setPlayers(state.roster.players())
            .setLocked(state.locked);
    if (state.isRunning()) {
      shown.setWaitingFor(state.round.awaitedCount()).setPlaying(state.round.parts().size());
    }
    if (state.plan().getSeats() > 0) {
      shown.setSeats(state.plan().getSeats());
    }
    state.clock.left(now).ifPresent(left -> shown.setMillisLeft((int) left));
    state.clock.allowed().ifPresent(allowed -> shown.setMillisAllowed((int) allowed));
    progress = shown.build();
  }

  /** What anyone with the code may know. */
  public Progress progress() {
    return progress;
  }

  /** What the player in this seat may know. */
  public PlayerView player(int number) {
    Seat seat = state.roster.get(number);
    PlayerView.Builder view =
        PlayerView.newBuilder()
            .setVersion(state.version)
            .setProgress(progress)
            .setRules(state.book().rules())
            .setSeat(number)
            .setName(seat.name)
            .setPoints(Units.result(seat.points))
            .setRank(seat.rank)
            .setRanked(state.roster.ranked())
            .setRemoved(seat.removed);
    Round.Part part = state.round.partOf(number);
    if (part != null && state.isRunning()) {
      Turn.Builder turn =
          Turn.newBuilder()
              .setKnown(Units.shown(part.hand.getKnown()))
              .setGroupSize(state.round.groupSize(part))
              .setGroupBots(state.round.botsWith(part) - (seat.isBot() ? 1 : 0))
              .setReady(part.ready);
      view.setTurn(part.report == null ? turn : turn.setReport(Units.shown(part.report)));
    }
    if (!seat.rounds.isEmpty()) {
      view.setLastResult(results(seat).get(seat.rounds.size() - 1));
    }
    if (state.phase == Phase.PHASE_FINISHED) {
      view.addAllStandings(state.roster.standings());
    }
    return view.build();
  }

  /** What a room may see. */
  public SpectatorView spectator() {
    SpectatorView.Builder view =
        SpectatorView.newBuilder()
            .setVersion(state.version)
            .setProgress(progress)
            .setRules(state.book().rules())
            .addAllStandings(state.roster.standings())
            .addAllDebrief(state.debrief.lines());
    if (state.phase == Phase.PHASE_LOBBY) {
      for (int number = state.roster.all().size();
          number > 0 && view.getArrivalsCount() < ARRIVALS_SHOWN;
          number--) {
        if (state.roster.get(number).isPlayer()) {
          view.addArrivals(state.roster.get(number).name);
        }
      }
    } else if (state.phase == Phase.PHASE_REVEAL) {
      ScoredRound round = state.scored.get(state.round.number - 1);
      view.addAllGroups(round.groups(GROUPS_SHOWN)).setGroupCount(round.groupCount());
    }
    return view.build();
  }

  /** What the host may see, given which seats are connected. */
  public HostView host(IntPredicate connected, String spectatorToken) {
    HostView.Builder view =
        HostView.newBuilder()
            .setVersion(state.version)
            .setProgress(progress)
            .setRules(state.book().rules())
            .addAllWarnings(state.created.getWarningsList())
            .setSpectatorToken(spectatorToken)
            .addAllDebrief(state.debrief.lines())
            .setRoundsScored(state.scored.size());
    for (Seat seat : state.roster.all()) {
      Round.Part part = state.round.partOf(seat.number);
      view.addSeats(
          SeatStatus.newBuilder()
              .setSeat(seat.number)
              .setName(seat.name)
              .setBot(seat.isBot())
              .setStrategy(seat.strategy)
              .setSeatedByServer(seat.isPlayedByServer())
              .setConnected(connected.test(seat.number))
              .setRemoved(seat.removed)
              .setGroup(part == null ? 0 : part.group)
              .setAwaited(state.isRunning() && state.round.awaits(seat.number))
              .setPoints(Units.result(seat.points))
              .setRank(seat.rank)
              .setTimeouts(seat.timeouts));
    }
    return view.build();
  }

  /** The seat's results, oldest first, each made only when it is asked for. */
  List<RoundResult> results(Seat seat) {
    return new AbstractList<>() {
      @Override
      public RoundResult get(int index) {
        return state.scored.get(seat.rounds.get(index) - 1).resultOf(seat.number);
      }

      @Override
      public int size() {
        return seat.rounds.size();
      }
    };
  }
}
