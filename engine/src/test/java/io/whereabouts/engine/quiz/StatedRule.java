package io.whereabouts.engine.quiz;

import static java.util.Collections.max;
import static java.util.Collections.min;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.v1.Draw;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Tally;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A subject who does just what the instructions say, from the numbers that they are sent. Comments
 * name the messages in the browser app's text/instructions.
 */
final class StatedRule {
  private final Rules rules;
  private final Exact length;
  private final Exact target;
  private final Exact spacing;
  private final List<Exact> grid;

  StatedRule(Rules rules, Draw draw) {
    this.rules = rules;
    length = exact(rules.getLength());
    target = draw.hasPhantom() ? exact(draw.getPhantom()) : length.dividedBy(2);
    spacing = exact(draw.getGrid().getSpacing());
    grid =
        Stream.iterate(
                exact(draw.getGrid().getFirst()),
                point -> draw.hasGrid() && !length.isBelow(point),
                spacing::plus)
            .toList();
  }

  /** Nothing where the words define the facility but give no way to work it out. */
  Optional<Exact> facility(List<Interval> reports) {
    List<Exact> lows = reports.stream().map(report -> report.low().exact()).sorted().toList();
    List<Exact> highs = reports.stream().map(report -> report.high().exact()).sorted().toList();
    List<Exact> votes = votes(reports);
    int count = reports.size();
    return switch (rules.getMechanism()) {
      case "constant" -> Optional.of(target);
      case "minimax-maximum" ->
          Optional.of(min(lows).plus(max(lows)).plus(min(highs)).plus(max(highs)).dividedBy(4));
      case "minimax-average" ->
          Optional.of(votes.get(count / 2))
              .filter(
                  middle ->
                      count % 2 == 1
                          && IntStream.range(1, count)
                              .allMatch(index -> highs.get(index - 1).isBelow(lows.get(index))));
      default ->
          Optional.of(
              switch (rules.getTally()) {
                case TALLY_MEDIAN -> votes.get(count / 2);
                case TALLY_MEAN -> votes.stream().reduce(Exact.ZERO, Exact::plus).dividedBy(count);
                case TALLY_SPLIT_MEDIAN -> halfVotes(reports).get(count);
                case TALLY_PHANTOM, TALLY_PHANTOM_HALF ->
                    max(votes).isBelow(target)
                        ? max(votes)
                        : target.isBelow(min(votes)) ? min(votes) : target;
                default -> throw new AssertionError("No words for " + rules.getMechanism());
              });
    };
  }

  /** menu.pick, for the maker of the first report. */
  Exact pick(List<Interval> reports, BlockRules book, int draw) {
    List<Interval> others = reports.subList(1, reports.size());
    List<Exact> votes = votes(others);
    int count = votes.size();
    boolean unsplit = rules.getTally() == Tally.TALLY_SPLIT_MEDIAN && rules.getPointReports();
    List<Exact> range =
        switch (unsplit ? Tally.TALLY_MEDIAN : rules.getTally()) {
          // menu.median
          case TALLY_MEDIAN ->
              count == 0
                  ? List.of(Exact.ZERO, length)
                  : List.of(
                      votes.get((count - 1) / 2), count == 1 ? length : votes.get((count + 1) / 2));
          // menu.phantom
          case TALLY_PHANTOM, TALLY_PHANTOM_HALF ->
              count == 0
                  ? List.of(Exact.ZERO, length)
                  : List.of(max(votes).min(target), min(votes).max(target));
          // menu.any
          default ->
              Stream.of(Location.ZERO, new Location(length.millionths()))
                  .map(end -> Stream.concat(Stream.of(Interval.point(end)), others.stream()))
                  .map(changed -> book.mechanism().place(book.setting(draw), changed.toList()))
                  .toList();
        };
    return vote(reports.get(0)).max(range.get(0)).min(range.get(1));
  }

  private List<Exact> votes(List<Interval> reports) {
    return reports.stream().map(this::vote).sorted().toList();
  }

  private Exact vote(Interval report) {
    List<Exact> held = held(report);
    // vote.exception and vote.exceptionAtEnd
    if (rules.getMechanism().startsWith("equispaced-")
        && held.size() == 2
        && (!held.get(1).plus(spacing.dividedBy(2)).isBelow(report.high().exact())
            || held.get(1).equals(max(grid)))) {
      return held.get(0);
    }
    // vote.nearest, or vote.middle
    return grid.stream()
        .min(Comparator.comparing(report.midpoint()::distanceTo).thenComparing(point -> point))
        .orElse(report.midpoint());
  }

  /** vote.split */
  private List<Exact> halfVotes(List<Interval> reports) {
    List<Exact> halves = new ArrayList<>();
    for (Interval report : reports) {
      List<Exact> held = held(report);
      boolean shared = reports.stream().map(this::held).filter(held::equals).count() > 1;
      halves.addAll(held.size() == 2 && shared ? held : List.of(vote(report), vote(report)));
    }
    return halves.stream().sorted().toList();
  }

  private List<Exact> held(Interval report) {
    return grid.stream()
        .filter(
            point -> !point.isBelow(report.low().exact()) && !report.high().exact().isBelow(point))
        .toList();
  }

  private static Exact exact(double shown) {
    return Exact.of(BigDecimal.valueOf(shown));
  }
}
