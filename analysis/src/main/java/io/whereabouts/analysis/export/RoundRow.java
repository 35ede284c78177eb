package io.whereabouts.analysis.export;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.ScoredObjective;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One player in one round: a row of rounds.csv. */
record RoundRow(
    BlockRules book,
    RoundClosed round,
    int groupNumber,
    ScoredGroup group,
    int reports,
    ParticipantRow player,
    ScoredMember member,
    Optional<Boolean> couldMove,
    OptionalLong parLoss) {
  private static final int INPUT_PLACES = 6;
  private static final int RESULT_PLACES = 9;

  static final List<Column<RoundRow>> COLUMNS =
      Stream.of(
              identity(),
              play(),
              objective("average", ScoredGroup::getAverage),
              objective("maximum", ScoredGroup::getMaximum),
              circumstances(),
              experiment(),
              List.of(
                  Column.<RoundRow>number(
                      "draw",
                      "A lottery's draw, from 1. Empty where there is no lottery.",
                      row -> Sheet.ordinal(row.group.getDraw()))),
              instructions(),
              List.of(
                  Column.<RoundRow>number(
                      "drift",
                      "The furthest that a known interval moved between rounds. Empty if each was"
                          + " drawn afresh.",
                      row -> row.book.drift().map(drift -> drift.most().toString()).orElse(""))))
          .flatMap(List::stream)
          .toList();

  /** The usual columns, and then one for each parameter that the session sets for a plugin. */
  static List<Column<RoundRow>> columns(List<Schedule> schedules) {
    List<String> parameters =
        schedules.stream()
            .flatMap(schedule -> schedule.blocks().stream())
            .flatMap(book -> book.setting().parameters().keySet().stream())
            .filter(name -> !name.equals("spacing"))
            .distinct()
            .sorted()
            .toList();
    // A plugin can be older than a column that has its parameter's name.
    return Stream.concat(
            COLUMNS.stream().filter(column -> !parameters.contains(column.name())),
            parameters.stream().map(RoundRow::parameter))
        .toList();
  }

  /** The columns of puzzles.csv, which has a row for each puzzle. */
  static List<Column<RoundRow>> puzzleColumns() {
    Set<String> shared =
        Set.of(
            "session",
            "block",
            "round",
            "player",
            "source",
            "mechanism",
            "length",
            "delta",
            "known_low",
            "known_high",
            "report_low",
            "report_high",
            "facility",
            "max_regret",
            "decision_seconds",
            "practice",
            "par_loss",
            "draw");
    return Stream.concat(
            COLUMNS.stream().filter(column -> shared.contains(column.name())),
            Stream.of(
                Column.<RoundRow>text(
                    "others",
                    "The reports of everybody else.",
                    row ->
                        row.group.getGivenList().stream()
                            .map(other -> Conversions.interval(other).toString())
                            .collect(Collectors.joining(" "))),
                result(
                    "least_loss",
                    "The least max regret that any report gives.",
                    row -> row.member.getPar().getLeastLoss()),
                flag(
                    "solved",
                    "1 for a report with less max regret than par_loss or, if there is none, for"
                        + " the honest report.",
                    row -> row.member.getSolved())))
        .toList();
  }

  private static Column<RoundRow> parameter(String name) {
    return Column.number(
        name,
        "The mechanism's " + name + ", if the session set it.",
        row -> row.book.setting().parameter(name).map(Exact::toString).orElse(""));
  }

  private static List<Column<RoundRow>> identity() {
    return List.of(
        Column.text("session", "The session's code.", row -> row.player.code),
        whole(
            "block",
            "The block, by its place in the file, from 1.",
            row -> row.book.rules().getBlock()),
        whole(
            "round", "The round, from 1, counted through the blocks.", row -> row.round.getRound()),
        whole("group", "The group within the round, from 1.", RoundRow::groupNumber),
        Column.text("player", "The seat, as p1, p2 and so on.", row -> row.player.label()),
        Column.text(
            "source",
            "Who made the report: human, bot or timeout.",
            row -> row.member.hasReport() ? row.player.kind() : "timeout"),
        Column.text("strategy", "A bot's strategy.", row -> row.player.seat.strategy()),
        Column.text(
            "mechanism", "What placed the facility.", row -> row.book.block().getMechanism()),
        input("length", "The length of the street.", row -> row.book.block().getLength()),
        input("delta", "The greatest width of an interval.", row -> row.book.block().getDelta()),
        parameter("spacing"));
  }

  private static List<Column<RoundRow>> play() {
    return List.of(
        input(
            "known_low",
            "The left end of the interval dealt.",
            row -> row.member.getHand().getKnown().getLow()),
        input(
            "known_high",
            "The right end of the interval dealt.",
            row -> row.member.getHand().getKnown().getHigh()),
        ifReported(
            input(
                "report_low",
                "The left end of the report. Empty after a timeout.",
                row -> row.member.getReport().getLow())),
        ifReported(input("report_high", "Its right end.", row -> row.member.getReport().getHigh())),
        input("location", "The true location.", row -> row.member.getHand().getLocation()),
        result("facility", "Where the facility went.", row -> row.group.getFacility()),
        result("cost", "The distance from location to facility.", row -> row.member.getCost()),
        result(
            "regret",
            "The cost, less the least that another report could have made it.",
            row -> row.member.getRegret()),
        result(
            "max_regret",
            "The greatest regret over the known interval.",
            row -> row.member.getMaxRegret()),
        result(
            "points",
            "max(0, 100 − penalty × loss), or under par min(200, max(0, 100 + penalty × (par_loss −"
                + " loss))). 0 after a timeout.",
            row -> row.member.getPoints()));
  }

  private static List<Column<RoundRow>> objective(
      String word, Function<ScoredGroup, ScoredObjective> of) {
    return List.of(
        result(
            word + "_cost", "The group's " + word + " cost.", row -> of.apply(row.group).getCost()),
        result(
            word + "_regret",
            "That, less the least it could have been.",
            row -> of.apply(row.group).getRegret()),
        result(
            word + "_max_regret",
            "The greatest such regret over the known intervals.",
            row -> of.apply(row.group).getMaxRegret()),
        result(
            word + "_minimax_location",
            "The place with the least max regret.",
            row -> of.apply(row.group).getMinimaxLocation()),
        result(
            word + "_minimax_value",
            "The max regret at that place.",
            row -> of.apply(row.group).getMinimaxValue()),
        result(
            word + "_excess",
            "Max regret less minimax value.",
            row -> of.apply(row.group).getExcess()));
  }

  private static List<Column<RoundRow>> circumstances() {
    return List.of(
        Column.text("payoff", "The column that is the loss.", row -> row.book.block().getPayoff()),
        input(
            "penalty", "Points taken off per unit of loss.", row -> row.book.block().getPenalty()),
        whole("group_size", "How many were in the group.", row -> row.group.getMembersCount()),
        whole(
            "no_reports",
            "1 if nobody in the group reported, so that the facility went to the middle.",
            row -> row.reports == 0 ? 1 : 0),
        Column.text(
            "closed_by",
            "What closed the round: reports, deadline or host.",
            row -> Sheet.word(row.round.getCloser(), "CLOSER_")),
        ifReported(
            scaled(
                "decision_seconds",
                "From the deal to the report, less pauses and outages.",
                3,
                row -> row.member.getDecisionMillis())));
  }

  private static List<Column<RoundRow>> experiment() {
    return List.of(
        ifReported(
            flag(
                "honest",
                "1 if the report is the known interval or, where reports are points, lies inside"
                    + " it.",
                row -> row.book.isHonest(row.member))),
        Column.number(
            "could_move",
            "1 if the player's choice of report made any difference to the facility.",
            row -> row.couldMove.map(Sheet::flag).orElse("")),
        Column.number(
            "guess",
            "Their guess at the facility, if one was asked for.",
            row -> row.member.hasGuess() ? decimal(row.member.getGuess(), INPUT_PLACES) : ""),
        Column.text("treatment", "The treatment.", row -> row.player.treatment),
        Column.number(
            "matching_group",
            "The independent group, from 1. Cluster by it.",
            row -> Sheet.ordinal(row.player.seat.cohort())),
        flag("practice", "1 in an unpaid practice round.", row -> row.book.block().getPractice()),
        Column.number(
            "paid",
            "1 if the round counts towards the subject's payment. Empty until that is fixed.",
            row ->
                row.player.receipt.getTotal().isEmpty()
                    ? ""
                    : Sheet.flag(
                        row.player.receipt.getPaidRoundsList().contains(row.round.getRound()))),
        Column.text(
            "matching",
            "partner, stranger or perfect-stranger.",
            row -> row.book.matching().word()),
        Column.text(
            "reports",
            "interval or point.",
            row -> row.book.block().getPointReports() ? "point" : "interval"),
        Column.text(
            "feedback",
            "What players saw of the result: everything, reports or own.",
            row -> Sheet.word(row.book.rules().getFeedback(), "FEEDBACK_")),
        flag(
            "what_if",
            "1 if players could try other reports afterwards.",
            row -> row.book.rules().getWhatIf()),
        flag(
            "advice",
            "1 if players were advised that honesty is best.",
            row -> row.book.block().getAdvice()),
        Column.text(
            "wording",
            "neutral or school.",
            row -> row.book.block().getSchoolWording() ? "school" : "neutral"),
        flag(
            "rehearsal",
            "1 for the host's own trial seat. Leave it out of any analysis.",
            row -> row.player.seat.isRehearsal()),
        Column.number(
            "par_loss",
            "The loss that the honest report would have given, with the others' reports unchanged.",
            row -> row.parLoss.isEmpty() ? "" : result(row.parLoss.getAsLong())),
        Column.text(
            "points_rule",
            "absolute or par: what the points are counted from.",
            row -> row.book.block().getParPoints() ? "par" : "absolute"),
        ifReported(
            flag(
                "from_draft",
                "1 if the report was set but not sent, and counted as the round closed.",
                row -> row.member.getFromDraft())),
        Column.text(
            "information",
            "What players saw before reporting: own, or intervals for the others' known intervals"
                + " too.",
            row -> row.book.block().getShowsIntervals() ? "intervals" : "own"));
  }

  private static List<Column<RoundRow>> instructions() {
    return List.of(
        Column.text(
            "description",
            "standard or menu: how the mechanism was described.",
            row -> row.book.block().getMenu() ? "menu" : "standard"),
        Column.text(
            "distribution",
            "disclosed or undisclosed: whether the instructions said how locations are drawn. Empty"
                + " outside an experiment, and under your own instructions unless you set the key.",
            row -> row.book.block().getDistribution()));
  }

  private static Column<RoundRow> flag(String name, String meaning, Predicate<RoundRow> set) {
    return Column.number(name, meaning, row -> Sheet.flag(set.test(row)));
  }

  static String result(long billionths) {
    return decimal(billionths, RESULT_PLACES);
  }

  private static Column<RoundRow> result(
      String name, String meaning, ToLongFunction<RoundRow> billionths) {
    return scaled(name, meaning, RESULT_PLACES, billionths);
  }

  private static Column<RoundRow> whole(
      String name, String meaning, ToLongFunction<RoundRow> value) {
    return scaled(name, meaning, 0, value);
  }

  private static Column<RoundRow> input(
      String name, String meaning, ToLongFunction<RoundRow> millionths) {
    return scaled(name, meaning, INPUT_PLACES, millionths);
  }

  private static Column<RoundRow> scaled(
      String name, String meaning, int places, ToLongFunction<RoundRow> value) {
    return Column.number(name, meaning, row -> decimal(value.applyAsLong(row), places));
  }

  private static Column<RoundRow> ifReported(Column<RoundRow> column) {
    return Column.number(
        column.name(),
        column.meaning(),
        row -> row.member.hasReport() ? column.cell().apply(row) : "");
  }

  private static String decimal(long unscaled, int places) {
    return BigDecimal.valueOf(unscaled, places).stripTrailingZeros().toPlainString();
  }
}
