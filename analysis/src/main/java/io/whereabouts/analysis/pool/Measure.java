package io.whereabouts.analysis.pool;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What is measured in each matching group. */
public enum Measure {
  HONEST(
      Unit.REPORT,
      "Honest reports",
      "The share of reports that are the known interval or, where reports are points, lie inside"
          + " it.",
      row -> row.required("honest")),
  LIE_SIZE(
      Unit.REPORT,
      "Size of lies",
      "The mean distance from the report's ends to the known interval's, or from a point to the"
          + " interval. An honest report counts as 0.",
      row -> Lie.of(row).size()),
  LIE_OUTWARD(
      Unit.REPORT,
      "Outward lies",
      "How far the report is shifted from the known interval, on the side away from the middle of"
          + " the street. A shift inwards is negative, and an honest report counts as 0.",
      row -> Lie.of(row).outward()),
  LIE_NARROWING(
      Unit.REPORT,
      "Narrowing",
      "The known interval's width less the report's. Empty where reports are points.",
      row -> Lie.of(row).narrowing()),
  GAIN_OVER_PAR(
      Unit.REPORT,
      "Gain over par",
      "The paid loss that the honest report would have given, less the one that the report gave.",
      Measure::gainOverPar),
  COST(Unit.REPORT, "Cost", "The distance from location to facility.", row -> row.required("cost")),
  REGRET(
      Unit.REPORT,
      "Regret",
      "The cost, less the least that another report could have made it.",
      row -> row.required("regret")),
  MAX_REGRET(
      Unit.REPORT,
      "Max regret",
      "The greatest regret over the known interval.",
      row -> row.required("max_regret")),
  AVERAGE_EXCESS(
      Unit.GAME,
      "Excess in average cost",
      "The facility's max regret in average cost, less the least possible. Each game counts once.",
      row -> row.required("average_excess")),
  MAXIMUM_EXCESS(
      Unit.GAME,
      "Excess in maximum cost",
      "The same for maximum cost.",
      row -> row.required("maximum_excess")),
  MISSED_ROUNDS(
      Unit.TURN,
      "Missed rounds",
      "The share of subjects' paid rounds in which they made no report.",
      row -> row.text("source").equals("timeout") ? 1 : 0),
  DROPPED_OUT(
      Unit.SUBJECT,
      "Dropouts",
      "The share of the group's subjects who dropped out or were removed.",
      row -> List.of("dropped_out", "removed").contains(row.text("outcome")) ? 1 : 0);

  /** What a group's mean is taken over. */
  enum Unit {
    REPORT,
    GAME,
    TURN,
    SUBJECT
  }

  /** The measures of how the game was played. */
  public static final List<Measure> OF_PLAY =
      Stream.of(values()).filter(one -> one.unit == Unit.REPORT || one.unit == Unit.GAME).toList();

  /** The measures of who stopped playing. */
  public static final List<Measure> OF_ATTRITION = List.of(MISSED_ROUNDS, DROPPED_OUT);

  final Unit unit;
  private final String title;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final ToDoubleFunction<Cells> value;

  Measure(Unit unit, String title, String meaning, ToDoubleFunction<Cells> value) {
    this.unit = unit;
    this.title = title;
    this.meaning = meaning;
    this.value = value;
  }

  /** Its name in tables and flags. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for a reader. */
  public String title() {
    return title;
  }

  /** Its definition. */
  public String meaning() {
    return meaning;
  }

  /** Its value in a row, in billionths, which are the places that results have. NaN is missing. */
  public double billionthsIn(Cells row) {
    return Math.rint(value.applyAsDouble(row) * 1e9);
  }

  private static double gainOverPar(Cells row) {
    return row.number("par_loss") - row.required(row.text("payoff"));
  }
}
