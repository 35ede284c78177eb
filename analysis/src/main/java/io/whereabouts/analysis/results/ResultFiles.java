package io.whereabouts.analysis.results;

import io.whereabouts.analysis.compare.Comparison;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.statistics.Moments;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.tables.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The CSV files that hold results, as opposed to the pooled data. */
final class ResultFiles {
  private static final String SAMPLE = "all, or without_stand_ins if any group had one.";
  private static final String BOTS = "1 if bots and rehearsals are counted: it is not human data.";
  private static final String MECHANISM = "The mechanism. Empty for all paid rounds.";

  /** Over all rounds if the round is 0. */
  private record Mean(Sample sample, Arm arm, Measure measure, int round, Moments groups) {}

  private record GroupRow(MatchingGroup group, String mechanism) {}

  private final Pool pool;

  ResultFiles(Pool pool) {
    this.pool = pool;
  }

  List<DataFile<?>> all(List<Comparison> comparisons) {
    return List.of(comparisons(comparisons), means(), groups(), attrition());
  }

  private DataFile<Comparison> comparisons(List<Comparison> comparisons) {
    return new DataFile<>(
        "comparisons.csv",
        List.of(
            Column.text(
                "question",
                "treatments, treatments_by_mechanism, mechanisms, mechanisms_by_treatment,"
                    + " first_block, order or attrition.",
                row -> row.contrast().question().word()),
            Column.text(
                "test",
                "independent_splits, sign_flips_common_deals or sign_flips_within_subjects.",
                row -> row.contrast().pairing().word()),
            Column.text("sample", SAMPLE, row -> row.sample().name()),
            Column.text("measure", "A column of groups.csv.", row -> row.measure().word()),
            Column.text(
                "a",
                "The first side: a treatment, a mechanism or, for order, first.",
                row -> row.contrast().a().name()),
            Column.text("b", "The second side.", row -> row.contrast().b().name()),
            Column.text(
                "treatment",
                "The treatment that both sides are from, if there is one.",
                row -> row.contrast().treatment()),
            Column.text(
                "mechanism", "The same for a mechanism.", row -> row.contrast().mechanism()),
            number(
                "n_a",
                "The matching groups of a that have the measure. Under sign flips, the pairs.",
                row -> row.samples().a().count()),
            number("n_b", "The same for b.", row -> row.samples().b().count()),
            number("mean_a", "The mean of those groups' means.", row -> row.samples().a().mean()),
            number("mean_b", "The same for b.", row -> row.samples().b().mean()),
            number("difference", "mean_a − mean_b.", row -> row.samples().difference().value()),
            number(
                "ci_low",
                "The lower end of its 95% t interval: Welch's, or the paired one.",
                row -> row.samples().difference().low()),
            number("ci_high", "The upper end.", row -> row.samples().difference().high()),
            number(
                "effect_size",
                "The difference, in pooled standard deviations of the groups' means.",
                row -> row.samples().effectSize()),
            number(
                "p_permutation",
                "The two-sided permutation test of the difference.",
                Comparison::pOfMeans),
            Column.text(
                "p_method",
                "exact, or sampled beyond a million arrangements.",
                row ->
                    !row.samples().canBeTested()
                        ? ""
                        : row.samples().testOfMeans().isExact() ? "exact" : "sampled"),
            number(
                "p_rank",
                "Mann and Whitney's test or, under sign flips, Wilcoxon's. Two-sided.",
                Comparison::pOfRanks),
            number(
                "p_holm",
                "p_permutation, with Holm's correction for all rows of the same question, test and"
                    + " sample.",
                Comparison::holm),
            number("p_rank_holm", "The same for p_rank.", Comparison::holmOfRanks),
            number(
                "p_holm_measure",
                "As p_holm, but for the rows of this measure alone. Use it for a measure that you"
                    + " named in advance.",
                Comparison::holmInMeasure),
            bots()),
        comparisons::forEach);
  }

