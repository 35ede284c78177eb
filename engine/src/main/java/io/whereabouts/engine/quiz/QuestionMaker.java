package io.whereabouts.engine.quiz;

import java.util.List;
import java.util.random.RandomGenerator;

/** Makes one of a quiz's questions, with new numbers each time. */
interface QuestionMaker {
  /** How often to draw again for a question that cannot be answered from memory. */
  int REDRAWS = 12;

  Question draw(RandomGenerator random);

  /**
   * A question whose numbers are not those of any seen before, and whose answer is not the last
   * one's, as far as the rules leave room for that.
   */
  default Question drawUnlike(List<Question> seen, RandomGenerator random) {
    Question best = draw(random);
    for (int left = REDRAWS; left > 0 && likeness(best, seen) > 0; left--) {
      Question other = draw(random);
      if (likeness(other, seen) < likeness(best, seen)) {
        best = other;
      }
    }
    return best;
  }

  private static int likeness(Question question, List<Question> seen) {
    if (seen.stream().anyMatch(question::repeats)) {
      return 2;
    }
    return !seen.isEmpty() && seen.get(seen.size() - 1).rightAnswer() == question.rightAnswer()
        ? 1
        : 0;
  }
}
