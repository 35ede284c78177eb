package io.whereabouts.engine.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.experiment.Beliefs;
import io.whereabouts.engine.experiment.PriceListCalls;
import io.whereabouts.engine.experiment.SubjectCalls;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.ReportCheck;
import io.whereabouts.engine.round.Round;
import io.whereabouts.engine.round.ScoredRound;
import io.whereabouts.engine.round.Scorer;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.view.Views;
import io.whereabouts.engine.view.WorkedExample;
import io.whereabouts.proto.log.v1.Drafted;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Readied;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.v1.GetExampleResponse;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SaveDraftRequest;
import io.whereabouts.proto.v1.SaveDraftResponse;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the holder of a seat's token can do, at one moment. Each call is safe to repeat. */
public final class PlayerCalls {
  private static final int RESULTS_PER_PAGE = 100;
  private static final int DRAFTS_PER_ROUND = 300;

  private final EventRecorder recorder;
  private final SessionState state;
  private final Seat seat;
  private final Cohort cohort;

  PlayerCalls(EventRecorder recorder, Seat seat) {
    state = recorder.state();
    cohort = state.cohortOf(seat);
    this.recorder = recorder.in(cohort);
    this.seat = seat;
  }

  /** The seat's number. */
  public int seat() {
    return seat.number();
  }

  /** The player's view. */
  public PlayerView view() {
    return new Views(state, recorder.now()).player(seat.number());
  }

  /** The steps that only an experiment has. */
  public SubjectCalls asSubject() {
    return new SubjectCalls(recorder, seat);
  }

  /** The price lists that follow an experiment's rounds. */
  public PriceListCalls priceLists() {
    return new PriceListCalls(recorder, seat);
  }

  /** Makes the round's report. */
  public SubmitResponse submit(SubmitRequest request) {
    int round = request.getRound();
    Interval stored = storedReport(round);
    if (stored == null) {
      checkOpen(round);
    }
    Interval report =
        request.getNoLie()
            ? honestAnswer(round)
            : ReportCheck.of(request, cohort.schedule().of(round));
    if (stored == null) {
      Reported.Builder reported =
          Reported.newBuilder()
              .setRound(round)
              .setSeat(seat.number())
              .setReport(Conversions.span(report));
      Beliefs.checked(request, cohort.book()).ifPresent(reported::setBelief);
      recorder.record(Event.newBuilder().setReported(withGuess(reported, request)));
      Scorer.scoreIfComplete(cohort, seat.number());
      Progression.proceed(recorder);
    } else if (!stored.equals(report)) {
      checkNoDraftCounted(round);
      throw new Refusal(
          Reason.TAKEN,
          "You have already reported "
              + stored
              + " in round "
              + round
              + ", and the first report is final.");
    } else if (cohort.schedule().of(round).rules().getGuess()
        && request.hasGuess()
        && !storedGuess(round).equals(OptionalLong.of(checkedGuess(request)))) {
      throw new Refusal(
          Reason.TAKEN,
          "You have already made another guess in round " + round + ", and the first is final.");
    } else {
      Beliefs.checkRepeat(state, seat, request);
    }
    return SubmitResponse.newBuilder().setReport(Wire.toProto(report)).build();
  }

  /** Keeps a report that is set but not sent, to count if the round closes first. */
  public SaveDraftResponse saveDraft(SaveDraftRequest request) {
    if (!state.format().takesDrafts()) {
      throw new Refusal(Reason.WRONG_TIME, "In this session only a report that is sent counts.");
    }
    int round = request.getRound();
    Interval stored = storedReport(round);
    if (stored == null) {
      checkOpen(round);
      Interval report =
          ReportCheck.checked(request.hasReport() ? request.getReport() : null, cohort.book());
      Round.Part part = requireNonNull(cohort.round().partOf(seat.number()));
      if (part.draft().filter(kept -> kept.getSequence() >= request.getSequence()).isEmpty()) {
        if (part.drafts() >= DRAFTS_PER_ROUND) {
          throw new Refusal(
              Reason.FULL, "You have changed your report too often. Send it to make it count.");
        }
        recorder.record(
            Event.newBuilder()
                .setDrafted(
                    Drafted.newBuilder()
                        .setRound(round)
                        .setSeat(seat.number())
                        .setReport(Conversions.span(report))
                        .setSequence(request.getSequence())));
      }
    } else if (!Wire.toProto(stored).equals(request.getReport())) {
      checkNoDraftCounted(round);
    }
    return SaveDraftResponse.getDefaultInstance();
  }

