package io.whereabouts.analysis.export;

import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.proto.v1.SurveyKind;
import io.whereabouts.proto.v1.SurveyQuestion;
import io.whereabouts.tables.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that only an experiment has. */
final class SubjectSheets {
  private record Answer(ParticipantRow subject, int attempt, QuizTried tried, int index) {
    QuizQuestion question() {
      return tried.getQuestions(index);
    }

    String given() {
      return question().getText()
          + Stream.concat(
                  question().getReportsList().stream()
                      .map(
                          report ->
                              Sheet.decimal(report.getLow())
                                  + " to "
                                  + Sheet.decimal(report.getHigh())),
                  question().getNumbersList().stream().map(Sheet::decimal))
              .collect(Collectors.joining("; "));
    }

    String option() {
      return question().getOptionsCount() == 0
          ? ""
          : question().getOptions(tried.getAttempt().getChoices(index));
    }
  }

  private final SessionHistory history;
  private final List<ParticipantRow> subjects;

  SubjectSheets(SessionHistory history) {
    this.history = history;
    subjects = history.participants.stream().filter(ParticipantRow::isSubject).toList();
  }

  List<Sheet<?>> all() {
    List<Sheet<?>> sheets = new ArrayList<>(List.of(quiz(), survey(), payments()));
    if (hasBeliefs()) {
      sheets.add(BeliefRow.sheet(history));
    }
    if (hasPriceLists()) {
      sheets.addAll(PriceListSheets.of(subjects));
    }
    return sheets;
  }

  private boolean hasBeliefs() {
    return !history.experiment.getTerms().getBeliefPrize().isEmpty();
  }

  private boolean hasPriceLists() {
    return history.experiment.getPriceListsCount() > 0;
  }

  private Sheet<Answer> quiz() {
    return new Sheet<>(
        "quiz",
        List.of(
            Column.text("session", "The session's code.", row -> row.subject.code),
            Column.text("player", "The seat.", row -> row.subject.label()),
            Column.number("attempt", "The attempt, from 1.", row -> Integer.toString(row.attempt)),
            Column.number(
                "question", "The question, from 1.", row -> Integer.toString(row.index + 1)),
            Column.text(
                "topic",
                "What it asked for: facility, cost, regret, max_regret or points; or own for the"
                    + " experimenter's.",
                row -> Sheet.word(row.question().getTopic(), "QUIZ_TOPIC_")),
            Column.text(
                "mechanism",
                "The mechanism of the block that it was about.",
                row -> row.question().getRules().getMechanism()),
            Column.number(
                "answer",
                "The answer chosen. In an own question, the number of the option, from 1.",
                row ->
                    Sheet.decimal(
                        row.question().getChoices(row.tried.getAttempt().getChoices(row.index)))),
            Column.number(
                "right_answer",
                "The right one.",
                row -> Sheet.decimal(row.question().getChoices(row.tried.getAnswers(row.index)))),
            Column.number(
                "correct",
                "1 if they are the same.",
                row -> Sheet.flag(row.tried.getAttempt().getCorrect(row.index))),
            Column.text("id", "An own question's id.", row -> row.question().getId()),
            Column.text(
                "given",
                "The reports or numbers in the question, or an own question's text.",
                Answer::given),
            Column.text("option", "In an own question, the option chosen.", Answer::option)),
        out ->
            subjects.forEach(
                subject -> {
                  for (int attempt = 1; attempt <= subject.quiz().size(); attempt++) {
                    QuizTried tried = subject.quiz().get(attempt - 1);
                    for (int index = 0; index < tried.getQuestionsCount(); index++) {
                      out.accept(new Answer(subject, attempt, tried, index));
                    }
                  }
                }));
  }

