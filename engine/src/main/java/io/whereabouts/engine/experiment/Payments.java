package io.whereabouts.engine.experiment;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fixes what each subject is paid. */
final class Payments {
  private Payments() {}

  static void settle(EventRecorder recorder, Subject subject, Outcome outcome) {
    settle(recorder, Settled.newBuilder(), subject, outcome);
  }

  /** For somebody whose rounds are over. Nothing happens while they have a price list to answer. */
  static void settleIfThrough(EventRecorder recorder, Subject subject) {
    if (subject.lists.open().isEmpty()) {
      settle(recorder, subject, Outcome.OUTCOME_COMPLETED);
    }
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
    Subjects.of(recorder.state()).orElseThrow().study.afterSettling(subject);
  }

  /** The outcome of somebody whose payment is still open when the session ends. */
  static Outcome outcomeAtEnd(SessionState state, Subject subject) {
    Cohort cohort = state.cohortOf(subject.seat);
    return subject.lists.open().isPresent()
            || (cohort.roundsScored() == cohort.schedule().rounds()
                && cohort.scored(cohort.roundsScored()).countsFor(subject.seat.number()))
        ? Outcome.OUTCOME_COMPLETED
        : Outcome.OUTCOME_STOPPED;
  }

  static Receipt receipt(SessionState state, Subject subject, Outcome outcome, boolean agreesNow) {
    Seat seat = subject.seat;
    Terms terms = state.plan().getExperiment().getTerms();
    List<Integer> counted =
        new ArrayList<>(
            ExperimentDesign.paysPoints(outcome) ? countedRounds(state, seat) : List.of());
    Optional<BeliefDraw> belief = Beliefs.draw(state, subject, counted);
    // No round pays both its belief and its points, so that neither can insure the other.
    belief.ifPresent(drawn -> counted.remove(Integer.valueOf(drawn.getRound())));
    List<Integer> rounds = paidRounds(state, seat, counted);
    Optional<RowDraw> row =
        PriceListDraw.of(state.plan().getSeed(), seat.number(), subject.priceLists(), terms);
    BigDecimal prizes =
        Stream.of(belief.map(BeliefDraw::getAmount), row.map(RowDraw::getAmount))
            .flatMap(Optional::stream)
            .map(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal points =
        BigDecimal.valueOf(
            rounds.stream()
                .mapToLong(round -> state.cohortOf(seat).scored(round).pointsOf(seat.number()))
                .sum(),
            9);
    BigDecimal fee =
        ExperimentDesign.fee(
            state.plan().getExperiment(), outcome, subject.hasConsented() || agreesNow);
    BigDecimal total = ExperimentDesign.total(terms, fee.add(prizes), points);
    Receipt.Builder receipt = Receipt.newBuilder();
    if (belief.isPresent() || row.isPresent()) {
      BigDecimal forPoints =
          ExperimentDesign.total(terms.toBuilder().clearCap().build(), BigDecimal.ZERO, points);
      BonusParts.Builder parts =
          receipt
              .getPartsBuilder()
              .setForPoints(forPoints.toPlainString())
              .setOverCap(fee.add(prizes).add(forPoints).subtract(total).toPlainString());
      belief.ifPresent(parts::setBelief);
      row.ifPresent(parts::setRow);
    }
    return receipt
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

  /** All of the player's rounds, missed or not, but practice and those that the host cut short. */
  private static List<Integer> countedRounds(SessionState state, Seat seat) {
    return seat.rounds().stream()
        .filter(round -> !state.cohortOf(seat).schedule().of(round).block().getPractice())
        .filter(round -> state.cohortOf(seat).scored(round).countsFor(seat.number()))
        .toList();
  }

  /** All of these rounds, or so many drawn from them. */
  private static List<Integer> paidRounds(SessionState state, Seat seat, List<Integer> played) {
    int drawn = state.plan().getExperiment().getTerms().getPaidRounds();
    return drawn == 0
        ? played
        : new Dice(state.plan().getSeed(), "paid", 0, seat.number())
            .shuffled(played).stream().limit(drawn).sorted().toList();
  }
}
