package io.whereabouts.engine.experiment;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.PriceListClosed;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceListRow;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws one row from all of a subject's price lists, so that no choice can insure another, and
 * plays it out. No draw depends on what they chose.
 */
final class PriceListDraw {
  private static final int BALLS = 100;

  private record Row(ShownPriceList shown, int index) {}

  private PriceListDraw() {}

  /** A list whose time ran out can be drawn. One that the host stopped them in cannot. */
  static Optional<RowDraw> of(String seed, int seat, List<ShownPriceList> lists, Terms terms) {
    List<Row> rows =
        lists.stream()
            .filter(shown -> shown.closed().isPresent())
            .flatMap(
                shown ->
                    IntStream.range(0, shown.list().getRowsCount())
                        .mapToObj(index -> new Row(shown, index)))
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Row row = rows.get((int) new Dice(seed, "list row", 0, seat).upTo(rows.size() - 1));
    RowDraw.Builder drawn =
        RowDraw.newBuilder()
            .setList(row.shown.list().getNumber())
            .setPosition(row.shown.position())
            .setKind(row.shown.list().getKind())
            .setRow(row.index + 1)
            .setAmount(ExperimentDesign.nothing(terms));
    row.shown.answer().ifPresent(answer -> play(seed, row, answer, drawn));
    return Optional.of(drawn.build());
  }

  private static void play(String seed, Row row, PriceListClosed answer, RowDraw.Builder drawn) {
    PriceListRow options = row.shown.list().getRows(row.index);
    Option choice = answer.getChoices(row.index);
    Gamble gamble = choice == Option.OPTION_A ? options.getA() : options.getB();
    int ball = 1 + (int) new Dice(seed, "list ball", 0, answer.getSeat()).upTo(BALLS - 1);
    if (gamble.hasChance()) {
      drawn.setWon(ball <= gamble.getChance());
    } else {
      int blue = (int) new Dice(seed, "list bag", answer.getList(), answer.getSeat()).upTo(BALLS);
      drawn
          .setBlueBalls(blue)
          .setWon((ball <= blue) == (answer.getColour() == BallColour.BALL_COLOUR_BLUE));
    }
    drawn
        .setChoice(choice)
        .setGamble(gamble)
        .setBall(ball)
        .setColour(answer.getColour())
        .setAmount(drawn.getWon() ? gamble.getHigh() : gamble.getLow());
  }
}
