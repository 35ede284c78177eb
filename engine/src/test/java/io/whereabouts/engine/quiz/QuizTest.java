package io.whereabouts.engine.quiz;

import static io.whereabouts.engine.quiz.Study.answer;
import static io.whereabouts.engine.quiz.Study.quiz;
import static io.whereabouts.engine.quiz.Study.view;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.QuizTopic;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuizTest {
  private static final String OWN =
      "quiz_questions: [{question: Paid?, options: [Yes, No], answer: no, hint: Look again}]";

  @Test
  void underAnyRulesWhatAQuestionGivesLeadsToItsAnswer() {
    Random random = new Random(3);
    for (String mechanism : Mechanisms.builtIn().names()) {
      for (String street :
          List.of(
              "length: 100",
              "length: 100, delta: 0",
              "length: 1, delta: 0.3",
              "length: 15, delta: 8",
              "length: 7, delta: 7, penalty: 0",
              "length: 0.00001",
              "length: 1000000, delta: 0.5")) {
        String keys =
            "mechanism: %s, %s, payoff: %s, points: %s, reports: %s, group_size: %d"
                .formatted(
                    mechanism,
                    street,
                    List.of("cost", "regret", "max_regret").get(random.nextInt(3)),
                    random.nextBoolean() ? "par" : "absolute",
                    random.nextInt(4) == 0 ? "point" : "interval",
                    1 + random.nextInt(8));
        Study study = Study.of(keys);
        PlayerCalls subject = study.subject();
        assertThat(quiz(subject))
            .as(keys)
            .allSatisfy(
                question ->
                    assertThat(question.getChoicesList())
                        .isSorted()
                        .doesNotHaveDuplicates()
                        .hasSizeGreaterThan(1));
        answer(subject, study::wrong);
        assertThat(view(subject).getLastAttempt().getCorrectList()).as(keys).containsOnly(false);
        answer(subject, study::right);
        assertThat(view(subject).getStage()).as(keys).isEqualTo(Stage.STAGE_LOBBY);
      }
    }
  }

  @Test
  void everyAttemptHasNewNumbersAndNoPlaceOfTheRightChoiceIsASafeGuess() {
    Study study = Study.of("group_size: 3, payoff: max_regret, points: par");
    PlayerCalls subject = study.subject();
    List<QuizQuestion> asked = new ArrayList<>();
    subject.asSubject().briefing().getBlocks(0).getExamplesList().stream()
        .map(Solution::getQuestion)
        .forEach(asked::add);
    for (int attempt = 0; attempt < 40; attempt++) {
      asked.addAll(quiz(subject));
      answer(subject, study::wrong);
    }
    assertThat(asked)
        .map(question -> List.of(question.getReportsList(), question.getNumbersList()))
        .doesNotHaveDuplicates();
    for (QuizQuestion kind : quiz(subject)) {
      for (int place = 0; place < kind.getChoicesCount(); place++) {
        int guess = place;
        assertThat(asked)
            .filteredOn(one -> one.getTopic() == kind.getTopic() && study.right(one) == guess)
            .hasSizeLessThan(24);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"equispaced-median, max_regret", "midpoint-median, regret", "midpoint-mean, cost"})
  void noNumberIsASafeGuess(String mechanism, String payoff) {
    Study study = Study.of("group_size: 3, mechanism: %s, payoff: %s".formatted(mechanism, payoff));
    Map<String, Integer> counts = new HashMap<>();
    for (int seat = 0; seat < 100; seat++) {
      for (QuizQuestion one : quiz(study.subject())) {
        counts.merge(one.getTopic() + " " + one.getChoices(study.right(one)), 1, Integer::sum);
      }
    }
    assertThat(counts).allSatisfy((answer, count) -> assertThat(count).as(answer).isLessThan(34));
  }

  @Test
  void neighboursGetOtherNumbersAndARestartKeepsASubjects() {
    Study study = Study.of("group_size: 3");
    PlayerCalls one = study.subject();
    assertThat(quiz(study.subject())).isNotEqualTo(quiz(one));
    answer(one, study::wrong);
    Session restarted =
        Session.replay(study.session().takeUnstored().iterator(), study.mechanisms());
    assertThat(restarted.views(0).player(one.seat()).getSubject()).isEqualTo(view(one));
  }

  @Test
  void theCasesTellEveryPairOfMechanismsApartEvenAcrossTreatments() {
    List<String> names = Mechanisms.builtIn().names();
    for (String one : names) {
      for (String other : names.subList(names.indexOf(one) + 1, names.size())) {
        Study study =
            Study.of(
                "group_size: 3, treatments: [{mechanism: %s}, {mechanism: %s}]"
                    .formatted(one, other));
        for (int seat = 0; seat < 6; seat++) {
          List<QuizQuestion> quiz = quiz(study.subject());
          String rival = quiz.get(0).getRules().getMechanism().equals(one) ? other : one;
          assertThat(quiz)
              .as("%s and %s", one, other)
              .filteredOn(question -> question.getTopic() == QuizTopic.QUIZ_TOPIC_FACILITY)
              .anyMatch(question -> study.right(under(rival, question)) != study.right(question));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"cost, COST", "regret, REGRET", "max_regret, MAX_REGRET"})
  void itAsksForTheLossThatIsPaidAndThatIsNotZero(String payoff, String topic) {
    Study study = Study.of("blocks: [{practice: yes, payoff: cost}, {payoff: " + payoff + "}]");
    List<QuizQuestion> quiz = quiz(study.subject());
    assertThat(quiz)
        .map(question -> question.getTopic().name().replace("QUIZ_TOPIC_", ""))
        .containsExactly("FACILITY", topic, "POINTS");
    assertThat(quiz.get(1).getChoices(study.right(quiz.get(1)))).isPositive();
  }

  @Test
  void aWrongAnswerIsWorkedOutButAnOwnQuestionKeepsItsAnswer() {
    Study study = Study.of(OWN);
    PlayerCalls subject = study.subject();
    List<QuizQuestion> first = quiz(subject);
    answer(subject, study::right);
    List<Solution> review = view(subject).getLastQuizList();
    assertThat(review).map(Solution::getQuestion).isEqualTo(first);
    assertThat(review.get(0).getAnswer())
        .isEqualTo(first.get(0).getChoices(study.right(first.get(0))));
    assertThat(review.get(0).getGroup().getMembersList()).hasSize(5).allMatch(one -> one.hasVote());
    assertThat(review.get(3).hasAnswer()).isFalse();
    assertThat(review.get(3).getHint()).isEqualTo("Look again");
    answer(subject, question -> question.hasRules() ? study.right(question) : 1);
    assertThat(view(subject).getStage()).isEqualTo(Stage.STAGE_LOBBY);
  }

  @Test
  void ownQuestionsCanStandAloneAndAreNotPutToBots() {
    Study study = Study.of("quiz_generated: no, " + OWN);
    assertThat(quiz(study.subject())).map(QuizQuestion::getText).containsExactly("Paid?");
    PlayerCalls bot = study.subject(JoinRequest.newBuilder().setBot(true));
    answer(bot, study::right);
    assertThat(view(bot).getStage()).isEqualTo(Stage.STAGE_LOBBY);
  }

  @Test
  void aSessionStoredWithFixedNumbersKeepsThemAndIsNotToldTheAnswers() {
    Plan.Builder stored = Study.plan("group_size: 3", Mechanisms.builtIn()).toBuilder();
    stored.getExperimentBuilder().clearQuizNumbers();
    Study study = Study.of(stored.build(), Mechanisms.builtIn());
    PlayerCalls subject = study.subject();
    answer(subject, study::wrong);
    assertThat(quiz(subject))
        .map(question -> question.getChoices(study.right(question)))
        .containsExactly(30.0, 15.0, 5.0, 80.0);
    assertThat(view(subject).getLastQuizList()).noneMatch(one -> one.hasAnswer() || one.hasGroup());
  }

  @Test
  void aPluginsMechanismGetsExamplesAndAQuiz() {
    Mechanisms mechanisms = Mechanisms.builtIn().with(new Leftmost());
    Study study = Study.of(Study.plan("mechanism: leftmost", mechanisms), mechanisms);
    PlayerCalls subject = study.subject();
    assertThat(subject.asSubject().briefing().getBlocks(0).getExamplesList()).hasSize(3);
    answer(subject, study::right);
    assertThat(view(subject).getStage()).isEqualTo(Stage.STAGE_LOBBY);
  }

  private static QuizQuestion under(String mechanism, QuizQuestion question) {
    int draws = Map.of("shifted-median", 10, "phantom-thirds", 2).getOrDefault(mechanism, 1);
    int draw = question.hasDraw() ? Math.min(question.getDraw().getNumber(), draws) : draws / 2 + 1;
    return question.toBuilder()
        .setRules(question.getRules().toBuilder().setMechanism(mechanism))
        .setDraw(question.getDraw().toBuilder().setNumber(draw))
        .build();
  }

  private record Leftmost() implements Mechanism {
    @Override
    public String name() {
      return "leftmost";
    }

    @Override
    public String summary() {
      return "The facility goes to the leftmost end of any report.";
    }

    @Override
    public Exact place(Setting setting, List<Interval> reports) {
      return reports.stream().map(Interval::low).min(Comparator.naturalOrder()).get().exact();
    }
  }
}
