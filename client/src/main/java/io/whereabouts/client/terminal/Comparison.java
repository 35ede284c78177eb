package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.brief;
import static io.whereabouts.client.terminal.TerminalText.exact;
import static io.whereabouts.client.terminal.TerminalText.points;

import io.whereabouts.proto.v1.ParResult;
import io.whereabouts.proto.v1.Payoff;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.WhatIfResponse;

/** Says how a report did beside the truth, in a round scored against par or in a puzzle. */
final class Comparison {
  private Comparison() {}

  static boolean appliesTo(RoundResult result) {
    return result.getOwn().hasPar()
        && (result.getRules().getParPoints() || result.getRules().getPuzzles());
  }

  static boolean hasBetterReport(RoundResult result) {
    return appliesTo(result)
        && result.getOwn().getPar().getMostPoints() > result.getOwn().getPoints();
  }

  static boolean isHonest(SeatResult own) {
    return own.getMember().hasReport()
        && own.getMember().getReport().equals(own.getPar().getReport());
  }

  /** The first sentence of the result. */
  static String verdict(RoundResult result) {
    SeatResult own = result.getOwn();
    if (!own.getMember().hasReport()) {
      return "No report came from you in time, so you earn no points.";
    }
    if (result.getRules().getPuzzles()) {
      return puzzleVerdict(result);
    }
    if (isHonest(own)) {
      return hasBetterReport(result)
          ? "You told the truth. A lie would have gained you "
              + points(own.getPar().getMostPoints() - own.getPoints())
              + "."
          : "You told the truth, and no report would have paid more.";
    }
    double gain = own.getPoints() - own.getPar().getPoints();
    return gain == 0
        ? "Your lie changed nothing."
        : "Your lie " + (gain > 0 ? "gained" : "cost") + " you " + points(Math.abs(gain)) + ".";
  }

  private static String puzzleVerdict(RoundResult result) {
    ParResult par = result.getOwn().getPar();
    boolean liePays = par.getLeastLoss() < par.getLoss();
    if (result.getSolved()) {
      return liePays ? "Right: your lie lowers your max regret." : "Right: no lie pays here.";
    }
    if (!liePays) {
      return "Wrong: no lie pays here.";
    }
    return isHonest(result.getOwn())
        ? "Wrong: there is a lie that pays."
        : "Wrong: a lie pays here, but yours does not.";
  }

  /**
   * The loss that is scored, beside the truth's.
   *
   * @param best what the best report would have led to; the default instance if it is not known
   */
  static void explain(Page page, RoundResult result, WhatIfResponse best) {
    SeatResult own = result.getOwn();
    String name = RulesPage.loss(result.getRules());
    if (own.getMember().hasReport()) {
      page.say(Ink.PLAIN, "Your " + name + " is " + brief(loss(result, own)) + why(result));
    }
    if (!isHonest(own)) {
      page.say(
          Ink.PLAIN,
          "The truth, "
              + exact(own.getPar().getReport())
              + ", would have "
              + (own.getPar().hasFacility()
                  ? "put the facility at " + exact(own.getPar().getFacility()) + ", with a "
                  : "given a ")
              + name
              + " of "
              + brief(own.getPar().getLoss())
              + ".");
    }
    if (best.hasOwn() && !isHonest(best.getOwn())) {
      page.say(
          Ink.STRONG,
          "Reporting "
              + exact(best.getOwn().getMember().getReport())
              + " would have put the facility at "
              + exact(best.getFacility())
              + ", with a "
              + name
              + " of "
              + brief(loss(result, best.getOwn()))
              + ", and paid "
              + points(best.getOwn().getPoints())
              + ".");
    }
    if (own.getFromDraft()) {
      page.say(Ink.FAINT, "You had set this report without sending it, and it counted.");
    }
    page.say(
        Ink.OWN,
        result.getRules().getPractice()
            ? "In a real round, that would pay " + points(own.getPoints()) + "."
            : "+" + points(own.getPoints()));
  }

  private static String why(RoundResult result) {
    SeatResult own = result.getOwn();
    String location = exact(own.getMember().getLocation());
    if (result.getRules().getPayoff() == Payoff.PAYOFF_COST) {
      return ", since you were at " + location + ".";
    }
    String place =
        result.getRules().getPayoff() == Payoff.PAYOFF_MAX_REGRET
            ? loss(result, own) == 0
                ? "wherever you are in " + exact(own.getKnown())
                : "at your worst spot, " + exact(own.getPar().getWorstSpot())
            : "at your location, " + location;
    return ": "
        + place
        + (loss(result, own) == 0
            ? ", no report could have brought the facility closer."
            : ", another report could have brought the facility that much closer.");
  }

  private static double loss(RoundResult result, SeatResult own) {
    return switch (result.getRules().getPayoff()) {
      case PAYOFF_COST -> own.getCost();
      case PAYOFF_MAX_REGRET -> own.getMaxRegret();
      default -> own.getRegret();
    };
  }
}
