package io.whereabouts.engine.experiment;

import io.whereabouts.bots.kit.TaskAnswers;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.PriceListClosed;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.AnswerPriceListResponse;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.OpenPriceList;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListKind;
import java.util.List;
import java.util.Optional;

/** A subject's answers to the price lists. One is either stored or refused. */
public final class PriceListCalls {
  private final EventRecorder recorder;
  private final Subject subject;

  /** Throws a {@link Refusal} unless the session is an experiment. */
  public PriceListCalls(EventRecorder recorder, Seat seat) {
    this.recorder = recorder.in(recorder.state().cohortOf(seat));
    subject =
        Subjects.of(recorder.state())
            .orElseThrow(() -> new Refusal(Reason.WRONG_TIME, "This session is not an experiment."))
            .get(seat.number());
  }

  /** Closes each list whose time is up. */
  static void closeOverdue(EventRecorder recorder, Subjects subjects) {
    for (Subject subject : subjects.atPriceLists()) {
      if (subject.lists.clock.deadline().orElse(Long.MAX_VALUE) <= recorder.now()) {
        PriceListCalls calls = new PriceListCalls(recorder, subject.seat);
        calls.close(calls.unanswered(calls.open().orElseThrow()).build());
      }
    }
  }

  /** Answers the open list. Repeating an answer has no further effect. */
  public AnswerPriceListResponse answer(AnswerPriceListRequest request) {
    int number = request.getList();
    ShownPriceList shown =
        subject.priceLists().stream()
            .filter(own -> own.list().getNumber() == number)
            .findFirst()
            .orElseThrow(
                () -> new Refusal(Reason.WRONG_TIME, "Price list " + number + " is not open."));
    PriceListClosed answer = checked(shown.list(), request);
    if (open().filter(shown.list()::equals).isPresent()) {
      close(answer);
    } else if (shown.answer().isEmpty()) {
      throw new Refusal(
          Reason.WRONG_TIME, "Too late: this list is closed, and these choices were not stored.");
    } else if (!shown.answer().get().equals(answer)) {
      throw new Refusal(
          Reason.TAKEN, "You have already answered this list, and the first choices are final.");
    }
    return AnswerPriceListResponse.getDefaultInstance();
  }

  /** Answers every list that is left by expected value, as a bot in a simulation does. */
  public void answerAsBot() {
    for (Optional<PriceList> list = open(); list.isPresent(); list = open()) {
      answer(TaskAnswers.choices(list.get()));
    }
  }

  private PriceListClosed checked(PriceList list, AnswerPriceListRequest request) {
    if (request.getChoicesCount() != list.getRowsCount()
        || !List.of(Option.OPTION_A, Option.OPTION_B).containsAll(request.getChoicesList())) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "Choose OPTION_A or OPTION_B in each of the " + list.getRowsCount() + " rows.");
    }
    PriceListClosed.Builder answer = unanswered(list).addAllChoices(request.getChoicesList());
    if (list.getKind() == PriceListKind.PRICE_LIST_KIND_AMBIGUITY) {
      if (request.getColour() != BallColour.BALL_COLOUR_BLUE
          && request.getColour() != BallColour.BALL_COLOUR_YELLOW) {
        throw new Refusal(
            Reason.BAD_INPUT, "Choose a colour to bet on: BALL_COLOUR_BLUE or BALL_COLOUR_YELLOW.");
      }
      answer.setColour(request.getColour());
    }
    return answer.build();
  }

  private Optional<PriceList> open() {
    return subject.lists.open().map(OpenPriceList::getList);
  }

  private PriceListClosed.Builder unanswered(PriceList list) {
    return PriceListClosed.newBuilder().setSeat(subject.seat.number()).setList(list.getNumber());
  }

  private void close(PriceListClosed closed) {
    recorder.record(Event.newBuilder().setPriceListClosed(closed));
    Payments.settleIfThrough(recorder, subject);
  }
}
