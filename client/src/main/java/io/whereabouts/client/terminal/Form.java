package io.whereabouts.client.terminal;

import io.whereabouts.client.PlayerClient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Questions that are asked in turn, a line each, and whose answers are then sent in one call. */
final class Form {
  /** Sends the answers. */
  interface Call {
    void on(PlayerClient player) throws InterruptedException;
  }

  /**
   * One question.
   *
   * @param takesBlank whether an empty line is an answer. Otherwise it is passed over.
   * @param answer keeps a line, or throws {@link IllegalArgumentException} to say what to type
   */
  private record Question(
      Consumer<Page> text, String prompt, boolean takesBlank, Consumer<String> answer) {}

  private final List<Question> questions = new ArrayList<>();
  private final Consumer<Page> opening;
  private final Call call;
  private int answered;

  Form(Consumer<Page> opening, Call call) {
    this.opening = opening;
    this.call = call;
  }

  Form ask(Consumer<Page> text, String prompt, Consumer<String> answer) {
    questions.add(new Question(text, prompt, false, answer));
    return this;
  }

  Form askOptional(Consumer<Page> text, String prompt, Consumer<String> answer) {
    questions.add(new Question(text, prompt, true, answer));
    return this;
  }

  /** Draws the next question, after the opening if it is the first. */
  void draw(Page page) {
    if (answered == 0) {
      opening.accept(page);
    }
    if (!isComplete()) {
      questions.get(answered).text.accept(page);
    }
  }

  String prompt() {
    return questions.get(answered).prompt + " › ";
  }

  /** Whether the line answered the question. Throws if it is not an answer to it. */
  boolean take(String line) {
    Question question = questions.get(answered);
    String answer = line.replace('\uFEFF', ' ').strip();
    if (answer.isEmpty() && !question.takesBlank) {
      return false;
    }
    question.answer.accept(answer);
    answered++;
    return true;
  }

  boolean isComplete() {
    return answered == questions.size();
  }

  Call call() {
    return call;
  }
}
