package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.count;

import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.Fee;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.Terms;
import java.util.stream.Collectors;

/** What a subject can be paid, and what they are paid in the end. */
final class PayPages {
  private PayPages() {}

  static void terms(Page page, GetBriefingResponse briefing) {
    Terms terms = briefing.getTerms();
    String currency = " " + terms.getCurrency();
    page.say(Ink.STRONG, "Your payment")
        .say(
            Ink.PLAIN,
            "A point is worth "
                + terms.getPerPoint()
                + currency
                + (terms.getPaidRounds() == 0
                    ? ". Every round counts, apart from practice."
                    : ". Only "
                        + count(terms.getPaidRounds(), "round")
                        + ", drawn at random, will count."));
    if (!terms.getBeliefPrize().isEmpty()) {
      page.say(
          Ink.PLAIN,
          "In one drawn round, your estimate about the others counts in place of your points. It"
              + " wins "
              + terms.getBeliefPrize()
              + currency
              + " with a chance of 1 − (error / scale)², so it is best to say what you expect.");
    }
    if (!terms.getPriceListMost().isEmpty()) {
      page.say(
          Ink.PLAIN,
          "After the rounds you choose between lotteries. One choice is played out, and adds up to "
              + terms.getPriceListMost()
              + currency
              + ".");
    }
    if (!terms.getCap().isEmpty()) {
      page.say(Ink.PLAIN, "The most that you can get is " + terms.getCap() + currency + ".");
    }
    for (Fee fee : briefing.getFeesList()) {
      page.say(
          Ink.PLAIN,
          "- If "
              + cause(fee.getOutcome())
              + ": "
              + fee.getAmount()
              + currency
              + (fee.getWithPoints() ? " and your points." : "."));
    }
  }

  static void receipt(Page page, SubjectView subject) {
    Receipt receipt =
        subject.hasRehearsedReceipt() ? subject.getRehearsedReceipt() : subject.getReceipt();
    String currency = " " + receipt.getCurrency();
    page.heading("Your part has ended").say(Ink.PLAIN, ending(receipt.getOutcome()));
    if (subject.getEndedEarly()) {
      page.say(Ink.PLAIN, "Your group stopped early because somebody left.");
    }
    if (subject.hasRehearsedReceipt()) {
      page.say(
          Ink.ALERT, "This is a rehearsal, so nothing is paid. A real subject would see this:");
    }
    page.gap().say(Ink.PLAIN, "For taking part: " + receipt.getFee() + currency);
    BonusParts parts = receipt.getParts();
    if (receipt.getPaidRoundsCount() > 0) {
      page.say(
          Ink.PLAIN,
          "For %s points in %s %s: %s"
              .formatted(
                  receipt.getPaidPoints(),
                  receipt.getPaidRoundsCount() == 1 ? "round" : "rounds",
                  receipt.getPaidRoundsList().stream()
                      .map(String::valueOf)
                      .collect(Collectors.joining(", ")),
                  (receipt.hasParts() ? parts.getForPoints() : receipt.getBonus()) + currency));
    }
    if (parts.hasBelief()) {
      BeliefDraw belief = parts.getBelief();
      page.say(
          Ink.PLAIN,
          "For your estimate in round " + belief.getRound() + ": " + belief.getAmount() + currency);
    }
    if (parts.hasRow()) {
      RowDraw row = parts.getRow();
      page.say(
          Ink.PLAIN,
          "For row "
              + row.getRow()
              + " of list "
              + row.getPosition()
              + ": "
              + row.getAmount()
              + currency);
    }
    if (parts.getOverCap().matches(".*[1-9].*")) {
      page.say(Ink.PLAIN, "Above the most that you can get: −" + parts.getOverCap() + currency);
    }
    page.say(Ink.STRONG, "Your payment: " + receipt.getTotal() + currency);
    if (!receipt.getCompletionCode().isEmpty()) {
      page.say(Ink.STRONG, "Your completion code: " + receipt.getCompletionCode());
    }
  }

  private static String cause(Outcome outcome) {
    return switch (outcome) {
      case OUTCOME_COMPLETED -> "you complete the study";
      case OUTCOME_DECLINED -> "you do not want to take part";
      case OUTCOME_FAILED_QUIZ -> "you do not pass the questions on the rules";
      case OUTCOME_LOBBY_TIMEOUT -> "no group is found for you in time";
      case OUTCOME_SESSION_FULL -> "no place is left for you";
      case OUTCOME_DROPPED_OUT -> "you miss too many rounds in a row";
      case OUTCOME_REMOVED -> "the experimenter takes you out";
      default -> "the experimenter stops the session";
    };
  }

  private static String ending(Outcome outcome) {
    return switch (outcome) {
      case OUTCOME_COMPLETED -> "You have completed the study. Thank you for taking part.";
      case OUTCOME_DECLINED -> "You declined, and will be asked nothing more.";
      case OUTCOME_FAILED_QUIZ -> "You have used all your attempts at the questions.";
      case OUTCOME_LOBBY_TIMEOUT -> "No group could be found in time.";
      case OUTCOME_SESSION_FULL -> "Every place in this session has been taken.";
      case OUTCOME_DROPPED_OUT -> "You missed too many rounds in a row.";
      case OUTCOME_REMOVED -> "The experimenter has taken you out of this session.";
      default -> "The experimenter stopped the session.";
    };
  }
}
