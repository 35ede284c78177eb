package io.whereabouts.cli.model;

import io.whereabouts.cli.model.AnswerForm.Unfit;
import io.whereabouts.client.terminal.TerminalText;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Asks a model until its answer is fit, and counts how that went. Any thread may call it. */
final class Interview {
  private final Model model;
  private final int attempts;
  private final Transcript transcript;
  private final Consumer<String> log;
  private final Map<Fault.Kind, Integer> faults = new TreeMap<>();
  private int accepted;
  private int unfit;

  Interview(Model model, int attempts, Transcript transcript, Consumer<String> log) {
    this.model = model;
    this.attempts = attempts;
    this.transcript = transcript;
    this.log = log;
  }

  <T> T ask(Step step, String instructions, String screen, Question<T> question, Deadline deadline)
      throws Fault, InterruptedException {
    Prompt prompt =
        new Prompt(
            step,
            1,
            List.of(
                new ChatMessage("system", instructions),
                new ChatMessage("user", screen + "\n\n" + question.form().request())),
            question.form());
    while (true) {
      transcript.prompted(prompt);
      String answer = model.answer(prompt, deadline);
      try {
        return question.read(answer);
      } catch (Unfit e) {
        countUnfit(step, e.why);
        if (prompt.attempt() >= attempts) {
          throw new Fault(
              Fault.Kind.UNFIT,
              "No fit answer came in %s. %s"
                  .formatted(TerminalText.count(attempts, "attempt"), e.why));
        }
        prompt = prompt.again(answer, e.why);
      }
    }
  }

  private synchronized void countUnfit(Step step, String why) {
    unfit++;
    transcript.unfit(step, why);
  }

  synchronized void countAccepted() {
    accepted++;
  }

  synchronized void countFault(Step step, Fault fault) {
    faults.merge(fault.kind, 1, Integer::sum);
    transcript.faulted(step, fault);
    say(step, "fault. " + fault.why);
  }

  void say(Step step, String text) {
    log.accept("Player %d, %s: %s".formatted(step.player(), step.name(), text));
  }

  /** Such as "9 calls, 4 answers used, 5 unfit, 1 fault (1 unfit)". */
  synchronized String summary() {
    return "%s, %s used, %d unfit, %s%s"
        .formatted(
            TerminalText.count(transcript.calls(), "call"),
            TerminalText.count(accepted, "answer"),
            unfit,
            TerminalText.count(faults.values().stream().mapToInt(each -> each).sum(), "fault"),
            faults.isEmpty()
                ? ""
                : faults.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey().word())
                    .collect(Collectors.joining(", ", " (", ")")));
  }
}
