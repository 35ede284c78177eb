package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.OpenPriceList;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListKind;
import io.whereabouts.proto.v1.PriceListRow;
import java.util.Locale;

/** One price list, whose choices are typed as one word with a letter for each row. */
final class PriceListForm {
  private PriceListForm() {}

  static Form of(OpenPriceList open, String currency) {
    PriceList list = open.getList();
    boolean bags = list.getKind() == PriceListKind.PRICE_LIST_KIND_AMBIGUITY;
    AnswerPriceListRequest.Builder request =
        AnswerPriceListRequest.newBuilder().setList(list.getNumber());
    Form form =
        new Form(
            page -> draw(page, open, bags, currency),
            player -> player.asSubject().answerPriceList(request.build()));
    if (bags) {
      form.ask(
          page -> page.gap().say(Ink.STRONG, "Which colour do you pick, blue or yellow?"),
          "blue or yellow",
          line -> request.setColour(colour(line)));
    }
    String task = "Type A or B for each of the " + list.getRowsCount() + " rows, in one line.";
    return form.ask(
        page -> page.gap().say(Ink.STRONG, task),
        "Your choices",
        line -> {
          String letters = line.toUpperCase(Locale.ROOT).replaceAll("[\\s,;]", "");
          if (!letters.matches("[AB]{" + list.getRowsCount() + "}")) {
            throw new IllegalArgumentException(task);
          }
          letters
              .chars()
              .forEach(
                  letter -> request.addChoices(letter == 'A' ? Option.OPTION_A : Option.OPTION_B));
        });
  }

  private static BallColour colour(String line) {
    if (!line.matches("(?i)b|blue|y|yellow")) {
      throw new IllegalArgumentException("Type blue or yellow.");
    }
    return line.matches("(?i)b.*") ? BallColour.BALL_COLOUR_BLUE : BallColour.BALL_COLOUR_YELLOW;
  }

  private static void draw(Page page, OpenPriceList open, boolean bags, String currency) {
    page.heading("Choices: list " + open.getPosition() + " of " + open.getCount())
        .say(
            Ink.PLAIN,
            "At the end one row is drawn, and what you chose there is played out. Amounts are in "
                + currency
                + ".");
    if (bags) {
      page.say(
          Ink.PLAIN,
          "Each bag has 100 balls, blue or yellow. One is drawn from the bag that you choose, and"
              + " pays "
              + open.getList().getRows(0).getA().getHigh()
              + " if it has your colour. You are not told what is in bag A.");
    }
    page.gap();
    int number = 0;
    for (PriceListRow row : open.getList().getRowsList()) {
      page.line(
          Ink.PLAIN.of(
              String.format(
                  Locale.ROOT,
                  "  %2d  A: %-28s B: %s",
                  ++number,
                  text(row.getA(), bags),
                  text(row.getB(), bags))));
    }
  }

  private static String text(Gamble gamble, boolean bags) {
    if (!gamble.hasChance()) {
      return "unknown";
    }
    return bags
        ? gamble.getChance() + " of your colour"
        : gamble.getChance() + "% " + gamble.getHigh() + ", else " + gamble.getLow();
  }
}