  private Sheet<ParticipantRow> survey() {
    List<Column<ParticipantRow>> columns =
        new ArrayList<>(
            List.of(
                ParticipantRow.SESSION,
                ParticipantRow.PLAYER,
                Column.number(
                    "answered",
                    "1 if they sent the survey, and have not been erased.",
                    row -> Sheet.flag(!row.survey().isEmpty()))));
    for (int index = 0; index < history.experiment.getSurveyCount(); index++) {
      int own = index;
      SurveyQuestion question = history.experiment.getSurvey(index);
      boolean numeric =
          question.getKind() == SurveyKind.SURVEY_KIND_SCALE
              || question.getKind() == SurveyKind.SURVEY_KIND_NUMBER;
      String range =
          question.hasMin() && question.hasMax()
              ? " From "
                  + Sheet.decimal(question.getMin())
                  + " to "
                  + Sheet.decimal(question.getMax())
                  + "."
              : "";
      String options =
          question.getOptionsCount() == 0
              ? ""
              : " (" + String.join("; ", question.getOptionsList()) + ")";
      columns.add(
          new Column<>(
              question.getId(),
              question.getText() + range + options,
              numeric ? Column.Kind.NUMBER : Column.Kind.TEXT,
              row -> row.survey().isEmpty() ? "" : row.survey().get(own)));
    }
    return new Sheet<>("survey", columns, subjects::forEach);
  }

  private Sheet<ParticipantRow> payments() {
    List<Column<ParticipantRow>> columns =
        new ArrayList<>(
            List.of(
                ParticipantRow.SESSION,
                ParticipantRow.PLAYER,
                ParticipantRow.LABEL,
                ParticipantRow.OUTCOME,
                Column.text(
                    "currency",
                    "The currency. This and what follows are empty until the payment is fixed.",
                    row -> row.receipt.getCurrency()),
                Column.number(
                    "fee",
                    "The show-up fee, or the fee for this outcome.",
                    row -> row.receipt.getFee()),
                Column.text(
                    "paid_rounds",
                    "The rounds that count, as r3 r7.",
                    row ->
                        row.receipt.getPaidRoundsList().stream()
                            .map(round -> "r" + round)
                            .collect(Collectors.joining(" "))),
                Column.number(
                    "paid_points",
                    "Their points in those rounds.",
                    row -> row.receipt.getPaidPoints()),
                Column.number(
                    "per_point",
                    "What a point is worth.",
                    row -> history.experiment.getTerms().getPerPoint()),
                Column.number(
                    "cap",
                    "The most that anyone is paid.",
                    row -> history.experiment.getTerms().getCap()),
                Column.number(
                    "total",
                    "min(cap, fee + per_point × paid_points + any belief_pay and price_list_pay),"
                        + " rounded half up.",
                    row -> row.receipt.getTotal()),
                Column.number("bonus", "The total, less the fee.", row -> row.receipt.getBonus()),
                Column.text(
                    "completion_code",
                    "Online, the code that they were shown.",
                    row -> row.receipt.getCompletionCode()),
                ParticipantRow.REHEARSAL));
    columns.addAll(new Prolific(history.experiment).columns());
    if (hasBeliefs()) {
      columns.add(
          Column.number(
              "belief_round",
              "In a study with beliefs: the round whose belief was drawn. It is not in"
                  + " paid_rounds.",
              row -> Sheet.ordinal(row.receipt.getParts().getBelief().getRound())));
      columns.add(
          Column.number(
              "belief_pay",
              "What that belief won. Empty if none was drawn.",
              row -> row.receipt.getParts().getBelief().getAmount()));
    }
    if (hasPriceLists()) {
      columns.add(
          Column.number(
              "price_list",
              "In a study with price lists: the list whose row was drawn.",
              row -> Sheet.ordinal(row.receipt.getParts().getRow().getList())));
      columns.add(
          Column.number(
              "price_list_row",
              "That row.",
              row -> Sheet.ordinal(row.receipt.getParts().getRow().getRow())));
      columns.add(
          Column.number(
              "price_list_pay",
              "What it paid. Empty if none was drawn.",
              row -> row.receipt.getParts().getRow().getAmount()));
    }
    if (history.isPartial()) {
      columns.add(
          Column.number(
              "total_so_far",
              "The total or, where the damage hides it, what was owed had the session been ended"
                  + " there.",
              ParticipantRow::totalSoFar));
    }
    columns.add(
        Column.text(
            "played_by",
            "human or bot. Bots are listed only in a session without people, to show what it would"
                + " cost.",
            ParticipantRow::kind));
    boolean hasPeople =
        subjects.stream().anyMatch(row -> !row.seat.isBot() && !row.seat.isRehearsal());
    return new Sheet<>(
        "payments",
        columns,
        subjects.stream().filter(row -> !(hasPeople && row.seat.isBot())).toList()::forEach);
  }
}
