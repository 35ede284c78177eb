package io.whereabouts.analysis.export;

import io.whereabouts.engine.experiment.ShownPriceList;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.PriceListRow;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.tables.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The tables of price lists: one by subject and list, and one by row. */
final class PriceListSheets {
  private record Answer(ParticipantRow subject, ShownPriceList shown) {
    String ifAnswered(Function<SwitchPoint, String> cell) {
      return shown
          .answer()
          .map(answer -> cell.apply(new SwitchPoint(shown.list(), answer.getChoicesList())))
          .orElse("");
    }
  }

  private record Choice(ParticipantRow subject, ShownPriceList shown, int index) {
    PriceListRow options() {
      return shown.list().getRows(index);
    }

    Optional<RowDraw> drawn() {
      return Optional.of(subject.receipt.getParts().getRow())
          .filter(drawn -> drawn.getList() == shown.list().getNumber())
          .filter(drawn -> drawn.getRow() == index + 1);
    }
  }

  private static final List<Column<Answer>> BY_LIST =
      List.of(
          Column.text("session", "The session's code.", row -> row.subject.code),
          Column.text("player", "The seat, as in rounds.csv.", row -> row.subject.label()),
          Column.number(
              "list",
              "The list, from 1 in the order of the file.",
              row -> Sheet.ordinal(row.shown.list().getNumber())),
          Column.text("type", "risk or ambiguity.", row -> type(row.shown)),
          Column.number(
              "position",
              "Its place in this subject's order, from 1.",
              row -> Sheet.ordinal(row.shown.position())),
          Column.text(
              "status",
              "answered, timed_out, or unfinished if it is open or the host stopped them in it.",
              row ->
                  row.shown.answer().isPresent()
                      ? "answered"
                      : row.shown.closed().isPresent() ? "timed_out" : "unfinished"),
          Column.number(
              "seconds",
              "The time that they took, less pauses and outages.",
              row -> row.ifAnswered(unused -> Sheet.decimal(row.shown.millis() / 1000.0))),
          Column.text(
              "colour",
              "In an ambiguity list, the colour that they bet on: blue or yellow.",
              row ->
                  row.shown
                      .answer()
                      .map(answer -> answer.getColour())
                      .filter(colour -> colour != BallColour.BALL_COLOUR_UNSPECIFIED)
                      .map(colour -> Sheet.word(colour, "BALL_COLOUR_"))
                      .orElse("")),
          Column.number(
              "a_choices",
              "How often they chose A: the safer lottery, or the bag of unknown contents.",
              row -> row.ifAnswered(point -> Integer.toString(point.choicesOfA()))),
          Column.number(
              "consistent",
              "1 if they never went back from B to A, and never took the lesser of two sure"
                  + " amounts. If 0, what follows is empty.",
              row -> row.ifAnswered(point -> Sheet.flag(point.isConsistent()))),
          Column.number(
              "switch_low",
              "B's chance in 100 in the last row where they chose A. For ambiguity, their matching"
                  + " probability lies from here to switch_high, and one below 50 is aversion.",
              row -> row.ifAnswered(point -> chanceOfB(point.before()))),
          Column.number(
              "switch_high",
              "B's chance in 100 in the first row where they chose B.",
              row -> row.ifAnswered(point -> chanceOfB(point.after()))),
          Column.number(
              "crra_low",
              "For risk, the least r in the utility x^(1 − r) / (1 − r) of the list's amounts that"
                  + " fits their choices. Empty if there is no bound from −20 to 20.",
              row -> row.ifAnswered(point -> aversion(point.before()))),
          Column.number(
              "crra_high",
              "The greatest such r.",
              row -> row.ifAnswered(point -> aversion(point.after()))));

  private static final List<Column<Choice>> BY_ROW =
      List.of(
          Column.text("session", "The session's code.", row -> row.subject.code),
          Column.text("player", "The seat, as in rounds.csv.", row -> row.subject.label()),
          Column.number(
              "list",
              "The list, as in price_lists.csv.",
              row -> Sheet.ordinal(row.shown.list().getNumber())),
          Column.text("type", "risk or ambiguity.", row -> type(row.shown)),
          Column.number("row", "The row, from 1.", row -> Sheet.ordinal(row.index + 1)),
          Column.number(
              "a_chance",
              "Option A's chance in 100 of its high amount. Empty for the bag of unknown contents.",
              row -> chance(row.options().getA())),
          Column.number("a_high", "Its high amount.", row -> row.options().getA().getHigh()),
          Column.number("a_low", "Its low amount.", row -> row.options().getA().getLow()),
          Column.number(
              "b_chance",
              "Option B's chance in 100 of its high amount.",
              row -> chance(row.options().getB())),
          Column.number("b_high", "Its high amount.", row -> row.options().getB().getHigh()),
          Column.number("b_low", "Its low amount.", row -> row.options().getB().getLow()),
          Column.text(
              "choice",
              "a or b. Empty if the list was not answered.",
              row ->
                  row.shown
                      .answer()
                      .map(answer -> Sheet.word(answer.getChoices(row.index), "OPTION_"))
                      .orElse("")),
          Column.number(
              "drawn",
              "1 for the one row that was paid.",
              row -> Sheet.flag(row.drawn().isPresent())),
          Column.number(
              "ball",
              "In that row, the ball drawn, from 1 to 100. With a known chance, one up to that"
                  + " chance wins.",
              row -> row.drawn().map(drawn -> Sheet.ordinal(drawn.getBall())).orElse("")),
          Column.number(
              "blue_balls",
              "If it came from the bag of unknown contents: balls up to this number were blue.",
              row ->
                  row.drawn()
                      .filter(RowDraw::hasBlueBalls)
                      .map(drawn -> Integer.toString(drawn.getBlueBalls()))
                      .orElse("")),
          Column.number(
              "amount",
              "What that row paid.",
              row -> row.drawn().map(RowDraw::getAmount).orElse("")));

  private PriceListSheets() {}

  static List<Sheet<?>> of(List<ParticipantRow> subjects) {
    List<Answer> answers =
        subjects.stream()
            .flatMap(
                subject -> subject.priceLists().stream().map(shown -> new Answer(subject, shown)))
            .toList();
    return List.of(
        new Sheet<>("price_lists", BY_LIST, answers::forEach),
        new Sheet<Choice>(
            "price_list_rows",
            BY_ROW,
            out ->
                answers.forEach(
                    answer ->
                        IntStream.range(0, answer.shown.list().getRowsCount())
                            .mapToObj(index -> new Choice(answer.subject, answer.shown, index))
                            .forEach(out))));
  }

  private static String type(ShownPriceList shown) {
    return Sheet.word(shown.list().getKind(), "PRICE_LIST_KIND_");
  }

  private static String chance(Gamble gamble) {
    return gamble.hasChance() ? Integer.toString(gamble.getChance()) : "";
  }

  private static String chanceOfB(Optional<PriceListRow> row) {
    return row.map(options -> chance(options.getB())).orElse("");
  }

  private static String aversion(Optional<PriceListRow> row) {
    return row.map(SwitchPoint::indifferentAt)
        .filter(aversion -> aversion.isPresent())
        .map(aversion -> Sheet.decimal(Math.round(aversion.getAsDouble() * 1000) / 1000.0))
        .orElse("");
  }
}