  /** Notes that the player has seen this round's reveal. */
  public ReadyResponse ready(int round) {
    checkNotRemoved();
    if (cohort.phase() == Phase.PHASE_REVEAL
        && round == cohort.round().number()
        && cohort.round().awaits(seat.number())) {
      recorder.record(
          Event.newBuilder()
              .setReadied(Readied.newBuilder().setRound(round).setSeat(seat.number())));
      Progression.proceed(recorder);
    } else if (round > cohort.roundsScored() && cohort.phase() != Phase.PHASE_FINISHED) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Round " + round + " has not been revealed yet. Say that you are ready once it has.");
    }
    return ReadyResponse.getDefaultInstance();
  }

  /** A page of the player's scored rounds after this one. */
  public ListResultsResponse resultsAfter(int round) {
    int found = Collections.binarySearch(seat.rounds(), round);
    int first = found >= 0 ? found + 1 : -found - 1;
    List<RoundResult> all = new Views(state, recorder.now()).results(seat);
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
        seat.number(),
        request.getBest()
            ? round.bestReportOf(seat.number())
            : ReportCheck.checked(request.hasReport() ? request.getReport() : null, round.book()));
  }

  private Interval honestAnswer(int round) {
    BlockRules book = cohort.schedule().of(round);
    if (!book.block().getPuzzles()) {
      throw new Refusal(Reason.BAD_INPUT, "Round " + round + " is not a puzzle. Send a report.");
    }
    ScoredRound scored = scoredWithMe(round);
    return book.honestReport(
        scored != null
            ? Wire.fromProto(scored.resultOf(seat.number()).getOwn().getKnown())
            : requireNonNull(cohort.round().partOf(seat.number())).known());
  }

  private @Nullable ScoredRound scoredWithMe(int round) {
    return round >= 1 && round <= cohort.roundsScored() && cohort.scored(round).has(seat.number())
        ? cohort.scored(round)
        : null;
  }

  private @Nullable Interval storedReport(int round) {
    Round.Part part = cohort.round().partOf(seat.number());
    if (round == cohort.round().number() && part != null) {
      return part.report();
    }
    ScoredRound scored = scoredWithMe(round);
    return scored == null ? null : scored.reportOf(seat.number());
  }

  private OptionalLong storedGuess(int round) {
    ScoredRound scored = scoredWithMe(round);
    return scored != null
        ? scored.guessOf(seat.number())
        : requireNonNull(cohort.round().partOf(seat.number())).guess();
  }

  /** Once a round has closed on a draft, any other report or draft is too late. */
  private void checkNoDraftCounted(int round) {
    ScoredRound scored = scoredWithMe(round);
    if (scored != null && scored.resultOf(seat.number()).getOwn().getFromDraft()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Too late: round "
              + round
              + " is closed, and the report that you had set before counted.");
    }
  }

  private void checkNotRemoved() {
    if (seat.isRemoved()) {
      throw new Refusal(Reason.REMOVED, "The host has removed you from this session.");
    }
  }

  private void checkOpen(int round) {
    checkNotRemoved();
    String open =
        switch (cohort.phase()) {
          case PHASE_LOBBY -> "The session has not started yet.";
          case PHASE_REPORT -> "Reports are being taken for round " + cohort.round().number() + ".";
          case PHASE_REVEAL, PHASE_EXPLAIN -> "Wait for the next round.";
          default -> "The session is over.";
        };
    if (round >= 1 && round <= cohort.roundsScored()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "Too late: round " + round + " is closed, and this report was not used. " + open);
    }
    if (cohort.phase() != Phase.PHASE_REPORT || round != cohort.round().number()) {
      throw new Refusal(Reason.WRONG_TIME, "Round " + round + " is not open. " + open);
    }
    if (cohort.round().partOf(seat.number()) == null) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "You joined after round " + round + " began. You play from the next round.");
    }
    state.format().checkMayReport(seat, recorder.now());
  }

  /** A worked example of one of the player's blocks, or for 0 of the current one. */
  public GetExampleResponse example(int block) {
    Schedule schedule = state.format().scheduleOf(seat);
    BlockRules book =
        schedule.blocks().stream()
            .filter(own -> own.rules().getBlock() == block)
            .findFirst()
            .orElse(schedule.of(cohort.round().number()));
    checkPlayable(book);
    return WorkedExample.of(book);
  }

  private Reported.Builder withGuess(Reported.Builder reported, SubmitRequest request) {
    return cohort.book().rules().getGuess() ? reported.setGuess(checkedGuess(request)) : reported;
  }

  private long checkedGuess(SubmitRequest request) {
    BlockRules book = cohort.schedule().of(request.getRound());
    if (!request.hasGuess()
        || !(request.getGuess() >= 0 && request.getGuess() <= book.rules().getLength())) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "Add a guess at the facility, between 0 and " + book.setting().street().length() + ".");
    }
    return Location.nearest(request.getGuess()).millionths();
  }

  private static void checkPlayable(BlockRules book) {
    if (!book.isPlayable()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          "This server no longer has the mechanism " + book.block().getMechanism() + ".");
    }
  }
}
