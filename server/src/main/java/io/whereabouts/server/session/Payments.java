package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.plan.Design;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fixes what each subject is paid. */
public final class Payments {
  private Payments() {}

  static void settle(Journal journal, Subject subject, Outcome outcome) {
    settle(journal, Settled.newBuilder(), subject, outcome);
  }

  /** For somebody who agrees to take part when no place is left. */
  static void turnAwayOnAgreeing(Journal journal, Subject subject) {
    settle(journal, Settled.newBuilder().setAgreed(true), subject, Outcome.OUTCOME_SESSION_FULL);
  }

  private static void settle(
      Journal journal, Settled.Builder settled, Subject subject, Outcome outcome) {
    Receipt receipt = receipt(journal.state, subject, outcome, settled.getAgreed());
    journal
        .in(subject.seat.cohort)
        .record(
            Event.newBuilder()
                .setSettled(settled.setSeat(subject.seat.number).setReceipt(receipt)));
  }

  /** The outcome of somebody whose payment is still open when the session ends. */
  static Outcome outcomeAtEnd(Subject subject) {
    Cohort cohort = subject.seat.cohort;
    return cohort.scored.size() == cohort.schedule.rounds()
            && cohort.scored.get(cohort.scored.size() - 1).countsFor(subject.seat.number)
        ? Outcome.OUTCOME_COMPLETED
        : Outcome.OUTCOME_STOPPED;
  }

  static Receipt receipt(State state, Subject subject, Outcome outcome, boolean agreesNow) {
    Seat seat = subject.seat;
    Terms terms = state.experiment().getTerms();
    List<Integer> rounds = Design.paysPoints(outcome) ? paidRounds(state, seat) : List.of();
    BigDecimal points =
        BigDecimal.valueOf(
            rounds.stream()
                .mapToLong(round -> seat.cohort.scored.get(round - 1).pointsOf(seat.number))
                .sum(),
            9);
    BigDecimal fee = Design.fee(state.experiment(), outcome, subject.consented || agreesNow);
    BigDecimal total = Design.total(terms, fee, points);
    return Receipt.newBuilder()
        .setOutcome(outcome)
        .setCurrency(terms.getCurrency())
        .setFee(fee.toPlainString())
        .setBonus(total.subtract(fee).toPlainString())
        .setTotal(total.toPlainString())
        .addAllPaidRounds(rounds)
        .setPaidPoints(points.stripTrailingZeros().toPlainString())
        .setCompletionCode(
            state.experiment().getOnline() ? completionCode(state.created, outcome) : "")
        .build();
  }

  /** What is owed on a stored receipt: all of it, or to a rehearsal nothing. */
  public static Receipt owed(Receipt stored, boolean rehearsal) {
    if (!rehearsal) {
      return stored;
    }
    String nothing =
        BigDecimal.valueOf(0, new BigDecimal(stored.getTotal()).scale()).toPlainString();
    return stored.toBuilder()
        .setFee(nothing)
        .setBonus(nothing)
        .setTotal(nothing)
        .clearPaidRounds()
        .setPaidPoints("0")
        .build();
  }

  /** By seat, each subject's total if the session had been ended where this log stops. */
  public static Map<Integer, String> totalsSoFar(Iterator<Entry> log, Mechanisms mechanisms) {
    State state = new State(log.next().event(), mechanisms);
    log.forEachRemaining(state::apply);
    return state.subjects.stream()
        .collect(
            Collectors.toMap(
                subject -> subject.seat.number,
                subject ->
                    owed(
                            subject.receipt != null
                                ? subject.receipt
                                : receipt(state, subject, outcomeAtEnd(subject), false),
                            subject.seat.rehearsal)
                        .getTotal()));
  }

  static String completionCode(Created created, Outcome outcome) {
    String word = Design.word(outcome);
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
  private static List<Integer> paidRounds(State state, Seat seat) {
    List<Integer> played =
        seat.rounds.stream()
            .filter(round -> !seat.cohort.schedule.of(round).block().getPractice())
            .filter(round -> seat.cohort.scored.get(round - 1).countsFor(seat.number))
            .toList();
    int drawn = state.experiment().getTerms().getPaidRounds();
    return drawn == 0
        ? played
        : new Dice(state.plan().getSeed(), "paid", 0, seat.number)
            .shuffled(played).stream().limit(drawn).sorted().toList();
  }
}
