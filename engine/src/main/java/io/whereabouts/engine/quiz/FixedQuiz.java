package io.whereabouts.engine.quiz;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The quiz with the same numbers at every attempt. A session that was stored with it keeps it, so
 * that all its subjects are asked alike.
 */
final class FixedQuiz {
  private static final int CHOICES = 4;
  private static final int MOST_MECHANISMS = 4;

  final List<QuizQuestion> questions = new ArrayList<>();

  /** The index of each right choice. */
  final List<Integer> answers = new ArrayList<>();

  FixedQuiz(Schedule schedule) {
    List<BlockRules> paid =
        schedule.blocks().stream().filter(book -> !book.block().getPractice()).toList();
    distinct(paid, book -> book.block().getMechanism())
        .limit(MOST_MECHANISMS)
        .forEach(this::askFacility);
    BlockRules first = paid.get(0);
    PlayerScore far = score(first, 55, 40, 40);
    ask(
        QuizTopic.QUIZ_TOPIC_COST,
        first,
        List.of(55, 40),
        far.cost(),
        shares(first, 5, 40, 55, 95));
    paid.stream()
        .filter(book -> book.payoff() != Payoff.COST)
        .findFirst()
        .ifPresent(
            book ->
                ask(
                    QuizTopic.QUIZ_TOPIC_REGRET,
                    book,
                    List.of(50, 58, 53),
                    score(book, 50, 58, 53).regret(),
                    shares(book, 3, 8, 11)));
    distinct(
            paid,
            book -> book.payoff().name() + book.block().getPenalty() + book.block().getParPoints())
        .limit(MOST_MECHANISMS)
        .forEach(
            book -> {
              Exact points = book.points(place(book, 5).exact(), place(book, 2).exact());
              ask(
                  QuizTopic.QUIZ_TOPIC_POINTS,
                  book,
                  book.block().getParPoints() ? List.of(2, 5) : List.of(2),
                  points,
                  Stream.of(
                          Exact.of(book.block().getParPoints() ? 200 : 100).minus(points),
                          Exact.of(98),
                          Exact.of(100),
                          Exact.of(50),
                          Exact.ZERO)
                      .toList());
            });
  }

  /** Reports are centred on grid points, so that nobody needs the fine print about ties. */
  private void askFacility(BlockRules book) {
    Optional<Voting> voting = book.mechanism().voting(book.setting());
    long length = book.block().getLength();
    List<Interval> reports =
        Stream.of(20, 30, 70)
            .map(
                percent -> {
                  Interval point = Interval.point(place(book, percent));
                  long centre =
                      voting.map(own -> own.vote(point)).orElseGet(point::midpoint).millionths();
                  long half =
                      book.block().getPointReports()
                          ? 0
                          : Math.min(
                              book.block().getDelta() / 2, Math.min(centre, length - centre));
                  return Interval.ofMillionths(centre - half, centre + half);
                })
            .toList();
    ask(
        QuizTopic.QUIZ_TOPIC_FACILITY,
        book,
        List.of(),
        book.mechanism().place(book.setting(), reports),
        shares(book, 30, 40, 50, 45, 70));
    questions.add(
        questions.remove(questions.size() - 1).toBuilder()
            .addAllReports(reports.stream().map(Wire::toProto).toList())
            .build());
  }

  private void ask(
      QuizTopic topic, BlockRules book, List<Integer> percents, Exact answer, List<Exact> others) {
    List<Exact> choices =
        Stream.concat(Stream.of(answer), others.stream())
            .distinct()
            .limit(CHOICES)
            .sorted()
            .toList();
    questions.add(
        QuizQuestion.newBuilder()
            .setTopic(topic)
            .setRules(book.rules())
            .addAllNumbers(
                percents.stream().map(percent -> place(book, percent).toDouble()).toList())
            .addAllChoices(choices.stream().map(Exact::toDouble).toList())
            .build());
    answers.add(choices.indexOf(answer));
  }

  private static PlayerScore score(BlockRules book, int location, int facility, int best) {
    Location own = place(book, location);
    return Scoring.player(
        new Play(Interval.point(own), own, null),
        place(book, facility).exact(),
        unused -> place(book, best).exact());
  }

  private static Location place(BlockRules book, int percent) {
    return new Location(book.block().getLength() * percent / 100);
  }

  private static List<Exact> shares(BlockRules book, int... percents) {
    return IntStream.of(percents).mapToObj(percent -> place(book, percent).exact()).toList();
  }

  private static Stream<BlockRules> distinct(
      List<BlockRules> books, Function<BlockRules, String> by) {
    return books.stream()
        .collect(Collectors.toMap(by, Function.identity(), (one, other) -> one, LinkedHashMap::new))
        .values()
        .stream();
  }
}
