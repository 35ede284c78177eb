package io.whereabouts.server;

import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.List;
import java.util.stream.Stream;

/** An experiment on a test server, with the steps that its subjects take. */
final class ExperimentFixture {
  final SessionFixture hosted;
  private int arrivals;

  ExperimentFixture(ServerFixture fixture, String... lines) {
    hosted = fixture.create(lines);
  }

  /** A subject whose page is open. */
  PlayerFixture arrive() {
    PlayerFixture subject =
        hosted.join(
            JoinRequest.newBuilder()
                .setSubject(true)
                .setOutsideId("pid" + ++arrivals)
                .setStudyId("study"));
    subject.watch(StreamRecorder.ALL);
    return subject;
  }

  PlayerFixture reader() {
    PlayerFixture subject = arrive();
    subject.calls().consent(ConsentRequest.newBuilder().setAgreed(true).build());
    return subject;
  }

  List<PlayerFixture> ready(int count) {
    return Stream.generate(
            () -> {
              PlayerFixture subject = reader();
              pass(subject);
              return subject;
            })
        .limit(count)
        .toList();
  }

  /** Subjects who typed these IDs, and have passed the quiz. */
  List<PlayerFixture> ready(String... ids) {
    return Stream.of(ids)
        .map(
            id -> {
              PlayerFixture subject =
                  hosted.join(JoinRequest.newBuilder().setSubject(true).setOutsideId(id));
              subject.calls().consent(ConsentRequest.newBuilder().setAgreed(true).build());
              pass(subject);
              return subject;
            })
        .toList();
  }

  static void pass(PlayerFixture subject) {
    subject.calls().finishReading(FinishReadingRequest.getDefaultInstance());
    if (stage(subject) == Stage.STAGE_QUIZ) {
      answerQuiz(subject, true);
    }
  }

  static void answerQuiz(PlayerFixture subject, boolean rightly) {
    SubjectView view = subject.view().getSubject();
    AnswerQuizRequest.Builder attempt =
        AnswerQuizRequest.newBuilder().setAttempt(view.getAttempts() + 1);
    for (QuizQuestion question : view.getQuizList()) {
      int right = QuizAnswers.choice(question, Mechanisms.builtIn());
      attempt.addChoices(rightly ? right : (right + 1) % question.getChoicesCount());
    }
    subject.calls().answerQuiz(attempt.build());
  }

  static void play(List<PlayerFixture> subjects, int rounds) {
    for (int round = 0; round < rounds; round++) {
      subjects.forEach(PlayerFixture::reportHonestly);
      subjects.forEach(PlayerFixture::ready);
    }
  }

  static Stage stage(PlayerFixture subject) {
    return subject.view().getSubject().getStage();
  }

  static Receipt receipt(PlayerFixture subject) {
    return subject.view().getSubject().getReceipt();
  }

  List<String> column(String file, String name) {
    return hosted.rows(file).stream().map(row -> row.get(name)).toList();
  }
}
