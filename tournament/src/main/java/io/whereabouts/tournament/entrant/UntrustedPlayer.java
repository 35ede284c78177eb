package io.whereabouts.tournament.entrant;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs an entrant's code. A crash or a timeout is recorded as a fault, and the match continues. */
public abstract class UntrustedPlayer implements MatchPlayer {
  /** One for each round so far. */
  public final List<Answer> answers = new ArrayList<>();

  /** The longest that it took over a report. */
  public long slowestNanos;

  abstract Answer answer(Situation situation) throws InterruptedException;

  @Override
  public final @Nullable Interval report(Situation situation) throws InterruptedException {
    long start = System.nanoTime();
    Answer answer = answer(situation);
    slowestNanos = Math.max(slowestNanos, System.nanoTime() - start);
    answers.add(answer);
    return answer.report();
  }

  public final int count(Answer.Fault fault) {
    return (int) answers.stream().filter(answer -> answer.fault() == fault).count();
  }

  /** One that says again what was written down. */
  public static UntrustedPlayer repeating(List<Long> numbers) {
    return new UntrustedPlayer() {
      @Override
      Answer answer(Situation situation) {
        return Answer.read(
            numbers.get(2 * situation.round() - 2), numbers.get(2 * situation.round() - 1));
      }
    };
  }
}
