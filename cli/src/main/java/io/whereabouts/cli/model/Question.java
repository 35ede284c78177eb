package io.whereabouts.cli.model;

import static java.util.Objects.requireNonNull;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.cli.model.AnswerForm.Field;
import io.whereabouts.cli.model.AnswerForm.Unfit;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListKind;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a screen asks for, and how a model's answer becomes what the server is sent. */
record Question<T>(AnswerForm form, Reader<T> reader) {
  interface Reader<T> {
    T read(Map<String, Double> values) throws Unfit;
  }

  T read(String answer) throws Unfit {
    return reader.read(form.read(answer));
  }

  /** What an option of the quiz is called, by its index. */
  static String letter(int index) {
    return Character.toString('A' + index);
  }

  /** A report, with the guess and the belief if the rules ask for them. */
  static Question<SubmitRequest> report(int round, Rules rules) {
    boolean point = rules.getPointReports() || rules.getDelta() == 0;
    String length = AnswerForm.plain(rules.getLength());
    List<Field> fields = new ArrayList<>();
    for (String name : point ? List.of("point") : List.of("low", "high")) {
      fields.add(Field.number(name, rules.getLength()));
    }
    String meaning =
        point
            ? "\"point\" is your report, from 0 to %s.".formatted(length)
            : "\"low\" and \"high\" are the ends of your report, from 0 to %s and at most %s apart."
                .formatted(length, AnswerForm.plain(rules.getDelta()));
    if (rules.getPuzzles()) {
      meaning += " To say that no lie pays, report the truth.";
    }
    if (rules.getGuess()) {
      fields.add(Field.number("guess", rules.getLength()));
      meaning += " \"guess\" is the place that you expect to be chosen.";
    }
    if (rules.getBelief() != BeliefTopic.BELIEF_TOPIC_UNSPECIFIED) {
      boolean percent = rules.getBelief() == BeliefTopic.BELIEF_TOPIC_HONESTY;
      fields.add(Field.number("belief", percent ? 100 : rules.getLength()));
      meaning += " \"belief\" is your estimate about the others.";
    }
    return new Question<>(
        new AnswerForm(fields, meaning), values -> submission(round, rules, values));
  }

  private static SubmitRequest submission(int round, Rules rules, Map<String, Double> values)
      throws Unfit {
    double low = requireNonNull(values.getOrDefault("low", values.get("point")));
    double high = values.getOrDefault("high", low);
    if (low > high) {
      throw new Unfit("\"low\" is greater than \"high\".");
    }
    Interval report = Interval.newBuilder().setLow(low).setHigh(high).build();
    Street street =
        new Street(
            Exact.of(BigDecimal.valueOf(rules.getLength())),
            Exact.of(BigDecimal.valueOf(rules.getDelta())));
    Optional<String> fault = street.faultOf(Wire.fromProto(report));
    if (fault.isPresent()) {
      throw new Unfit(fault.get());
    }
    SubmitRequest.Builder request = SubmitRequest.newBuilder().setRound(round).setReport(report);
    Optional.ofNullable(values.get("guess")).ifPresent(request::setGuess);
    Optional.ofNullable(values.get("belief")).ifPresent(request::setBelief);
    return request.build();
  }

  /** The index of a choice for each question. */
  static Question<List<Integer>> quiz(List<QuizQuestion> questions) {
    List<Field> fields = new ArrayList<>();
    for (QuizQuestion question : questions) {
      fields.add(
          Field.choice(
              String.valueOf(fields.size() + 1),
              IntStream.range(0, question.getChoicesCount()).mapToObj(Question::letter).toList()));
    }
    return new Question<>(
        new AnswerForm(fields, "It has the letter of your answer to each numbered question."),
        values -> values.values().stream().map(Double::intValue).toList());
  }

  static Question<AnswerPriceListRequest> priceList(PriceList list) {
    List<Field> fields = new ArrayList<>();
    if (list.getKind() == PriceListKind.PRICE_LIST_KIND_AMBIGUITY) {
      fields.add(Field.choice("colour", List.of("blue", "yellow")));
    }
    for (int row = 1; row <= list.getRowsCount(); row++) {
      fields.add(Field.choice(String.valueOf(row), List.of("A", "B")));
    }
    return new Question<>(
        new AnswerForm(fields, "It has your choice in each numbered row."),
        values -> {
          var request = AnswerPriceListRequest.newBuilder().setList(list.getNumber());
          values.forEach(
              (name, index) -> {
                if (name.equals("colour")) {
                  request.setColour(
                      index == 0 ? BallColour.BALL_COLOUR_BLUE : BallColour.BALL_COLOUR_YELLOW);
                } else {
                  request.addChoices(index == 0 ? Option.OPTION_A : Option.OPTION_B);
                }
              });
          return request.build();
        });
  }
}
