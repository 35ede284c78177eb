package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Design;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** Fixes what each subject is paid. */
final class Payments {
  private Payments() {}

  static void settle(Journal journal, Subject subject, Outcome outcome) {
    journal
        .in(subject.seat.cohort)
        .record(
            Event.newBuilder()
                .setSettled(
                    Settled.newBuilder()
                        .setSeat(subject.seat.number)
                        .setReceipt(receipt(journal.state, subject, outcome))));
  }

  static Receipt receipt(State state, Subject subject, Outcome outcome) {
    Seat seat = subject.seat;
    Terms terms = state.experiment().getTerms();
    List<Integer> rounds =
        outcome == Outcome.OUTCOME_COMPLETED || outcome == Outcome.OUTCOME_STOPPED
            ? paidRounds(state, seat)
            : List.of();
    BigDecimal points =
        BigDecimal.valueOf(
            rounds.stream()
                .mapToLong(round -> seat.cohort.scored.get(round - 1).pointsOf(seat.number))
                .sum(),
            9);
    // Online anyone can open the link, so by default nothing is owed before consent.
    boolean showedUp =
        outcome != Outcome.OUTCOME_DECLINED
            && (subject.consented || !state.experiment().getOnline());
    BigDecimal fee =
        Design.total(
            terms,
            new BigDecimal(
                state
                    .experiment()
                    .getFeesOrDefault(Design.word(outcome), showedUp ? terms.getShowUp() : "0")),
            BigDecimal.ZERO);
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
   * All of the player's rounds but practice, or so many drawn from them. A missed one can be drawn.
   */
  private static List<Integer> paidRounds(State state, Seat seat) {
    List<Integer> played =
        seat.rounds.stream()
            .filter(round -> !seat.cohort.schedule.of(round).block().getPractice())
            .toList();
    int drawn = state.experiment().getTerms().getPaidRounds();
    return drawn == 0
        ? played
        : new Dice(state.plan().getSeed(), "paid", 0, seat.number)
            .shuffled(played).stream().limit(drawn).sorted().toList();
  }
}