  private DataFile<Mean> means() {
    return new DataFile<>(
        "means.csv",
        List.of(
            Column.text("sample", SAMPLE, row -> row.sample.name()),
            Column.text("measure", "A column of groups.csv.", row -> row.measure.word()),
            Column.text("treatment", "The treatment.", row -> row.arm.treatment()),
            Column.text("mechanism", MECHANISM, row -> row.arm.mechanism()),
            number(
                "round",
                "The paid round under that mechanism, from 1. Empty for all of them.",
                row -> row.round == 0 ? Double.NaN : row.round),
            number("n", "The matching groups that have the measure.", row -> row.groups.count()),
            number("mean", "The mean of their means.", row -> row.groups.mean()),
            number("sd", "The standard deviation of their means.", row -> row.groups.deviation()),
            number(
                "ci_low", "The lower end of a 95% t interval.", row -> row.groups.estimate().low()),
            number("ci_high", "The upper end.", row -> row.groups.estimate().high()),
            bots()),
        out -> pool.samples().forEach(sample -> forEachMean(sample, out)));
  }

  private void forEachMean(Sample sample, Consumer<Mean> out) {
    List<Arm> arms = pool.armsAndWholes();
    for (Measure measure : Measure.OF_PLAY) {
      for (Arm arm : arms) {
        out.accept(new Mean(sample, arm, measure, 0, sample.moments(arm, measure)));
        sample
            .curves()
            .of(arm, measure)
            .forEach((round, groups) -> out.accept(new Mean(sample, arm, measure, round, groups)));
      }
    }
  }

  private DataFile<GroupRow> groups() {
    List<Column<GroupRow>> columns =
        new ArrayList<>(
            List.of(
                Column.text("cluster", PooledFiles.CLUSTER, row -> row.group.id()),
                Column.text("session", "The session's code.", row -> row.group.session()),
                number("matching_group", "Its number there.", row -> row.group.number()),
                Column.text("treatment", "The treatment.", row -> row.group.treatment()),
                Column.text("mechanism", MECHANISM, GroupRow::mechanism),
                Column.text(
                    "first_mechanism",
                    "That of its first paid block.",
                    row -> row.group.mechanisms().get(0)),
                Column.text(
                    "deals",
                    "Under common deals, groups with the same name here were dealt alike.",
                    row -> row.group.deals()),
                number("had_stand_in", PooledFiles.STAND_IN, row -> row.group.hadStandIn() ? 1 : 0),
                number("subjects", "How many subjects are counted.", row -> row.group.subjects()),
                number(
                    "reports",
                    "How many of their reports.",
                    row -> row.group.under(row.mechanism).count(Measure.HONEST))));
    for (Measure measure : Measure.values()) {
      columns.add(
          number(
              measure.word(),
              measure.meaning(),
              row -> row.group.under(row.mechanism).mean(measure)));
    }
    columns.add(bots());
    return new DataFile<>(
        "groups.csv",
        columns,
        out ->
            pool.all().groups().stream()
                .flatMap(
                    group ->
                        Stream.concat(Stream.of(""), group.mechanisms().stream())
                            .map(mechanism -> new GroupRow(group, mechanism)))
                .forEach(out));
  }

  private DataFile<String> attrition() {
    List<Column<String>> columns =
        new ArrayList<>(
            List.of(
                Column.text(
                    "treatment", "The treatment. Empty for those who got none.", row -> row),
                number(
                    "subjects", "How many were assigned.", row -> pool.attrition(row).subjects()),
                number(
                    "played",
                    "How many got into a matching group.",
                    row -> pool.attrition(row).played())));
    ExperimentDesign.outcomes().stream()
        .map(ExperimentDesign::word)
        .forEach(
            outcome ->
                columns.add(
                    number(
                        outcome,
                        "How many had this outcome.",
                        row -> pool.attrition(row).endedAs(outcome))));
    columns.add(bots());
    return new DataFile<>(
        "attrition.csv",
        columns,
        out -> Stream.concat(pool.treatments().stream(), Stream.of("")).forEach(out));
  }

  private <R> Column<R> bots() {
    return number("includes_bots", BOTS, row -> pool.includesBots() ? 1 : 0);
  }

  private static <R> Column<R> number(String name, String meaning, ToDoubleFunction<R> value) {
    return Column.number(name, meaning, row -> Numbers.forData(value.applyAsDouble(row)));
  }
}
