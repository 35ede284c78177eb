package io.whereabouts.cli.browser;

import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.GetViewRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc.PlayerServiceBlockingStub;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.mechanism.Mechanisms;

/** A subject with no browser, to make up the numbers. */
record ScriptedSubject(PlayerServiceBlockingStub calls) {
  static ScriptedSubject ready(PlayerServiceBlockingStub anyone, String token) {
    Metadata headers = new Metadata();
    headers.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    ScriptedSubject subject =
        new ScriptedSubject(
            anyone.withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers)));
    subject.calls.consent(ConsentRequest.newBuilder().setAgreed(true).build());
    subject.calls.finishReading(FinishReadingRequest.getDefaultInstance());
    subject.calls.answerQuiz(
        AnswerQuizRequest.newBuilder()
            .setAttempt(1)
            .addAllChoices(
                subject.view().getSubject().getQuizList().stream()
                    .map(question -> QuizAnswers.choice(question, Mechanisms.builtIn()))
                    .toList())
            .build());
    return subject;
  }

  PlayerView view() {
    return calls.getView(GetViewRequest.getDefaultInstance()).getView();
  }

  void report(int round) {
    calls.submit(
        SubmitRequest.newBuilder()
            .setRound(round)
            .setReport(view().getTurn().getKnown())
            .setGuess(50)
            .build());
  }

  void ready(int round) {
    calls.ready(ReadyRequest.newBuilder().setRound(round).build());
  }
}
