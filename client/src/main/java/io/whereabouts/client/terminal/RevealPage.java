package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.brief;
import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.Draw;
import io.whereabouts.proto.v1.Feedback;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Histogram;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.ParResult;
import io.whereabouts.proto.v1.Payoff;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.WhatIfResponse;

/** Shows a scored round: who was where, where the facility went, and what the player lost. */
final class RevealPage {
  private static final double NOTHING = 5e-7;

  private RevealPage() {}

  /**
   * Draws the page.
   *
   * @param best what the best report would have led to; the default instance if it is not known
   */
  static void draw(Page page, RoundResult result, WhatIfResponse best) {
    GroupResult group = result.getGroup();
    double length = result.getRules().getLength();
    page.heading("Round " + result.getRound() + ": the reveal");
    boolean compared = Comparison.appliesTo(result);
    if (compared) {
      page.say(Ink.STRONG, Comparison.verdict(result)).gap();
    }
    String location = result.getRules().getPuzzles() ? "" : "   ● true location";
    page.say(Ink.FAINT, "━ report   ◆ vote" + location + "   ▲ facility").gap();
    if (group.hasHistogram()) {
      Histogram histogram = group.getHistogram();
      new StreetRow(page, length)
          .bars(histogram.getReportsList(), Ink.PLAIN)
          .draw("reports", Ink.PLAIN, "from " + group.getReports());
      if (histogram.getLocationsCount() > 0) {
        new StreetRow(page, length)
            .bars(histogram.getLocationsList(), Ink.PLAIN)
            .draw("locations", Ink.PLAIN, "of " + group.getSize());
      }
    }
    if (group.getMembersCount() == 0) {
      member(page, result, result.getOwn().getMember(), true);
    }
    for (int index = 0; index < group.getMembersCount(); index++) {
      boolean own = result.hasOwnIndex() && index == result.getOwnIndex();
      // The list lacks the player's own location where it hides the others'.
      member(page, result, own ? result.getOwn().getMember() : group.getMembers(index), own);
    }
    new StreetRow(page, length)
        .mark(group.getFacility(), '▲', Ink.FACILITY)
        .draw("facility", Ink.FACILITY, exact(group.getFacility()));
    ParResult par = result.getOwn().getPar();
    if (compared && par.hasFacility() && !Comparison.isHonest(result.getOwn())) {
      new StreetRow(page, length)
          .mark(par.getFacility(), '△', Ink.FACILITY)
          .draw("if honest", Ink.FACILITY, exact(par.getFacility()));
    }
    StreetRow.axis(page, length);
    page.gap().say(Ink.PLAIN, placing(result));
    if (compared) {
      Comparison.explain(page, result, best);
    } else {
      score(page, result);
    }
    if (result.getUnpaid()) {
      page.say(Ink.ALERT, "The experimenter cut this round short, so it is not paid.");
    }
  }

  private static void member(Page page, RoundResult result, MemberResult member, boolean own) {
    Ink ink = own ? Ink.OWN : Ink.PLAIN;
    StreetRow row = new StreetRow(page, result.getRules().getLength());
    row.mark(result.getGroup().getFacility(), '┊', Ink.FACILITY);
    String note = "no report";
    if (member.hasReport()) {
      row.span(member.getReport(), ink);
      note = exact(member.getReport());
    }
    if (member.hasVote()) {
      row.mark(member.getVote(), '◆', ink);
      note += " ◆ " + brief(member.getVote());
      if (member.hasSecondVote()) {
        row.mark(member.getSecondVote(), '◆', ink);
        note += " and " + brief(member.getSecondVote());
      }
    }
    String other =
        switch (member.getSource()) {
          case SOURCE_BOT -> "bot";
          case SOURCE_HUMAN -> "person";
          default -> "silent";
        };
    boolean puzzle = result.getRules().getPuzzles();
    if (member.hasLocation() && !puzzle) {
      row.mark(member.getLocation(), '●', own ? Ink.OWN : Ink.STRONG);
      note += " ● " + exact(member.getLocation());
    }
    row.draw(own ? "you" : puzzle ? "other" : other, ink, note);
  }

  private static String placing(RoundResult result) {
    Draw draw = result.getGroup().getDraw();
    String placed =
        (draw.getNumber() == 0
                ? ""
                : "The draw was " + draw.getNumber() + " of " + result.getRules().getDraws() + ". ")
            + "The facility went to "
            + exact(result.getGroup().getFacility());
    if (result.getGroup().getReports() == 0
        && result.getRules().getFeedback() != Feedback.FEEDBACK_OWN) {
      return placed + ", the middle of the street, because nobody reported.";
    }
    return placed
        + switch (result.getRules().getTally()) {
          case TALLY_MEDIAN -> ", the median vote.";
          case TALLY_SPLIT_MEDIAN -> ", the median half-vote.";
          case TALLY_PHANTOM ->
              ", the median of the least vote, the target ("
                  + exact(draw.hasPhantom() ? draw.getPhantom() : result.getRules().getPhantom())
                  + ") and the greatest vote.";
          case TALLY_MEAN -> ", the mean of the votes.";
          case TALLY_PHANTOM_HALF ->
              ", the median of the least vote, the middle of the street and the greatest vote.";
          default -> ".";
        };
  }

  private static void score(Page page, RoundResult result) {
    SeatResult own = result.getOwn();
    double location = own.getMember().getLocation();
    page.say(
        Ink.PLAIN,
        "You were at " + exact(location) + ", so your cost is " + brief(own.getCost()) + ".");
    if (own.getRegret() < NOTHING) {
      page.say(Ink.GOOD, "Regret 0: no report of yours could have brought the facility closer.");
    } else {
      page.say(
          Ink.STRONG,
          "Regret "
              + brief(own.getRegret())
              + ": another report could have put the facility at "
              + exact(own.getBestFacility())
              + ", a cost of "
              + brief(Math.abs(location - own.getBestFacility()))
              + ".");
    }
    if (result.getRules().getPayoff() == Payoff.PAYOFF_MAX_REGRET) {
      page.say(
          Ink.PLAIN,
          "Your max regret over "
              + exact(own.getKnown())
              + " is "
              + brief(own.getMaxRegret())
              + ".");
    }
    if (own.getMember().hasReport()) {
      page.say(Ink.OWN, "+" + brief(own.getPoints()) + " points");
    } else {
      page.say(Ink.ALERT, "No report came from you in time, so you earn no points.");
    }
  }
}
