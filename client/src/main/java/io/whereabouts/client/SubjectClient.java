package io.whereabouts.client;

import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.AnswerSurveyRequest;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.GetBriefingRequest;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import java.util.List;
import java.util.Map;

/**
 * A seat's steps before and after an experiment's rounds. The view's {@code subject} says which is
 * due. Any thread may call it; calls retry and fail as {@link WhereaboutsClient} says.
 */
public final class SubjectClient {
  private final Link link;
  private final PlayerServiceGrpc.PlayerServiceBlockingStub calls;

  SubjectClient(Link link, PlayerServiceGrpc.PlayerServiceBlockingStub calls) {
    this.link = link;
    this.calls = calls;
  }

  /** The consent text and the terms and, after consent, the subject's instructions. */
  public GetBriefingResponse briefing() throws InterruptedException {
    return link.call(calls, stub -> stub.getBriefing(GetBriefingRequest.getDefaultInstance()));
  }

  /** Agrees or declines to take part. */
  public void consent(boolean agreed) throws InterruptedException {
    link.call(calls, stub -> stub.consent(ConsentRequest.newBuilder().setAgreed(agreed).build()));
  }

  /** Goes on from the instructions. */
  public void finishReading() throws InterruptedException {
    link.call(calls, stub -> stub.finishReading(FinishReadingRequest.getDefaultInstance()));
  }

  /** Makes an attempt at the quiz, counted from 1, with the index of a choice for each question. */
  public void answerQuiz(int attempt, List<Integer> choices) throws InterruptedException {
    var request = AnswerQuizRequest.newBuilder().setAttempt(attempt).addAllChoices(choices).build();
    link.call(calls, stub -> stub.answerQuiz(request));
  }

  /** Answers the open price list. */
  public void answerPriceList(AnswerPriceListRequest request) throws InterruptedException {
    link.call(calls, stub -> stub.answerPriceList(request));
  }

  /** Answers the survey, by question ID. */
  public void answerSurvey(Map<String, String> answers) throws InterruptedException {
    var request = AnswerSurveyRequest.newBuilder().putAllAnswers(answers).build();
    link.call(calls, stub -> stub.answerSurvey(request));
  }
}
