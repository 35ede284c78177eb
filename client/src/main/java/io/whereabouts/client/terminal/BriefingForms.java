package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.count;
import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.BlockOutline;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Rules;

/** The consent page, and instructions that are shorter than a browser's. */
final class BriefingForms {
  private BriefingForms() {}

  static Form consent(GetBriefingResponse briefing) {
    boolean[] agreed = {false};
    return new Form(
            page -> {
              page.heading("Will you take part?");
              HtmlText.draw(
                  page,
                  briefing.getConsentHtml().isEmpty()
                      ? "<p>This is a study of how groups make decisions. Your choices are recorded"
                          + " and used for research. Taking part is voluntary, and you may stop at"
                          + " any time.</p>"
                      : briefing.getConsentHtml());
              PayPages.terms(page, briefing);
            },
            player -> player.asSubject().consent(agreed[0]))
        .ask(
            page -> page.gap().say(Ink.STRONG, "Do you agree to take part? Type yes or no."),
            "yes or no",
            line -> agreed[0] = TypedAnswer.isYes(line));
  }

  /** A script has nothing to read, so it goes on unasked. */
  static Form instructions(GetBriefingResponse briefing, boolean live) {
    Form form =
        new Form(page -> instruct(page, briefing), player -> player.asSubject().finishReading());
    return live
        ? form.askOptional(Page::gap, "Press Enter when you have read them", line -> {})
        : form;
  }

  private static void instruct(Page page, GetBriefingResponse briefing) {
    page.heading("Instructions");
    if (briefing.getInstructionsHtml().isEmpty()) {
      page.say(Ink.PLAIN, Pages.GAME);
    } else {
      HtmlText.draw(page, briefing.getInstructionsHtml());
    }
    Rules before = Rules.getDefaultInstance();
    int part = 0;
    for (BlockOutline block : briefing.getBlocksList()) {
      page.gap().say(Ink.STRONG, title(++part, block)).say(Ink.PLAIN, outline(block));
      if (briefing.getInstructionsHtml().isEmpty()) {
        explain(page, block, before);
      }
      before = block.getRules();
    }
    if (briefing.getDropoutAfter() > 0) {
      page.gap()
          .say(
              Ink.PLAIN,
              "Your part ends if you miss "
                  + count(briefing.getDropoutAfter(), "round")
                  + " in a row.");
    }
    if (briefing.getStandIns()) {
      page.gap().say(Ink.PLAIN, "If somebody is missing, a bot may take their place.");
    }
  }

  private static void explain(Page page, BlockOutline block, Rules before) {
    Rules rules = block.getRules();
    if (RulesPage.isSame(rules, before)) {
      page.say(Ink.PLAIN, "The rules are those of the part before.");
      return;
    }
    RulesPage.explain(page, rules);
    if (rules.getMechanism().startsWith("equispaced-") && rules.hasGrid()) {
      page.gap()
          .say(
              Ink.PLAIN,
              "A report votes for the grid point nearest to its middle, or the left of two. But one"
                  + " that holds exactly two grid points votes for the left, unless there is a"
                  + " third that is nearer to its right end than they are.");
    }
    block.getExamplesList().forEach(example -> QuizForm.solve(page, "Example:", example));
  }

  private static String title(int part, BlockOutline block) {
    return "Part "
        + part
        + ": "
        + count(block.getRounds(), "round")
        + (block.getRules().getPractice() ? " of unpaid practice" : "");
  }

  private static String outline(BlockOutline block) {
    Rules rules = block.getRules();
    return "The street runs from 0 to "
        + exact(rules.getLength())
        + (rules.getPointReports() || rules.getDelta() == 0
            ? ", and a report is a point."
            : ", and a report is up to " + exact(rules.getDelta()) + " wide.")
        + " You play in a group of "
        + block.getGroupSize()
        + (block.getGroupBots() == 0 ? "" : " with " + count(block.getGroupBots(), "bot"))
        + switch (block.getMatching()) {
          case "partner" -> ", which stays the same.";
          case "stranger" -> ", which is drawn afresh in every round.";
          default -> ", and meet nobody twice.";
        }
        + (block.hasSecondsPerRound()
            ? " You have " + exact(block.getSecondsPerRound()) + " seconds for each report."
            : "");
  }
}
