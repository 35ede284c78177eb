package io.whereabouts.analysis.results;

import io.whereabouts.analysis.compare.Comparison;
import io.whereabouts.analysis.compare.Contrast;
import io.whereabouts.analysis.compare.Contrasts;
import io.whereabouts.analysis.compare.Pairing;
import io.whereabouts.analysis.compare.Question;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.Attrition;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.statistics.Estimate;
import io.whereabouts.analysis.statistics.FisherTest;
import io.whereabouts.analysis.statistics.Holm;
import io.whereabouts.analysis.statistics.TwoSamples;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.tables.report.PrintedTable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that the report and the LaTeX files share. */
final class PrintedTables {
  private static final int ARMS_IN_A_TABLE = 4;

  private final Pool pool;
  private final List<Comparison> comparisons;

  PrintedTables(Pool pool, List<Comparison> comparisons) {
    this.pool = pool;
    this.comparisons = comparisons;
  }

  /** One table, or more if there are too many columns for one. */
  List<PrintedTable> means(Sample sample) {
    List<Arm> arms = pool.arms();
    List<PrintedTable> tables = new ArrayList<>();
    for (int from = 0; from < arms.size(); from += ARMS_IN_A_TABLE) {
      List<Arm> some = arms.subList(from, Math.min(arms.size(), from + ARMS_IN_A_TABLE));
      List<List<String>> rows = new ArrayList<>();
      for (Measure measure : Measure.OF_PLAY) {
        rows.add(row(measure.title(), some, arm -> mean(sample.moments(arm, measure).estimate())));
      }
      rows.add(row("Matching groups", some, arm -> sample.means(arm, Measure.HONEST).length));
      tables.add(
          table(
              "Means by treatment and mechanism" + without(sample),
              row("Measure", some, arm -> arm),
              rows,
              "Means of matching groups' means in paid rounds, with standard errors in brackets."));
    }
    return tables;
  }

  /** A table for each contrast that asks this question, and has a group on each side. */
  List<PrintedTable> comparisons(Sample sample, Question question) {
    List<List<Comparison>> tables = new ArrayList<>();
    IdentityHashMap<Contrast, List<Comparison>> byContrast = new IdentityHashMap<>();
    for (Comparison one : comparisons) {
      if (one.sample().isAll() == sample.isAll()
          && one.contrast().question() == question
          && one.samples().canBeTested()) {
        List<Comparison> rows =
            byContrast.computeIfAbsent(one.contrast(), key -> new ArrayList<>());
        if (rows.isEmpty()) {
          tables.add(rows);
        }
        rows.add(one);
      }
    }
    return tables.stream().map(rows -> comparison(sample, rows)).toList();
  }

