package io.whereabouts.analysis.text;

import io.whereabouts.rules.audit.Lie;
import io.whereabouts.rules.audit.WorstCase;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.tables.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Phrases that several commands share. */
public final class Phrases {
  private Phrases() {}

  /** Such as "snapped-median, length 100, delta 10, spacing 2.5". */
  public static String rules(Mechanism mechanism, Setting setting) {
    return mechanism.name()
        + ", length "
        + setting.street().length()
        + ", delta "
        + setting.street().delta()
        + new TreeMap<>(setting.parameters())
            .entrySet().stream()
                .map(one -> ", " + one.getKey() + " " + one.getValue())
                .collect(Collectors.joining());
  }

  /** The refusal of a name. */
  public static String noSuchMechanism(String name, Mechanisms mechanisms) {
    return "There is no mechanism "
        + Spelling.quote(name)
        + ". "
        + Spelling.suggest(name, mechanisms.names())
        + " A jar of your own is given with --plugins.";
  }

  /** A lie, as a story. */
  public static String story(Lie lie) {
    String where =
        lie.location().map(location -> ", and is really at " + brief(location.exact())).orElse("");
    return "Player %d knows %s%s. %sHonesty puts the facility at %s. Reporting %s moves it to %s, and their %s falls from %s to %s."
        .formatted(
            lie.seat() + 1,
            interval(lie.known()),
            where,
            lie.others().isEmpty() ? "" : "The others report " + camps(lie.others()) + ". ",
            brief(lie.honestFacility()),
            interval(lie.report()),
            brief(lie.facility()),
            lie.location().isPresent() ? "cost" : "max regret",
            brief(lie.honestLoss()),
            brief(lie.loss()));
  }

  /** A worst case, as a story. */
  public static String story(WorstCase worst) {
    return "The players honestly report %s. The facility goes to %s, and the minimax location is %s."
        .formatted(
            camps(worst.intervals()), brief(worst.facility()), brief(worst.minimaxLocation()));
  }

  /** A lottery's worst case on average, with the facility on each draw, as a story. */
  public static String storyOfMean(WorstCase worst, List<Exact> facilities) {
    return "The players honestly report %s. Draw by draw the facility goes to %s, and the minimax location is %s."
        .formatted(
            camps(worst.intervals()),
            facilities.stream().map(Phrases::brief).collect(Collectors.joining(", ")),
            brief(worst.minimaxLocation()));
  }

  /** A result to six decimal places. */
  public static String brief(Exact value) {
    return value.rounded(6).stripTrailingZeros().toPlainString();
  }

  private static String camps(List<Interval> intervals) {
    List<String> camps =
        intervals.stream()
            .collect(
                Collectors.groupingBy(
                    Function.identity(), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                camp ->
                    interval(camp.getKey())
                        + (camp.getValue() > 1 ? " (" + camp.getValue() + " of them)" : ""))
            .toList();
    int last = camps.size() - 1;
    return last == 0
        ? camps.get(0)
        : String.join(", ", camps.subList(0, last)) + " and " + camps.get(last);
  }

  private static String interval(Interval interval) {
    return interval.low().equals(interval.high())
        ? "the point " + interval.low()
        : interval.toString();
  }
}
