package io.whereabouts.engine.quiz;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.SampleReports;
import io.whereabouts.engine.plan.SampleRound;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.rules.mechanism.Grid;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.street.Exact;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Asks where the facility goes, for reports that rival mechanisms would place elsewhere. */
final class FacilityQuestion implements QuestionMaker {
  private static final int SURVEYED_CASES = 400;
  private static final int TRIES = 2_000;

  /** Reports that lie apart are easier to read, so they are tried first. */
  private static final int SPREAD_TRIES = 40;

  private static final int MOST_QUESTIONS = 3;

  private final BlockRules book;
  private final SampleReports samples;
  private final List<Rival> rivals;

  /** A case that tells the mechanism from all the rivals, should the search find no other. */
  private final SampleRound witness;

  private FacilityQuestion(List<Rival> rivals, SampleRound witness) {
    this.rivals = rivals;
    this.witness = witness;
    book = witness.book();
    samples = new SampleReports(book);
  }

  /**
   * As few questions as tell the block's mechanism from each rival that ever differs from it. That
   * is nearly always one.
   *
   * @param count how many reports a case has
   */
  static List<FacilityQuestion> against(List<Rival> rivals, BlockRules book, int count) {
    SampleReports samples = new SampleReports(book);
    Random random = new Random(0);
    List<SampleRound> cases =
        IntStream.range(0, SURVEYED_CASES)
            .mapToObj(tried -> sample(samples, count, tried, random))
            .toList();
    List<FacilityQuestion> questions = new ArrayList<>();
    List<Rival> left = new ArrayList<>(rivals);
    do {
      SampleRound best =
          cases.stream()
              .filter(round -> differing(left, round).size() == left.size())
              .findFirst()
              .or(
                  () ->
                      cases.stream()
                          .max(Comparator.comparingInt(round -> differing(left, round).size())))
              .orElseThrow();
      List<Rival> told = differing(left, best);
      if (told.isEmpty() && !questions.isEmpty()) {
        break;
      }
      questions.add(new FacilityQuestion(told, best));
      left.removeAll(told);
    } while (!left.isEmpty() && questions.size() < MOST_QUESTIONS);
    return questions;
  }

  @Override
  public Question draw(RandomGenerator random) {
    SampleRound round = search(random);
    List<Exact> mistakes = new ArrayList<>();
    rivals.forEach(rival -> mistakes.add(rival.place(round)));
    mistakes.add(round.ownVote());
    QuizQuestion.Builder question =
        QuizQuestion.newBuilder()
            .setTopic(QuizTopic.QUIZ_TOPIC_FACILITY)
            .setRules(book.rules())
            .addAllReports(round.reports().stream().map(Wire::toProto).toList());
    if (round.draw() > 0) {
      question.setDraw(book.describeDraw(round.draw()));
    }
    Exact gap = grid(round).map(Grid::spacing).orElseGet(samples::unit);
    return new Choices(round.facility(), mistakes, gap, book.setting().street().length())
        .addTo(question, random);
  }

  private SampleRound search(RandomGenerator random) {
    SampleRound found = witness;
    int untidy = 0;
    for (int tried = 0; tried < TRIES && untidy < SPREAD_TRIES; tried++) {
      SampleRound round = sample(samples, witness.reports().size(), tried, random);
      if (differing(rivals, round).size() == rivals.size()) {
        found = round;
        if (isTidy(round)) {
          break;
        }
        untidy++;
      }
    }
    return found;
  }

  /** Whether the facility is a grid point, or needs no long division. */
  private boolean isTidy(SampleRound round) {
    return grid(round).isPresent()
        || round.facility().times(2).millionths() % samples.unit().millionths() == 0;
  }

  private static Optional<Grid> grid(SampleRound round) {
    return round.voting().flatMap(Voting::grid);
  }

  private static SampleRound sample(
      SampleReports samples, int count, int tried, RandomGenerator random) {
    return tried < SPREAD_TRIES || tried % 2 == 0
        ? samples.spread(count, random)
        : samples.crowded(count, random);
  }

  private static List<Rival> differing(List<Rival> rivals, SampleRound round) {
    long facility = round.facility().millionths();
    return rivals.stream().filter(rival -> rival.place(round).millionths() != facility).toList();
  }
}