  /** Who left, by treatment, since attrition that differs can pass for an effect. */
  PrintedTable outcomes() {
    List<String> treatments =
        Stream.concat(
                pool.treatments().stream(),
                Stream.of("").filter(none -> pool.attrition(none).subjects() > 0))
            .toList();
    List<Attrition> counts = treatments.stream().map(pool::attrition).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("all", counts, Attrition::subjects));
    rows.add(row("got into a matching group", counts, Attrition::played));
    Stream.concat(ExperimentDesign.outcomes().stream().map(ExperimentDesign::word), Stream.of(""))
        .filter(outcome -> counts.stream().anyMatch(count -> count.endedAs(outcome) > 0))
        .forEach(
            outcome ->
                rows.add(
                    row(
                        outcome.isEmpty() ? "not yet ended" : outcome.replace('_', ' '),
                        counts,
                        count -> count.endedAs(outcome))));
    return table(
        "How subjects ended",
        row("Subjects", treatments, name -> name.isEmpty() ? "not assigned" : name),
        rows,
        "Counts of subjects, by the treatment that they were assigned on consenting.");
  }

  /** Nothing if fewer than two treatments have had a subject. */
  List<PrintedTable> lossesBeforePlay() {
    List<List<String>> pairs = new ArrayList<>();
    Contrasts.forEachPair(
        pool.treatments().stream().filter(name -> pool.attrition(name).subjects() > 0).toList(),
        (a, b) -> pairs.add(List.of(a, b)));
    double[] p =
        pairs.stream()
            .mapToDouble(pair -> fisher(pool.attrition(pair.get(0)), pool.attrition(pair.get(1))))
            .toArray();
    double[] holm = Holm.corrected(p);
    List<List<String>> rows =
        IntStream.range(0, p.length)
            .mapToObj(
                index ->
                    List.of(
                        String.join(" against ", pairs.get(index)),
                        lost(pool.attrition(pairs.get(index).get(0))),
                        lost(pool.attrition(pairs.get(index).get(1))),
                        Numbers.p(p[index]),
                        Numbers.p(holm[index])))
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            table(
                "Subjects who were assigned but never played",
                List.of("Treatments", "First", "Second", "p", "Holm p"),
                rows,
                "Fisher's exact test, two-sided. It takes subjects as independent, which overstates"
                    + " the evidence where several were sent away together."));
  }

  private PrintedTable comparison(Sample sample, List<Comparison> rows) {
    Contrast contrast = rows.get(0).contrast();
    boolean paired = contrast.pairing() != Pairing.NONE;
    return table(
        switch (contrast.question()) {
              case FIRST_BLOCK -> "First paid block only: ";
              case ORDER -> "Order of play: ";
              case ATTRITION -> "Attrition: ";
              default -> "";
            }
            + contrast.title()
            + without(sample),
        List.of(
            "Measure",
            "n",
            contrast.a().name(),
            contrast.b().name(),
            "Difference",
            "95% interval",
            "p",
            "Rank p",
            "Holm p"),
        rows.stream().map(one -> line(one, paired)).toList(),
        (paired
                ? "n counts pairs of matching groups' means. Paired t interval. p: sign flips."
                    + " Rank p: Wilcoxon's signed ranks."
                : "n counts matching groups. Welch's t interval. p: permutation of the groups'"
                    + " means. Rank p: Mann and Whitney.")
            + " Both are two-sided and "
            + (rows.stream().allMatch(one -> one.samples().testOfMeans().isExact())
                ? "exact."
                : "sampled where there are over a million arrangements.")
            + " Holm p corrects p for "
            + rows.get(0).familySize()
            + " tests: every measure in every table of this kind.");
  }

  private PrintedTable table(
      String caption, List<String> headings, List<List<String>> rows, String note) {
    return new PrintedTable(
        caption,
        headings,
        rows,
        note + (pool.includesBots() ? " Bots are included: this is not human data." : ""));
  }

  private static List<String> line(Comparison one, boolean paired) {
    TwoSamples samples = one.samples();
    return List.of(
        one.measure().title(),
        samples.a().count() + (paired ? "" : ", " + samples.b().count()),
        Numbers.brief(samples.a().mean()),
        Numbers.brief(samples.b().mean()),
        Numbers.brief(samples.difference().value()),
        Numbers.interval(samples.difference()),
        Numbers.p(one.pOfMeans()),
        Numbers.p(one.pOfRanks()),
        Numbers.p(one.holm()));
  }

  private static String mean(Estimate mean) {
    return Numbers.brief(mean.value())
        + (Double.isNaN(mean.standardError())
            ? ""
            : " (" + Numbers.brief(mean.standardError()) + ")");
  }

  private static double fisher(Attrition a, Attrition b) {
    return FisherTest.p(a.played(), a.subjects(), b.played(), b.subjects());
  }

  private static String lost(Attrition counts) {
    return (counts.subjects() - counts.played()) + " of " + counts.subjects();
  }

  private static String without(Sample sample) {
    return sample.isAll() ? "" : ", without stand-ins";
  }

  private static <T> List<String> row(String first, List<T> items, Function<T, Object> cell) {
    return Stream.concat(Stream.of(first), items.stream().map(cell).map(Object::toString)).toList();
  }
}
