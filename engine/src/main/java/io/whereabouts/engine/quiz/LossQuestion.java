package io.whereabouts.engine.quiz;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.SampleReports;
import io.whereabouts.engine.plan.SampleRound;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Asks for the loss that a block pays on, in a round that its mechanism could give. It names no
 * report, so as to suggest none, and no open range, which only the menu may show.
 */
final class LossQuestion implements QuestionMaker {
  private static final int TRIES = 40;

  private final BlockRules book;
  private final SampleReports samples;
  private final int count;

  /** A made-up round, as one player has it. */
  private record Round(Interval known, Location location, Exact facility, Reach reach) {
    Exact best(Location spot) {
      return Exact.ofMillionths(reach.nearestTo(spot).millionths());
    }

    Exact cost(Location spot) {
      return spot.exact().distanceTo(facility);
    }

    Exact least(Location spot) {
      return spot.exact().distanceTo(best(spot));
    }

    Exact loss(Payoff payoff) {
      return payoff.loss(Scoring.player(new Play(known, location, null), facility, this::best));
    }
  }

  /** For rounds of so many reports. */
  LossQuestion(BlockRules book, int count) {
    this.book = book;
    this.count = count;
    samples = new SampleReports(book);
  }

  @Override
  public Question draw(RandomGenerator random) {
    // One round for each loss, since on a grid some losses are common enough to be worth a guess.
    Map<Exact, Round> byLoss = new TreeMap<>();
    int best = 0;
    for (int tried = 0; tried < TRIES; tried++) {
      Round round = round(random);
      int merit = merit(round);
      if (merit > best) {
        byLoss.clear();
        best = merit;
      }
      if (merit == best) {
        byLoss.putIfAbsent(round.loss(book.payoff()), round);
      }
    }
    return ask(List.copyOf(byLoss.values()).get(random.nextInt(byLoss.size())), random);
  }

  private Question ask(Round round, RandomGenerator random) {
    List<Location> spots = spots(round);
    QuizQuestion.Builder question =
        QuizQuestion.newBuilder()
            .setTopic(QuizTopic.valueOf("QUIZ_TOPIC_" + book.payoff().name()))
            .setRules(book.rules());
    spots.forEach(spot -> question.addNumbers(spot.toDouble()));
    question.addNumbers(round.facility.toDouble());
    if (book.payoff() != Payoff.COST) {
      spots.forEach(spot -> question.addNumbers(round.best(spot).toDouble()));
    }
    List<Exact> mistakes =
        book.payoff() == Payoff.COST
            ? List.of()
            : spots.stream()
                .flatMap(
                    spot -> Stream.of(round.cost(spot), round.cost(spot).minus(round.least(spot))))
                .toList();
    return new Choices(
            round.loss(book.payoff()), mistakes, samples.unit(), book.setting().street().length())
        .addTo(question, random);
  }

  /** The places that the loss is measured at. */
  private List<Location> spots(Round round) {
    return book.payoff() == Payoff.MAX_REGRET
        ? List.of(round.known.low(), round.known.high())
        : List.of(round.location);
  }

  /**
   * In order of weight: there is a loss, it is a round number, and a regret is not just a distance.
   */
  private int merit(Round round) {
    Exact loss = round.loss(book.payoff());
    if (loss.equals(Exact.ZERO)) {
      return 0;
    }
    List<Location> spots = spots(round);
    long unit = samples.unit().millionths();
    boolean tidy =
        Stream.concat(Stream.of(round.facility), spots.stream().map(round::best))
            .allMatch(place -> 2 * place.millionths() % unit == 0);
    boolean telling =
        book.payoff() == Payoff.COST || spots.stream().map(round::cost).noneMatch(loss::equals);
    return 1 + (tidy ? 2 : 0) + (telling ? 1 : 0);
  }

  private Round round(RandomGenerator random) {
    SampleRound sample = samples.spread(count, random);
    Exact facility = Exact.ofMillionths(sample.facility().millionths());
    long unit = samples.unit().millionths();
    long last = book.block().getLength() / unit;
    long width = book.block().getDelta() / unit;
    // Near the facility, so that the numbers stay small.
    long reach = Math.max(width, last / 10);
    long near = facility.millionths() / unit - width / 2 + random.nextLong(-reach, reach + 1);
    long low = Math.max(0, Math.min(last - width, near));
    return new Round(
        Interval.ofMillionths(low * unit, (low + width) * unit),
        new Location((low + random.nextLong(width + 1)) * unit),
        facility,
        book.mechanism().influence(book.setting(sample.draw()), sample.reports()).of(0));
  }
}
