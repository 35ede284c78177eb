package io.whereabouts.cli.model;

import java.util.ArrayList;
import java.util.List;

/** All that a model is sent for one attempt at a step. It remembers nothing else. */
record Prompt(Step step, int attempt, List<ChatMessage> messages, AnswerForm form) {
  /** The next attempt, which shows the model what it answered and why that will not do. */
  Prompt again(String answer, String why) {
    List<ChatMessage> longer = new ArrayList<>(messages);
    // Some endpoints refuse an empty message.
    longer.add(new ChatMessage("assistant", answer.isBlank() ? "(nothing)" : answer));
    longer.add(
        new ChatMessage("user", "That answer cannot be used. " + why + " " + form.request()));
    return new Prompt(step, attempt + 1, List.copyOf(longer), form);
  }
}
