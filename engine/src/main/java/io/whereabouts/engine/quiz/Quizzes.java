package io.whereabouts.engine.quiz;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.OwnQuestion;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/**
 * The quizzes of one experiment. An attempt's numbers follow from the seed, the seat and the
 * earlier attempts, so a subject finds the same ones after a restart.
 */
public final class Quizzes {
  /** Of each kind of question, so that a study of many blocks has a quiz that can be finished. */
  private static final int MOST_BLOCKS = 6;

  private static final int MOST_REPORTS = 5;

  /** An attempt as it was last made for a seat, since every view of the seat needs it. */
  private record Made(int attemptsBefore, Quiz quiz) {}

  private final String seed;
  private final Experiment design;
  private final List<List<BlockRules>> treatments;
  private final Mechanisms mechanisms;
  private final Map<Integer, Made> latest = new HashMap<>();
  private final Map<BlockRules, List<FacilityQuestion>> facilityQuestions = new HashMap<>();
  private final Map<BlockRules, List<Solution>> examples = new HashMap<>();

  /** With the schedules by treatment and order. */
  public Quizzes(Plan plan, List<List<Schedule>> schedules, Mechanisms mechanisms) {
    seed = plan.getSeed();
    design = plan.getExperiment();
    treatments = schedules.stream().map(orders -> orders.get(0).blocks()).toList();
    this.mechanisms = mechanisms;
  }

  /** The attempt that follows a subject's earlier ones. */
  public Quiz next(int treatment, Schedule schedule, Seat seat, List<QuizTried> earlier) {
    if (design.getQuizNumbers().isEmpty()) {
      FixedQuiz fixed = new FixedQuiz(schedule);
      return new Quiz(fixed.questions, fixed.answers);
    }
    Made made = latest.get(seat.number());
    if (made == null || made.attemptsBefore != earlier.size()) {
      made = new Made(earlier.size(), draw(treatment, schedule, seat, earlier));
      latest.put(seat.number(), made);
    }
    return made.quiz;
  }

  /** An attempt's questions, solved unless they will be asked again. */
  public List<Solution> review(int treatment, QuizTried tried) {
    List<Solution> solutions = new ArrayList<>();
    for (int index = 0; index < tried.getQuestionsCount(); index++) {
      QuizQuestion asked = tried.getQuestions(index);
      if (asked.getTopic() == QuizTopic.QUIZ_TOPIC_OWN || design.getQuizNumbers().isEmpty()) {
        String hint = tried.getAttempt().getCorrect(index) ? "" : hintFor(treatment, asked);
        solutions.add(Solution.newBuilder().setQuestion(asked).setHint(hint).build());
      } else {
        solutions.add(
            Solutions.of(
                new Question(asked, tried.getAnswers(index)),
                block(treatment, asked.getRules().getBlock())));
      }
    }
    return solutions;
  }

  /**
   * The solved questions that a block's instructions show: the facility, the loss and the points.
   * They are the same in every session of a study. There are none if the mechanism is missing.
   */
  public List<Solution> examples(int treatment, int number) {
    return examples.computeIfAbsent(
        block(treatment, number),
        book ->
            !treatments.stream().flatMap(List::stream).allMatch(BlockRules::isPlayable)
                ? List.of()
                : Examples.of(
                    book, facilityQuestions(treatment, book).get(0), reports(treatment, book)));
  }

  private Quiz draw(int treatment, Schedule schedule, Seat seat, List<QuizTried> earlier) {
    Random random = new Random(new Dice(seed, "quiz", earlier.size() + 1, seat.number()).next());
    List<Question> questions = new ArrayList<>();
    if (design.getQuizNumbers().equals("new")) {
      List<Question> shown =
          schedule.blocks().stream()
              .flatMap(book -> examples(treatment, book.rules().getBlock()).stream())
              .map(example -> new Question(example.getQuestion(), indexOfAnswer(example)))
              .toList();
      for (QuestionMaker maker : makers(treatment, schedule)) {
        int index = questions.size();
        List<Question> seen = new ArrayList<>(shown);
        earlier.stream()
            .filter(tried -> index < tried.getQuestionsCount())
            .forEach(
                tried ->
                    seen.add(new Question(tried.getQuestions(index), tried.getAnswers(index))));
        questions.add(maker.drawUnlike(seen, random));
      }
    }
    if (seat.readsText()) {
      design
          .getTreatments(treatment)
          .getQuizQuestionsList()
          .forEach(own -> questions.add(new Question(own.getQuestion(), own.getAnswer())));
    }
    return Quiz.of(questions);
  }

  private static int indexOfAnswer(Solution solution) {
    return solution.getQuestion().getChoicesList().indexOf(solution.getAnswer());
  }

  private List<QuestionMaker> makers(int treatment, Schedule schedule) {
    List<BlockRules> paid =
        schedule.blocks().stream()
            .filter(book -> !book.block().getPractice())
            .map(book -> block(treatment, book.rules().getBlock()))
            .toList();
    List<QuestionMaker> makers = new ArrayList<>();
    firstOfEach(
            paid,
            block ->
                List.of(
                    block.getMechanism(),
                    block.getParametersMap(),
                    block.getDelta(),
                    block.getMenu()))
        .forEach(book -> makers.addAll(facilityQuestions(treatment, book)));
    firstOfEach(paid, Block::getPayoff)
        .forEach(book -> makers.add(new LossQuestion(book, reports(treatment, book))));
    firstOfEach(paid, block -> List.of(block.getPayoff(), block.getPenalty(), block.getParPoints()))
        .forEach(book -> makers.add(new PointsQuestion(book)));
    return makers;
  }

  private static List<BlockRules> firstOfEach(List<BlockRules> books, Function<Block, ?> kind) {
    Set<Object> seen = new HashSet<>();
    return books.stream()
        .filter(book -> seen.add(kind.apply(book.block())))
        .limit(MOST_BLOCKS)
        .toList();
  }

  private List<FacilityQuestion> facilityQuestions(int treatment, BlockRules book) {
    return facilityQuestions.computeIfAbsent(
        book,
        unused ->
            FacilityQuestion.against(
                Rival.of(book, treatments.stream().flatMap(List::stream).toList(), mechanisms),
                book,
                reports(treatment, book)));
  }

  /** As many as a group has or, for a large one, a few that are even or odd as it is. */
  private int reports(int treatment, BlockRules book) {
    int size =
        ExperimentDesign.groupSize(
            book.block(), design.getTreatments(treatment).getMatchingGroup());
    return size <= MOST_REPORTS ? size : MOST_REPORTS - 1 + size % 2;
  }

  private BlockRules block(int treatment, int number) {
    return treatments.get(treatment).stream()
        .filter(book -> book.rules().getBlock() == number)
        .findFirst()
        .orElseThrow();
  }

  private String hintFor(int treatment, QuizQuestion asked) {
    return design.getTreatments(treatment).getQuizQuestionsList().stream()
        .filter(own -> own.getQuestion().equals(asked))
        .map(OwnQuestion::getHint)
        .findFirst()
        .orElse("");
  }
}
