package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import java.util.function.DoubleConsumer;

/** The guess and the belief that a report must come with, where the rules ask for them. */
final class EstimatesForm {
  private EstimatesForm() {}

  /** The answers go into the request. The form is complete at once if the rules ask for neither. */
  static Form of(Rules rules, SubmitRequest.Builder request) {
    Form form = new Form(page -> {}, player -> player.submit(request.build()));
    if (rules.getGuess()) {
      ask(form, "Where do you think the facility will go?", rules.getLength(), request::setGuess);
    }
    if (rules.getBelief() == BeliefTopic.BELIEF_TOPIC_HONESTY) {
      ask(
          form,
          "What percentage of the others in your group will report "
              + (rules.getPointReports() ? "a point inside" : "exactly")
              + " their own interval?",
          100,
          request::setBelief);
    } else if (rules.getBelief() == BeliefTopic.BELIEF_TOPIC_POSITION) {
      ask(
          form,
          "What will be the mean of the middles of the others' reports?",
          rules.getLength(),
          request::setBelief);
    }
    return form;
  }

  private static void ask(Form form, String question, double most, DoubleConsumer answer) {
    form.ask(
        page -> page.say(Ink.STRONG, question),
        "A number" + TypedAnswer.range(0, most),
        line -> answer.accept(Double.parseDouble(TypedAnswer.decimal(line, 0, most))));
  }
}
