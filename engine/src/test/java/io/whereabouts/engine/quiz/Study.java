package io.whereabouts.engine.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.List;
import java.util.function.ToIntFunction;

/** A lab session with no server, whose subjects get as far as the quiz. */
record Study(Session session, Mechanisms mechanisms) {
  static Study of(String keys) {
    return of(plan(keys, Mechanisms.builtIn()), Mechanisms.builtIn());
  }

  static Study of(Plan plan, Mechanisms mechanisms) {
    return new Study(
        Session.create(
            Created.newBuilder().setCode("ABCDEF").setPlan(plan).build(), "", 0, mechanisms),
        mechanisms);
  }

  static Plan plan(String keys, Mechanisms mechanisms) {
    SessionFile file = SessionFile.read("{experiment: lab, seed: 1, " + keys + "}", mechanisms);
    assertThat(file.problems()).as(keys).isEmpty();
    return file.plan();
  }

  static SubjectView view(PlayerCalls subject) {
    return subject.view().getSubject();
  }

  static List<QuizQuestion> quiz(PlayerCalls subject) {
    return view(subject).getQuizList();
  }

  static void answer(PlayerCalls subject, ToIntFunction<QuizQuestion> choice) {
    AnswerQuizRequest.Builder attempt =
        AnswerQuizRequest.newBuilder().setAttempt(view(subject).getAttempts() + 1);
    quiz(subject).forEach(question -> attempt.addChoices(choice.applyAsInt(question)));
    subject.asSubject().answerQuiz(attempt.build());
  }

  PlayerCalls subject() {
    return subject(JoinRequest.newBuilder());
  }

  PlayerCalls subject(JoinRequest.Builder request) {
    PlayerCalls subject =
        session.asPlayer(
            session.join(
                request.setSubject(true).setJoinKey("a subject's key " + session.version()).build(),
                0),
            0);
    subject.asSubject().consent(true);
    subject.asSubject().finishReading();
    return subject;
  }

  int right(QuizQuestion question) {
    return QuizAnswers.choice(question, mechanisms);
  }

  int wrong(QuizQuestion question) {
    return (right(question) + 1) % question.getChoicesCount();
  }
}
