package io.whereabouts.analysis.study;

import static io.whereabouts.rules.mechanism.Objective.AVERAGE;
import static io.whereabouts.rules.mechanism.Objective.MAXIMUM;

import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.tables.report.Markup;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks each of the paper's results against the measurements. */
final class Findings {
  private final Measurements measurements;

  private Findings(Measurements measurements) {
    this.measurements = measurements;
  }

  static List<Finding> of(Measurements measurements) {
    Findings findings = new Findings(measurements);
    return List.of(
        findings.guarantee("Theorem 6", "equispaced-median", AVERAGE, "3δ/4"),
        findings.nearlyTight(),
        findings.guarantee("Theorem 10", "equispaced-phantom-half", MAXIMUM, "B/4 + 3δ/8"),
        findings.onlyConstant(),
        findings.onto(),
        findings.fineGrid(),
        findings.floor(),
        findings.uneven());
  }

  private Finding guarantee(String source, String name, Objective objective, String bound) {
    List<Measurement> covered =
        measurements.of(measurements.named(name)).stream()
            .filter(one -> one.upperBound(objective).isPresent())
            .toList();
    long lies = covered.stream().filter(one -> !one.noLieFound()).count();
    Exact closest =
        covered.stream()
            .map(one -> one.worst(objective).dividedBy(one.upperBound(objective).orElseThrow()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return new Finding(
        source,
        "Under %s honesty is minimax dominant, and excess in %s cost is at most %s."
            .formatted(name, objective.word(), bound),
        lies == 0 && !Exact.of(1).isBelow(closest),
        "A lie was found in %d of %d settings. The worst excess found is %s%% of the bound."
            .formatted(lies, covered.size(), Markup.brief(100 * closest.toDouble())));
  }

  private Finding nearlyTight() {
    Measurement large =
        measurements.at(measurements.named("equispaced-median"), Measurements.MOST_PLAYERS);
    return new Finding(
        "Theorem 6",
        "Its bound is nearly reached: with many players the excess passes 0.7δ.",
        large.delta().times(Exact.of("0.7")).isBelow(large.worst(AVERAGE)),
        "With %d players it is %s. %s"
            .formatted(
                large.players(), inDeltas(large), Phrases.story(large.audit().worstCase(AVERAGE))));
  }

  private Finding onlyConstant() {
    List<String> unbeaten =
        measurements.mechanisms.all().stream()
            .filter(Mechanisms.builtIn().all()::contains)
            .filter(
                mechanism ->
                    measurements.of(mechanism).stream()
                        .allMatch(one -> one.audit().lieAgainstVeryWeakDominance().isEmpty()))
            .map(Mechanism::name)
            .toList();
    Measurement constant = measurements.at(measurements.named("constant"), Measurements.PLAYERS);
    return new Finding(
        "Theorems 3 and 9",
        "Very weak dominance costs an excess of B/2 under either objective.",
        unbeaten.equals(List.of("constant"))
            && Stream.of(Objective.values())
                .allMatch(
                    objective -> constant.worst(objective).equals(constant.length().dividedBy(2))),
        "Of the built-in mechanisms, no lie that lowers a cost was found only for: %s. At B = %s, constant reaches an excess of %s in average cost and %s in maximum cost."
            .formatted(
                String.join(", ", unbeaten),
                constant.length(),
                constant.worst(AVERAGE),
                constant.worst(MAXIMUM)));
  }

  private Finding onto() {
    Measurement median = measurements.at(measurements.named("midpoint-median"), 3);
    List<Location> places =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(step -> new Location(median.length().millionths() * step / 1000))
            .toList();
    long reached =
        places.stream()
            .filter(
                place ->
                    median
                        .mechanism()
                        .place(median.setting(), Collections.nCopies(3, Interval.point(place)))
                        .equals(place.exact()))
            .count();
    return new Finding(
        "Theorem 4",
        "An anonymous mechanism that is onto cannot be minimax dominant.",
        reached == places.size() && !median.noLieFound(),
        "midpoint-median reached %d of %d places tried. %s"
            .formatted(reached, places.size(), lie(median)));
  }

  private Finding fineGrid() {
    Measurement fine = measurements.fineGrid();
    return new Finding(
        "Lemma 7",
        "A grid as fine as δ/4 cannot be honest.",
        !fine.noLieFound(),
        Phrases.rules(fine.mechanism(), fine.setting()) + ": " + lie(fine));
  }

  private Finding floor() {
    List<Measurement> grids =
        Stream.of("equispaced-median", "snapped-median", "equispaced-phantom-half")
            .map(name -> measurements.at(measurements.named(name), Measurements.MOST_PLAYERS))
            .toList();
    return new Finding(
        "Theorem 8",
        "An honest mechanism with a finite range has a worst excess in average cost of at least"
            + " δ/2.",
        grids.stream().noneMatch(one -> one.worst(AVERAGE).isBelow(one.delta().dividedBy(2))),
        grids.stream()
            .map(one -> one.mechanism().name() + " " + inDeltas(one))
            .collect(
                Collectors.joining(", ", "With " + Measurements.MOST_PLAYERS + " players: ", ".")));
  }

  private Finding uneven() {
    Measurement paper = measurements.uneven("equispaced-median");
    Measurement snapped = measurements.uneven("snapped-median");
    Exact bound = paper.delta().times(3).dividedBy(4);
    return new Finding(
        "Correction to Theorem 6",
        "The bound can fail when δ/2 does not divide B. snapped-median keeps it.",
        bound.isBelow(paper.worst(AVERAGE))
            && !bound.isBelow(snapped.worst(AVERAGE))
            && snapped.noLieFound(),
        "At B = %s and δ = %s the bound is %s, and equispaced-median reaches %s. %s The worst found for snapped-median is %s."
            .formatted(
                paper.length(),
                paper.delta(),
                bound,
                Markup.brief(paper.worst(AVERAGE).toDouble()),
                Phrases.story(paper.audit().worstCase(AVERAGE)),
                Markup.brief(snapped.worst(AVERAGE).toDouble())));
  }

  private static String lie(Measurement one) {
    return one.audit().lieAgainstMinimaxDominance().map(Phrases::story).orElse("No lie was found.");
  }

  private static String inDeltas(Measurement one) {
    return Markup.brief(one.worst(AVERAGE).dividedBy(one.delta()).toDouble()) + "δ";
  }
}
