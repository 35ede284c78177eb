package io.whereabouts.server.session;

import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.Venue;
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

  private final long now;

  Views(State state, long now) {
    this.state = state;
    this.now = now;
    progress = progressOf(state.whole).setPhase(state.phase()).build();
  }

  private Progress.Builder progressOf(Cohort cohort) {
    Progress.Builder shown =
        Progress.newBuilder()
            .setCode(state.created.getCode())
            .setTitle(state.plan().getTitle())
            .setLanguage(state.plan().getLanguage())
            .setVenue(
                !state.isExperiment()
                    ? Venue.VENUE_UNSPECIFIED
                    : state.experiment().getOnline() ? Venue.VENUE_ONLINE : Venue.VENUE_LAB)
            .setMatchingGroup(cohort.number)
            .setPhase(cohort.phase)
            .setPaused(state.isPaused())
            .setRound(
                cohort.phase == Phase.PHASE_FINISHED ? cohort.scored.size() : cohort.round.number)
            .setRounds(state.isExperiment() && cohort.number == 0 ? 0 : cohort.schedule.rounds())
            .setPlayers(state.roster.players())
            .setLocked(state.locked);
    if (cohort.isRunning()) {
      shown.setWaitingFor(cohort.round.awaitedCount()).setPlaying(cohort.round.parts().size());
    }
    if (state.plan().getSeats() > 0) {
      shown.setSeats(state.plan().getSeats());
    }
    return timed(shown, cohort.clock);
  }

  private Progress.Builder timed(Progress.Builder shown, PhaseClock clock) {
    clock.left(now).ifPresent(left -> shown.setMillisLeft((int) left));
    clock.allowed().ifPresent(allowed -> shown.setMillisAllowed((int) allowed));
    return shown;
  }

  /** A subject's phase follows their own path, and their time in the lobby is their own. */
  private Progress progressOf(Subject subject) {
    Progress.Builder shown = progressOf(subject.seat.cohort);
    if (subject.stage != Stage.STAGE_PLAYING) {
      shown
          .setPhase(subject.stage == Stage.STAGE_DONE ? Phase.PHASE_FINISHED : Phase.PHASE_LOBBY)
          .clearMillisLeft()
          .clearMillisAllowed();
    }
    return (subject.stage == Stage.STAGE_LOBBY ? timed(shown, subject.wait) : shown).build();
  }

  /** The seats of a matching group. */
  public List<Integer> seatsOf(int matchingGroup) {
    return state.cohorts.get(matchingGroup).positions.stream().map(seat -> seat.number).toList();
  }

  /** What anyone with the code may know. */
  public Progress progress() {
    return progress;
  }

  /** What the player in this seat may know. */
  public PlayerView player(int number) {
    Seat seat = state.roster.get(number);
    Cohort cohort = seat.cohort;
    Subject subject = seat.subject;
    PlayerView.Builder view =
        PlayerView.newBuilder()
            .setVersion(state.version)
            .setProgress(
                subject != null
                    ? progressOf(subject)
                    : cohort.number == 0 ? progress : progressOf(cohort).build())
            .setSeat(number)
            .setName(seat.name())
            .setPoints(Units.result(seat.points))
            .setRank(seat.rank)
            .setRanked(state.roster.ranked())
            .setRemoved(seat.removed);
    if (subject != null) {
      view.setSubject(SubjectViews.own(state, subject));
    }
    if (subject == null || cohort.number > 0) {
      view.setRules(cohort.book().rules());
    }
    Round.Part part = cohort.round.partOf(number);
    if (part != null && cohort.isRunning()) {
      Turn.Builder turn =
          Turn.newBuilder()
              .setKnown(Units.shown(part.hand.getKnown()))
              .setGroupSize(cohort.round.groupSize(part))
              .setGroupBots(cohort.round.botsWith(part) - (seat.isBot() ? 1 : 0))
              .setReady(part.ready);
      view.setTurn(part.report == null ? turn : turn.setReport(Units.shown(part.report)));
    }
    if (!seat.rounds.isEmpty()) {
      view.setLastResult(results(seat).get(seat.rounds.size() - 1));
    }
    if (state.isOver()) {
      view.addAllStandings(state.roster.standings());
    }
    return view.build();
  }

  /** What a room may see. Of an experiment that is nothing, since subjects could be looking. */
  public SpectatorView spectator() {
    if (state.isExperiment()) {
      return SpectatorView.newBuilder().setVersion(state.version).setProgress(progress).build();
    }
    SpectatorView.Builder view =
        SpectatorView.newBuilder()
            .setVersion(state.version)
            .setProgress(progress)
            .setRules(state.whole.book().rules())
            .addAllStandings(state.roster.standings())
            .addAllDebrief(state.debrief.lines());
    if (state.whole.phase == Phase.PHASE_LOBBY) {
      for (int number = state.roster.all().size();
          number > 0 && view.getArrivalsCount() < ARRIVALS_SHOWN;
          number--) {
        if (state.roster.get(number).isPlayer()) {
          view.addArrivals(state.roster.get(number).name());
        }
      }
    } else if (state.whole.phase == Phase.PHASE_REVEAL) {
      ScoredRound round = state.whole.scored.get(state.whole.round.number - 1);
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
            .setRules(state.whole.book().rules())
            .addAllWarnings(state.created.getWarningsList())
            .setSpectatorToken(spectatorToken)
            .addAllDebrief(state.debrief.lines())
            .setRoundsScored(state.whole.scored.size())
            .setRoom(state.experiment().getRoom())
            .putAllCompletionCodes(SubjectViews.completionCodes(state));
    state
        .matchingGroups()
        .forEach(
            cohort ->
                view.addMatchingGroupsBuilder()
                    .setProgress(progressOf(cohort))
                    .setRoundsScored(cohort.scored.size())
                    .setTreatment(state.experiment().getTreatments(cohort.treatment).getName()));
    for (Seat seat : state.roster.all()) {
      Round.Part part = seat.cohort.round.partOf(seat.number);
      SeatStatus.Builder status =
          view.addSeatsBuilder()
              .setSeat(seat.number)
              .setName(seat.name())
              .setBot(seat.isBot())
              .setStrategy(seat.strategy)
              .setSeatedByServer(seat.isPlayedByServer())
              .setConnected(connected.test(seat.number))
              .setRemoved(seat.removed)
              .setGroup(part == null ? 0 : part.group)
              .setAwaited(seat.cohort.isRunning() && seat.cohort.round.awaits(seat.number))
              .setPoints(Units.result(seat.points))
              .setRank(seat.rank)
              .setErased(seat.erased)
              .setTimeouts(seat.timeouts);
      if (seat.subject != null) {
        status.setSubject(SubjectViews.monitored(state, seat.subject));
      }
    }
    return view.build();
  }

  /** The seat's results, oldest first, each made only when it is asked for. */
  List<RoundResult> results(Seat seat) {
    return new AbstractList<>() {
      @Override
      public RoundResult get(int index) {
        return seat.cohort.scored.get(seat.rounds.get(index) - 1).resultOf(seat.number);
      }

      @Override
      public int size() {
        return seat.rounds.size();
      }
    };
  }
}
