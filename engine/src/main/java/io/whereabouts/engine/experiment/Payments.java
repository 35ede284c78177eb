package io.whereabouts.engine.experiment;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** Fixes what each subject is paid. */
final class Payments {
  private Payments() {}

  static void settle(EventRecorder recorder, Subject subject, Outcome outcome) {
    settle(recorder, Settled.newBuilder(), subject, outcome);
  }

  /** For somebody who agrees to take part when no place is left. */
  static void turnAwayOnAgreeing(EventRecorder recorder, Subject subject) {
    settle(recorder, Settled.newBuilder().setAgreed(true), subject, Outcome.OUTCOME_SESSION_FULL);
  }

  private static void settle(
      EventRecorder recorder, Settled.Builder settled, Subject subject, Outcome outcome) {
    Receipt receipt = receipt(recorder.state(), subject, outcome, settled.getAgreed());
    recorder
        .in(recorder.state().cohortOf(subject.seat))
        .record(
            Event.newBuilder()
                .setSettled(settled.setSeat(subject.seat.number()).setReceipt(receipt)));
  }

  /** The outcome of somebody whose payment is still open when the session ends. */
  static Outcome outcomeAtEnd(SessionState state, Subject subject) {
    Cohort cohort = state.cohortOf(subject.seat);
    return cohort.roundsScored() == cohort.schedule().rounds()
            && cohort.scored(cohort.roundsScored()).countsFor(subject.seat.number())
        ? Outcome.OUTCOME_COMPLETED
        : Outcome.OUTCOME_STOPPED;
  }

  static Receipt receipt(SessionState state, Subject subject, Outcome outcome, boolean agreesNow) {
    Seat seat = subject.seat;
    Terms terms = state.plan().getExperiment().getTerms();
    List<Integer> rounds =
        ExperimentDesign.paysPoints(outcome) ? paidRounds(state, seat) : List.of();
    BigDecimal points =
        BigDecimal.valueOf(
            rounds.stream()
                .mapToLong(round -> state.cohortOf(seat).scored(round).pointsOf(seat.number()))
                .sum(),
            9);
    BigDecimal fee =
        ExperimentDesign.fee(
            state.plan().getExperiment(), outcome, subject.hasConsented() || agreesNow);
    BigDecimal total = ExperimentDesign.total(terms, fee, points);
    return Receipt.newBuilder()
        .setOutcome(outcome)
        .setCurrency(terms.getCurrency())
        .setFee(fee.toPlainString())
        .setBonus(total.subtract(fee).toPlainString())
        .setTotal(total.toPlainString())
        .addAllPaidRounds(rounds)
        .setPaidPoints(points.stripTrailingZeros().toPlainString())
        .setCompletionCode(
            state.plan().getExperiment().getOnline()
                ? completionCode(state.created(), outcome)
                : "")
        .build();
  }

  static String completionCode(Created created, Outcome outcome) {
    String word = ExperimentDesign.word(outcome);
    // It starts with a letter that is no digit in any base, so that no spreadsheet takes it for a
    // number.
    String drawn =
        "W"
            + HexFormat.of()
                .withUpperCase()
                .toHexDigits(new Dice(created.getSalt(), "code/" + word, 0, 0).next(), 7);
    return created.getPlan().getExperiment().getCompletionCodesOrDefault(word, drawn);
  }

  /**
   * All of the player's rounds but practice and those that the host cut short, or so many drawn
   * from them. A missed one can be drawn.
   */
  private static List<Integer> paidRounds(SessionState state, Seat seat) {
    List<Integer> played =
        seat.rounds().stream()
            .filter(round -> !state.cohortOf(seat).schedule().of(round).block().getPractice())
            .filter(round -> state.cohortOf(seat).scored(round).countsFor(seat.number()))
            .toList();
    int drawn = state.plan().getExperiment().getTerms().getPaidRounds();
    return drawn == 0
        ? played
        : new Dice(state.plan().getSeed(), "paid", 0, seat.number())
            .shuffled(played).stream().limit(drawn).sorted().toList();
  }
}
