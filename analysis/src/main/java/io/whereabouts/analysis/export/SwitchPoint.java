package io.whereabouts.analysis.export;

import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListRow;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where the choices in a price list go from option A to option B, and what that implies. */
record SwitchPoint(PriceList list, List<Option> choices) {
  /** Relative risk aversion is looked for between this and its negative. */
  private static final double MOST_AVERSION = 20;

  private static final int HALVINGS = 50;

  int choicesOfA() {
    return Collections.frequency(choices, Option.OPTION_A);
  }

  /** Whether they never go back to A, and never take the lesser of two sure amounts. */
  boolean isConsistent() {
    return !choices.subList(choicesOfA(), choices.size()).contains(Option.OPTION_A)
        && (choicesOfA() == 0 || list.getRows(choicesOfA() - 1).getB().getChance() < 100);
  }

  /** The last row with A, of consistent choices. */
  Optional<PriceListRow> before() {
    return row(choicesOfA() - 1);
  }

  /** The first row with B, of consistent choices. */
  Optional<PriceListRow> after() {
    return row(choicesOfA());
  }

  /** The r at which somebody with utility x^(1 − r) / (1 − r) likes both options equally. */
  static OptionalDouble indifferentAt(PriceListRow row) {
    double low = -MOST_AVERSION;
    double high = MOST_AVERSION;
    if (!row.getA().hasChance() || prefersA(row, low) || !prefersA(row, high)) {
      return OptionalDouble.empty();
    }
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (prefersA(row, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(low);
  }

  private Optional<PriceListRow> row(int index) {
    return isConsistent() && index >= 0 && index < list.getRowsCount()
        ? Optional.of(list.getRows(index))
        : Optional.empty();
  }

  private static boolean prefersA(PriceListRow row, double aversion) {
    return utility(row.getA(), aversion) > utility(row.getB(), aversion);
  }

  private static double utility(Gamble gamble, double aversion) {
    double chance = gamble.getChance() / 100.0;
    return chance * utility(gamble.getHigh(), aversion)
        + (chance == 1 ? 0 : (1 - chance) * utility(gamble.getLow(), aversion));
  }

  private static double utility(String amount, double aversion) {
    double money = Double.parseDouble(amount);
    return aversion == 1 ? Math.log(money) : Math.pow(money, 1 - aversion) / (1 - aversion);
  }
}
