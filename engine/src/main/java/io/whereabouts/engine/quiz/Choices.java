package io.whereabouts.engine.quiz;

import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/**
 * The answers to choose from.
 *
 * @param mistakes what likely mistakes lead to, the likeliest first
 * @param gap the distance between the choices that fill up the rest
 * @param most the greatest answer that makes sense. The least is 0.
 */
record Choices(Exact right, List<Exact> mistakes, Exact gap, Exact most) {
  private static final int COUNT = 5;

  /** More mistakes than these could fix the right choice's place among them. */
  private static final int SURE_MISTAKES = 2;

  /** Adds them in rising order, with the right one at a place that cannot be foreseen. */
  Question addTo(QuizQuestion.Builder question, RandomGenerator random) {
    long answer = right.millionths();
    long top = most.millionths();
    NavigableSet<Long> choices = new TreeSet<>(List.of(answer));
    int below = random.nextInt(COUNT);
    for (Exact mistake : mistakes) {
      long wrong = mistake.millionths();
      boolean hasRoom =
          wrong < answer
              ? choices.headSet(answer).size() < below
              : choices.tailSet(answer).size() < COUNT - below;
      if (wrong >= 0
          && wrong <= top
          && (choices.size() <= SURE_MISTAKES || (hasRoom && choices.size() < COUNT))) {
        choices.add(wrong);
      }
    }
    long step = Math.max(1, gap.millionths());
    long left = answer - step;
    long further = answer + step;
    while (choices.size() < COUNT && (left >= 0 || further <= top)) {
      if (left >= 0 && (further > top || choices.headSet(answer).size() < below)) {
        choices.add(left);
        left -= step;
      } else {
        choices.add(further);
        further += step;
      }
    }
    choices.forEach(choice -> question.addChoices(new Location(choice).toDouble()));
    return new Question(question.build(), choices.headSet(answer).size());
  }
}
