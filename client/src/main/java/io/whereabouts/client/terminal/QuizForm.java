package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.exact;

import io.whereabouts.proto.v1.Draw;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.proto.v1.SubjectView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One attempt at the quiz, after the solutions to what was wrong in the last. */
final class QuizForm {
  private QuizForm() {}

  static Form of(SubjectView subject, GetBriefingResponse briefing) {
    List<Integer> choices = new ArrayList<>();
    Form form =
        new Form(
            page -> open(page, subject),
            player -> player.asSubject().answerQuiz(subject.getAttempts() + 1, choices));
    int number = 0;
    for (QuizQuestion question : subject.getQuizList()) {
      String text = ++number + ". " + context(question, briefing) + text(question);
      List<String> options =
          question.getOptionsCount() > 0
              ? question.getOptionsList()
              : question.getChoicesList().stream().map(TerminalText::exact).toList();
      form.ask(
          page -> TypedAnswer.listOptions(page.gap().say(Ink.STRONG, text), options),
          "Your answer",
          line -> choices.add(TypedAnswer.option(line, options)));
    }
    return form;
  }

  /** A question with as much of its answer as the server gives. */
  static void solve(Page page, String label, Solution solution) {
    page.gap().say(Ink.PLAIN, label + " " + text(solution.getQuestion()));
    String votes =
        solution.getGroup().getMembersList().stream()
            .filter(MemberResult::hasVote)
            .map(
                member ->
                    exact(member.getVote())
                        + (member.hasSecondVote() ? " and " + exact(member.getSecondVote()) : ""))
            .collect(Collectors.joining("; "));
    if (solution.hasAnswer()) {
      page.say(
          Ink.PLAIN,
          (votes.isEmpty() ? "" : "The votes are " + votes + ". ")
              + (solution.hasMenu()
                  ? "The others leave " + exact(solution.getMenu()) + " open. "
                  : "")
              + "The answer is "
              + exact(solution.getAnswer())
              + ".");
    }
    if (!solution.getHint().isEmpty()) {
      page.say(Ink.PLAIN, solution.getHint());
    }
  }

  private static void open(Page page, SubjectView subject) {
    page.heading(subject.getAttempts() == 0 ? "Questions on the rules" : "Not quite. Try again");
    for (int index = 0; index < subject.getLastQuizCount(); index++) {
      if (!subject.getLastAttempt().getCorrect(index)) {
        solve(page, "You missed this one:", subject.getLastQuiz(index));
      }
    }
    page.gap()
        .say(
            Ink.PLAIN,
            "Answer them all correctly to go on."
                + (subject.getAttemptsAllowed() == 0
                    ? ""
                    : " Attempts left: "
                        + (subject.getAttemptsAllowed() - subject.getAttempts())
                        + "."));
  }

  private static String text(QuizQuestion question) {
    Object[] numbers = question.getNumbersList().stream().map(TerminalText::exact).toArray();
    Rules rules = question.getRules();
    return switch (question.getTopic()) {
      case QUIZ_TOPIC_FACILITY -> facility(question);
      case QUIZ_TOPIC_COST ->
          "You are at %s, and the facility is at %s. What is your cost?".formatted(numbers);
      case QUIZ_TOPIC_REGRET ->
          "You are at %s, and the facility is at %s. Your best report would have put it at %s. What is your regret?"
              .formatted(numbers);
      case QUIZ_TOPIC_MAX_REGRET ->
          "You are somewhere in [%s, %s], and the facility is at %s. The best report for the left end would have put it at %s, and the best for the right end at %s. What is your max regret?"
              .formatted(numbers);
      case QUIZ_TOPIC_POINTS ->
          "Your "
              + RulesPage.loss(rules)
              + " is "
              + numbers[0]
              + (rules.getParPoints() ? ", and with the truth would have been " + numbers[1] : "")
              + ". How many points do you get?";
      default -> question.getText();
    };
  }

  /** Which rules a question is about. The experimenter's own instructions have no parts to name. */
  private static String context(QuizQuestion question, GetBriefingResponse briefing) {
    Rules rules = question.getRules();
    if (!briefing.getInstructionsHtml().isEmpty()) {
      return question.getTopic() == QuizTopic.QUIZ_TOPIC_FACILITY
          ? RulesPage.placing(rules)
              + " "
              + (rules.hasGrid() ? RulesPage.grid(rules.getGrid()) + " " : "")
          : "";
    }
    int part =
        1
            + briefing.getBlocksList().stream()
                .map(block -> block.getRules().getBlock())
                .toList()
                .indexOf(rules.getBlock());
    return part > 0 && briefing.getBlocksCount() > 1 ? "(Part " + part + ") " : "";
  }

  private static String drawn(Draw draw) {
    return "The draw is "
        + draw.getNumber()
        + ". "
        + (draw.hasPhantom() ? "The target is " + exact(draw.getPhantom()) + ". " : "")
        + (draw.hasGrid() ? RulesPage.grid(draw.getGrid()) + " " : "");
  }

  private static String facility(QuizQuestion question) {
    List<String> reports = question.getReportsList().stream().map(TerminalText::exact).toList();
    return "You report "
        + reports.get(0)
        + (reports.size() == 1
            ? ""
            : ", and the others " + String.join("; ", reports.subList(1, reports.size())))
        + ". "
        + (question.hasDraw() ? drawn(question.getDraw()) : "")
        + "Where does the facility go?";
  }
}
