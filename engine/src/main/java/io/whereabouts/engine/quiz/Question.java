package io.whereabouts.engine.quiz;

import io.whereabouts.proto.v1.QuizQuestion;

/** A question, and the index of its right choice. */
record Question(QuizQuestion asked, int answer) {
  double rightAnswer() {
    return asked.getChoices(answer);
  }

  /** Whether it gives the same reports and numbers as another. */
  boolean repeats(Question other) {
    return asked.getReportsList().equals(other.asked.getReportsList())
        && asked.getNumbersList().equals(other.asked.getNumbersList());
  }
}
