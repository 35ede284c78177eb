package io.whereabouts.server.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Readied;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.GetExampleResponse;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.rules.street.Location;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.plan.Schedule;
import io.whereabouts.server.session.Refusal.Reason;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the holder of a seat's token can do, at one moment. Each call is safe to repeat. */
public final class PlayerCalls {
  private static final int RESULTS_PER_PAGE = 100;

  private final Journal journal;
  private final State state;
  private final Seat seat;
  private final Cohort cohort;

  PlayerCalls(Journal journal, Seat seat) {
    cohort = seat.cohort;
    this.journal = journal.in(cohort);
    state = journal.state;
    this.seat = seat;
  }

  /** The seat's number. */
  public int seat() {
    return seat.number;
  }

  /** The player's view. */
  public PlayerView view() {
    return new Views(state, journal.now).player(seat.number);
  }

  /** The steps that only an experiment has. */
  public SubjectCalls asSubject() {
    if (seat.subject == null) {
      throw new Refusal(Reason.WRONG_TIME, "This session is not an experiment.");
    }
    return new SubjectCalls(journal, seat.subject);
  }

  /** Makes the round's report. */
  public SubmitResponse submit(SubmitRequest request) {
    int round = request.getRound();
    Span stored = storedReport(round);
    if (stored == null) {
      checkOpen(round);
    }
    Span report =
        Reports.checked(
            request.hasReport() ? request.getReport() : null, cohort.schedule.of(round));
    if (stored == null) {
      journal.record(
          Event.newBuilder()
              .setReported(
                  withGuess(
                      Reported.newBuilder().setRound(round).setSeat(seat.number).setReport(report),
                      request)));
      Progression.proceed(journal);
    } else if (!stored.equals(report)) {
      throw new Refusal(
          Reason.TAKEN,
          "You have already reported "
              + Units.interval(stored)
              + " in round "
              + round
              + ", and the first report is final.");
    } else if (cohort.schedule.of(round).rules().getGuess()
        && request.hasGuess()
        && !storedGuess(round).equals(OptionalLong.of(checkedGuess(request)))) {
      throw new Refusal(
          Reason.TAKEN,
          "You have already made another guess in round " + round + ", and the first is final.");
    }
    return SubmitResponse.newBuilder().setReport(Units.shown(report)).build();
  }

  /** Notes that the player has seen this round's reveal. */
  public ReadyResponse ready(int round) {
    checkNotRemoved();
    if (cohort.phase == Phase.PHASE_REVEAL
        && round == cohort.round.number
        && cohort.round.awaits(seat.number)) {
      journal.record(
          Event.newBuilder().setReadied(Readied.newBuilder().setRound(round).setSeat(seat.number)));
      Progression.proceed(journal);
    } else if (round > cohort.scored.size() && cohort.phase != Phase.PHASE_FINISHED) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Round " + round + " has not been revealed yet. Say that you are ready once it has.");
    }
    return ReadyResponse.getDefaultInstance();
  }

  /** A page of the player's scored rounds after this one. */
  public ListResultsResponse resultsAfter(int round) {
    int found = Collections.binarySearch(seat.rounds, round);
    int first = found >= 0 ? found + 1 : -found - 1;
    List<RoundResult> all = new Views(state, journal.now).results(seat);
    return ListResultsResponse.newBuilder()
        .addAllResults(all.subList(first, Math.min(all.size(), first + RESULTS_PER_PAGE)))
        .build();
  }

  /** What another report would have led to in a scored round. */
  public WhatIfResponse whatIf(WhatIfRequest request) {
    ScoredRound round = scoredWithMe(request.getRound());
    if (round == null) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "You can try other reports only in a scored round that you played, and round "
              + request.getRound()
              + " is not one.");
    }
    checkPlayable(round.book());
    if (!round.book().rules().getWhatIf()) {
      throw new Refusal(Reason.WRONG_TIME, "This round has no what-if.");
    }
    return round.whatIf(
        seat.number,
        Reports.checked(request.hasReport() ? request.getReport() : null, round.book()));
  }

  private @Nullable ScoredRound scoredWithMe(int round) {
    return round >= 1
            && round <= cohort.scored.size()
            && cohort.scored.get(round - 1).has(seat.number)
        ? cohort.scored.get(round - 1)
        : null;
  }

  private @Nullable Span storedReport(int round) {
    Round.Part part = cohort.round.partOf(seat.number);
    if (round == cohort.round.number && part != null) {
      return part.report;
    }
    ScoredRound scored = scoredWithMe(round);
    return scored == null ? null : scored.reportOf(seat.number);
  }

  private OptionalLong storedGuess(int round) {
    ScoredRound scored = scoredWithMe(round);
    return scored != null
        ? scored.guessOf(seat.number)
        : requireNonNull(cohort.round.partOf(seat.number)).guess;
  }

  private void checkNotRemoved() {
    if (seat.removed) {
      throw new Refusal(Reason.REMOVED, "The host has removed you from this session.");
    }
  }

  private void checkOpen(int round) {
    checkNotRemoved();
    String open =
        switch (cohort.phase) {
          case PHASE_LOBBY -> "The session has not started yet.";
          case PHASE_REPORT -> "Reports are being taken for round " + cohort.round.number + ".";
          case PHASE_REVEAL -> "Wait for the next round.";
          default -> "The session is over.";
        };
    if (round >= 1 && round <= cohort.scored.size()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Too late: round " + round + " is closed, and this report was not used. " + open);
    }
    if (cohort.phase != Phase.PHASE_REPORT || round != cohort.round.number) {
      throw new Refusal(Reason.WRONG_TIME, "Round " + round + " is not open. " + open);
    }
    if (cohort.round.partOf(seat.number) == null) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "You joined after round " + round + " began. You play from the next round.");
    }
  }

  /** A worked example of one of the player's blocks, or for 0 of the current one. */
  public GetExampleResponse example(int block) {
    if (seat.subject != null && !seat.subject.consented) {
      throw new Refusal(Reason.WRONG_TIME, "There are no rules to show before consent.");
    }
    Schedule schedule = seat.subject == null ? cohort.schedule : state.scheduleOf(seat.subject);
    Rulebook book =
        schedule.blocks().stream()
            .filter(own -> own.rules().getBlock() == block)
            .findFirst()
            .orElse(schedule.of(cohort.round.number));
    checkPlayable(book);
    return Example.of(book);
  }

  private Reported.Builder withGuess(Reported.Builder reported, SubmitRequest request) {
    return cohort.book().rules().getGuess() ? reported.setGuess(checkedGuess(request)) : reported;
  }

  private long checkedGuess(SubmitRequest request) {
    Rulebook book = cohort.schedule.of(request.getRound());
    if (!request.hasGuess()
        || !(request.getGuess() >= 0 && request.getGuess() <= book.rules().getLength())) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "Add a guess at the facility, between 0 and " + book.setting().street().length() + ".");
    }
    return Location.nearest(request.getGuess()).millionths();
  }

  private static void checkPlayable(Rulebook book) {
    if (!book.isPlayable()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "This server no longer has the mechanism " + book.block().getMechanism() + ".");
    }
  }
}
