package io.whereabouts.engine.quiz;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.SampleReports;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.rules.street.Exact;
import java.util.List;
import java.util.random.RandomGenerator;

/** Asks for the points that a loss pays. */
record PointsQuestion(BlockRules book) implements QuestionMaker {
  private static final Exact HUNDRED = Exact.of(100);

  /** In round units. */
  private static final int LEAST_RANGE = 4;

  private static final int GREATEST_LOSS = 20;

  @Override
  public Question draw(RandomGenerator random) {
    Exact unit = new SampleReports(book).unit();
    Exact penalty = Exact.ofMillionths(book.block().getPenalty());
    int range = GREATEST_LOSS;
    while (range > LEAST_RANGE && book.points(Exact.ZERO, unit.times(range)).equals(Exact.ZERO)) {
      range--;
    }
    int units = 1 + random.nextInt(range);
    Exact loss = unit.times(units);
    // Any other number of units, so that a lie is as likely to have gained as to have lost.
    Exact par = unit.times(1 + (units + random.nextInt(range - 1)) % range);
    QuizQuestion.Builder question =
        QuizQuestion.newBuilder()
            .setTopic(QuizTopic.QUIZ_TOPIC_POINTS)
            .setRules(book.rules())
            .addNumbers(loss.toDouble());
    boolean fromPar = book.block().getParPoints();
    if (fromPar) {
      question.addNumbers(par.toDouble());
    }
    Exact points = book.points(par, loss);
    Exact most = Exact.of(fromPar ? 200 : 100);
    Exact gap = penalty.times(unit).min(Exact.of(10));
    return new Choices(
            points,
            List.of(
                most.minus(points), fromPar ? book.points(Exact.ZERO, loss) : HUNDRED.minus(loss)),
            gap.millionths() == 0 ? Exact.of(10) : gap,
            most)
        .addTo(question, random);
  }
}
