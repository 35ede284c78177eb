package io.whereabouts.engine.view;

import com.google.common.collect.Lists;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.FormatViews;
import io.whereabouts.engine.round.Round;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.round.Students;
import io.whereabouts.engine.seat.Names;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What each kind of watcher may see at one moment. Everything that leaves a session before a reveal
 * is made here. Use it before the session next changes.
 */
public final class Views {
  private static final int NAME_IDEAS = 6;

  private final SessionState state;
  private final FormatViews format;
  private final Progress progress;

  private final long now;

  public Views(SessionState state, long now) {
    this.state = state;
    this.now = now;
    format = state.format().views();
    progress = progressOf(state.whole());
  }

  private Progress progressOf(Cohort cohort) {
    Progress.Builder shown =
        Progress.newBuilder()
            .setCode(state.created().getCode())
            .setTitle(state.plan().getTitle())
            .setLanguage(state.plan().getLanguage())
            .setMatchingGroup(cohort.number())
            .setPhase(cohort.number() == 0 ? state.phase() : cohort.phase())
            .setPaused(state.isPaused())
            .setRound(
                cohort.phase() == Phase.PHASE_FINISHED
                    ? cohort.roundsScored()
                    : cohort.round().number())
            .setRounds(cohort.schedule().rounds())
            .setPlayers(state.roster().players())
            .setLocked(state.isLocked())
            .setAsksId(state.plan().getAskId())
            .setGeneratedNames(state.plan().getGeneratedNames());
    if (cohort.isInRound()) {
      shown.setWaitingFor(cohort.round().awaitedCount()).setPlaying(cohort.round().parts().size());
    }
    if (state.plan().getSeats() > 0) {
      shown.setSeats(state.plan().getSeats());
    }
    cohort.clock().showIn(shown, now);
    format.addToProgress(shown, cohort, now);
    return shown.build();
  }

  /** The seats of a cohort. */
  public List<Integer> seatsOf(int cohort) {
    return state.cohorts().get(cohort).seats().stream().map(Seat::number).toList();
  }

  /** What anyone with the code may know. */
  public Progress progress() {
    return progress;
  }

  /** The same, for somebody who is about to join. */
  public FindSessionResponse forNewcomer() {
    Dice dice = new Dice(state.created().getSalt(), "name ideas/" + now, 0, 0);
    return FindSessionResponse.newBuilder()
        .setProgress(progress)
        .addAllNameIdeas(
            Stream.generate(() -> Names.invent(dice, state.roster()))
                .limit(NAME_IDEAS)
                .distinct()
                .toList())
        .build();
  }

  /** What the player in this seat may know. */
  public PlayerView player(int number) {
    Seat seat = state.roster().get(number);
    Cohort cohort = state.cohortOf(seat);
    PlayerView.Builder view =
        PlayerView.newBuilder()
            .setVersion(state.version())
            .setProgress(cohort.number() == 0 ? progress : progressOf(cohort))
            .setSeat(number)
            .setName(seat.name())
            .setPoints(Conversions.result(seat.points()))
            .setRemoved(seat.isRemoved())
            .addAllMissedRounds(seat.missedRounds())
            .setOwnId(seat.identity().outsideId())
            .setResumeCode(Students.resumeCode(state, seat));
    Round.Part part = cohort.round().partOf(number);
    if (part != null && cohort.isInRound()) {
      Turn.Builder turn =
          Turn.newBuilder()
              .setKnown(Wire.toProto(part.known()))
              .setGroupSize(cohort.round().groupSize(part))
              .setGroupBots(cohort.round().botsWith(part) - (seat.isBot() ? 1 : 0))
              .setReady(part.isReady());
      part.draft().ifPresent(draft -> turn.setDraft(Conversions.shown(draft.getReport())));
      cohort.round().given(part).forEach(other -> turn.addOthers(Conversions.shown(other)));
      if (cohort.book().block().getShowsIntervals()) {
        cohort
            .round()
            .othersKnown(part)
            .forEach(other -> turn.addOthersKnown(Conversions.shown(other)));
      }
      Interval report = part.report();
      view.setTurn(report == null ? turn : turn.setReport(Wire.toProto(report)));
    }
    List<RoundResult> results = results(seat);
    if (!results.isEmpty()) {
      view.setLastResult(results.get(results.size() - 1));
    }
    format.addToPlayer(view, seat, now);
    return view.build();
  }

  /** What a room may see. */
  public SpectatorView spectator() {
    SpectatorView.Builder view =
        SpectatorView.newBuilder().setVersion(state.version()).setProgress(progress);
    format.addToSpectator(view);
    return view.build();
  }

  /** What the host may see, given which seats are connected. */
  public HostView host(IntPredicate connected, String spectatorToken) {
    HostView.Builder view =
        HostView.newBuilder()
            .setVersion(state.version())
            .setProgress(progress)
            .setRules(state.whole().book().rules())
            .addAllWarnings(state.created().getWarningsList())
            .setSpectatorToken(spectatorToken)
            .setRoundsScored(state.whole().roundsScored());
    for (Seat seat : state.roster().all()) {
      if (!format.lists(seat)) {
        continue;
      }
      Cohort cohort = state.cohortOf(seat);
      Round.Part part = cohort.round().partOf(seat.number());
      SeatStatus.Builder status =
          view.addSeatsBuilder()
              .setSeat(seat.number())
              .setName(seat.name())
              .setBot(seat.isBot())
              .setStrategy(seat.strategy())
              .setSeatedByServer(seat.isPlayedByServer())
              .setConnected(connected.test(seat.number()))
              .setRemoved(seat.isRemoved())
              .setErased(seat.isErased())
              .setGroup(part == null ? 0 : part.group())
              .setAwaited(cohort.isInRound() && cohort.round().awaits(seat.number()))
              .setPoints(Conversions.result(seat.points()))
              .setTimeouts(seat.timeouts())
              .setRoundsPlayed(seat.rounds().size() - seat.timeouts())
              .setPuzzlesSolved(seat.puzzlesSolved())
              .setStudentId(state.plan().getAskId() ? seat.identity().outsideId() : "");
      format.addToSeat(status, seat);
    }
    format.addToHost(view, this::progressOf);
    return view.build();
  }

  /** The seat's results, oldest first, each made only when it is asked for. */
  public List<RoundResult> results(Seat seat) {
    Cohort cohort = state.cohortOf(seat);
    return Lists.transform(seat.rounds(), round -> cohort.scored(round).resultOf(seat.number()));
  }
}
