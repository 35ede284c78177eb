package io.whereabouts.analysis.export;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.tables.report.IntervalChart;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tables.report.Report;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page that compares an experiment's treatments. */
final class TreatmentReport {
  private static final int FEW = 6;

  private record Measure(String name, ToDoubleFunction<RoundRow> of) {}

  /** A treatment, or with a block above 0 one block of it. */
  private record Arm(String treatment, int block) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("Honest reports, %", row -> row.book().isHonest(row.member()) ? 100 : 0),
          new Measure("Regret", row -> row.member().getRegret() / 1e9),
          new Measure("Excess in average cost", row -> row.group().getAverage().getExcess() / 1e9));

  private final SessionHistory history;
  private final Occupant counted;

  /** By matching group, the sum of each measure and then the count. */
  private final Map<Arm, Map<Integer, double[]>> sums = new HashMap<>();

  private TreatmentReport(SessionHistory history) {
    this.history = history;
    boolean rehearsal =
        history.participants.stream()
            .noneMatch(player -> player.seat.occupant() == Occupant.OCCUPANT_HUMAN);
    counted = rehearsal ? Occupant.OCCUPANT_REMOTE_BOT : Occupant.OCCUPANT_HUMAN;
    history.forEachRound(
        row -> {
          if (row.player().seat.occupant() == counted
              && !row.player().seat.isRehearsal()
              && row.member().hasReport()
              && !row.book().block().getPractice()) {
            Stream.of(0, row.book().rules().getBlock())
                .forEach(block -> add(new Arm(row.player().treatment, block), row));
          }
        });
  }

  static Report of(SessionHistory history) {
    return new TreatmentReport(history).report();
  }

  private void add(Arm arm, RoundRow row) {
    double[] sum =
        sums.computeIfAbsent(arm, unused -> new TreeMap<>())
            .computeIfAbsent(row.player().seat.cohort(), unused -> new double[MEASURES.size() + 1]);
    Arrays.setAll(
        sum,
        index ->
            sum[index] + (index < MEASURES.size() ? MEASURES.get(index).of.applyAsDouble(row) : 1));
  }

  private Report report() {
    Report report =
        new Report(
            (history.created.getPlan().getTitle() + " (" + history.created.getCode() + ")")
                .strip());
    if (history.isPartial()) {
      report.warning("PARTIAL: " + history.damage + " Nothing from there on is counted.");
    }
    warnOfRehearsals(report);
    List<Arm> treatments =
        history.experiment.getTreatmentsList().stream()
            .map(treatment -> new Arm(treatment.getName(), 0))
            .filter(sums::containsKey)
            .toList();
    if (treatments.isEmpty()) {
      return outcomes(report.paragraph("No paid round has been scored yet."));
    }
    report
        .paragraph(
            counted == Occupant.OCCUPANT_HUMAN
                ? "These figures are for people's reports in paid rounds. Bots, rehearsals,"
                    + " practice and missed rounds are left out."
                : "Every subject here is a bot. None of this is human data.")
        .paragraph(
            "Members of a matching group influence each other, so each group's mean counts as one"
                + " observation. Intervals are 95% t intervals over those means. There is none with"
                + " fewer than two groups, or where the groups do not differ at all.");
    treatments.stream()
        .filter(arm -> groups(arm) < FEW)
        .forEach(
            arm ->
                report.warning(
                    "Too few independent groups: %s has %d. With fewer than %d, do not rely on an interval or draw a conclusion."
                        .formatted(arm.treatment, groups(arm), FEW)));
    report
        .section("Treatments")
        .charts(
            3, IntStream.range(0, MEASURES.size()).mapToObj(measure -> chart(treatments, measure)));
    table(
        report,
        "Treatment",
        treatments.stream()
            .map(arm -> row(arm.treatment, groups(arm), measure -> clusters(arm, measure).mean())));
    if (treatments.size() > 1) {
      Arm base = treatments.get(0);
      report
          .section("Differences")
          .paragraph(
              "Welch intervals, each on its own: they do not allow for the number of comparisons.");
      table(
          report,
          "Difference",
          treatments.stream()
              .skip(1)
              .map(
                  arm ->
                      row(
                          arm.treatment + " − " + base.treatment,
                          groups(arm) + " and " + groups(base),
                          measure -> clusters(arm, measure).minus(clusters(base, measure)))));
    }
    treatments.forEach(arm -> blocks(report, arm));
    return outcomes(report);
  }

  private void warnOfRehearsals(Report report) {
    Map<Boolean, Set<Integer>> groups =
        history.participants.stream()
            .filter(player -> player.isSubject() && player.seat.cohort() > 0)
            .collect(
                Collectors.partitioningBy(
                    player -> player.seat.isRehearsal(),
                    Collectors.mapping(
                        player -> player.seat.cohort(), Collectors.toCollection(TreeSet::new))));
    requireNonNull(groups.get(true)).stream()
        .filter(requireNonNull(groups.get(false))::contains)
        .forEach(
            group ->
                report.warning(
                    "Matching group "
                        + group
                        + " had a rehearsal seat beside real subjects. Their reports count, and its"
                        + " reports do not."));
  }

  private void blocks(Report report, Arm treatment) {
    List<Arm> blocks =
        sums.keySet().stream()
            .filter(arm -> arm.treatment.equals(treatment.treatment) && arm.block > 0)
            .sorted(Comparator.comparingInt(Arm::block))
            .toList();
    if (blocks.size() < 2) {
      return;
    }
    Arm base = blocks.get(0);
    report
        .section("Blocks of " + treatment.treatment)
        .paragraph("Differences are taken within each matching group that played both blocks.");
    table(
        report,
        "Block",
        Stream.concat(
            blocks.stream()
                .map(
                    arm ->
                        row(
                            "block " + arm.block,
                            groups(arm),
                            measure -> clusters(arm, measure).mean())),
            blocks.stream()
                .skip(1)
                .filter(arm -> !shared(arm, base).isEmpty())
                .map(
                    arm ->
                        row(
                            "block " + arm.block + " − block " + base.block,
                            shared(arm, base).size(),
                            measure ->
                                new GroupMeans(
                                        shared(arm, base).stream()
                                            .map(
                                                group ->
                                                    mean(arm, group, measure)
                                                        - mean(base, group, measure))
                                            .toList())
                                    .mean()))));
  }

  /** Who left, by treatment, since attrition that differs can pass for an effect. */
  private Report outcomes(Report report) {
    Map<String, List<Outcome>> byTreatment =
        history.participants.stream()
            .filter(player -> player.isSubject() && !player.seat.isRehearsal())
            .collect(
                Collectors.groupingBy(
                    subject -> subject.treatment,
                    TreeMap::new,
                    Collectors.mapping(
                        subject -> subject.receipt.getOutcome(), Collectors.toList())));
    return report
        .section("How subjects ended")
        .table(
            Stream.concat(
                    Stream.of("Treatment", "all"),
                    ExperimentDesign.outcomes().stream()
                        .map(outcome -> ExperimentDesign.word(outcome).replace('_', ' ')))
                .toList(),
            byTreatment.entrySet().stream()
                .map(
                    arm ->
                        Stream.<Object>concat(
                                Stream.of(
                                    arm.getKey().isEmpty() ? "not assigned" : arm.getKey(),
                                    arm.getValue().size()),
                                ExperimentDesign.outcomes().stream()
                                    .map(outcome -> Collections.frequency(arm.getValue(), outcome)))
                            .toList()));
  }

  private Markup chart(List<Arm> arms, int measure) {
    return IntervalChart.draw(
        MEASURES.get(measure).name,
        arms.stream()
            .map(
                arm -> {
                  GroupMeans.Estimate mean = clusters(arm, measure).mean();
                  return new IntervalChart.Estimate(
                      arm.treatment,
                      mean.value(),
                      mean.value() - mean.margin().orElse(0),
                      mean.value() + mean.margin().orElse(0));
                })
            .toList());
  }

  private static void table(Report report, String what, Stream<List<Object>> rows) {
    report.table(
        Stream.concat(Stream.of(what, "Matching groups"), MEASURES.stream().map(Measure::name))
            .toList(),
        rows);
  }

  private static List<Object> row(
      String name, Object groups, IntFunction<GroupMeans.Estimate> estimate) {
    return Stream.<Object>concat(
            Stream.of(name, groups),
            IntStream.range(0, MEASURES.size())
                .mapToObj(estimate)
                .map(
                    one ->
                        Markup.brief(one.value())
                            + (one.margin().isEmpty()
                                ? " (no interval)"
                                : " ("
                                    + Markup.brief(one.value() - one.margin().getAsDouble())
                                    + " to "
                                    + Markup.brief(one.value() + one.margin().getAsDouble())
                                    + ")")))
        .toList();
  }

  private Map<Integer, double[]> byGroup(Arm arm) {
    return requireNonNull(sums.get(arm));
  }

  private int groups(Arm arm) {
    return byGroup(arm).size();
  }

  private List<Integer> shared(Arm one, Arm other) {
    return byGroup(one).keySet().stream().filter(byGroup(other)::containsKey).toList();
  }

  private double mean(Arm arm, int group, int measure) {
    double[] sum = requireNonNull(byGroup(arm).get(group));
    return sum[measure] / sum[MEASURES.size()];
  }

  private GroupMeans clusters(Arm arm, int measure) {
    return new GroupMeans(
        byGroup(arm).keySet().stream().map(group -> mean(arm, group, measure)).toList());
  }
}
