package io.whereabouts.analysis.results;

import io.whereabouts.analysis.compare.Comparison;
import io.whereabouts.analysis.compare.Question;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.tables.report.PrintedTable;
import io.whereabouts.tables.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out report.html. */
final class ResultsPage {
  private static final List<Question> MAIN_QUESTIONS =
      List.of(Question.TREATMENTS, Question.MECHANISMS);

  private final Pool pool;
  private final List<Comparison> comparisons;
  private final PrintedTables tables;
  private final Figures figures;
  private final Report report;

  ResultsPage(Pool pool, List<Comparison> comparisons, PrintedTables tables) {
    this.comparisons = comparisons;
    this.pool = pool;
    this.tables = tables;
    figures = new Figures(pool);
    List<String> codes = pool.sessions().stream().map(one -> one.tables().code()).toList();
    report =
        new Report(
            "%s (%s)"
                .formatted(
                    pool.title().isBlank() ? "Results" : pool.title(),
                    codes.size() == 1 ? codes.get(0) : codes.size() + " sessions"));
  }

  /** Call it once. */
  byte[] bytes(List<String> cautions) {
    cautions.forEach(report::warning);
    if (!pool.hasReports()) {
      report.paragraph("No paid round has been scored yet.").section("Attrition");
      tables.outcomes().addTo(report);
      return report.bytes();
    }
    overview();
    brief();
    means();
    comparisons(
        "Treatments compared",
        "A difference is the first treatment's mean less the second's.",
        Question.TREATMENTS,
        Question.TREATMENTS_BY_MECHANISM);
    comparisons(
        "Mechanisms compared",
        "The same subjects played both, so each matching group is set against itself.",
        Question.MECHANISMS,
        Question.MECHANISMS_BY_TREATMENT);
    report
        .section("Over rounds")
        .paragraph(
            "Each point is the mean of the groups' means in that round. Rounds are counted from a"
                + " group's first paid one under the mechanism, whenever that came.")
        .charts(3, figures.measures().stream().map(figures::overRounds));
    comparisons(
        "Order effects",
        "Groups that played a mechanism first are set against those that played it later. Then the"
            + " mechanisms are compared in first blocks alone, which no order can have touched.",
        Question.ORDER,
        Question.FIRST_BLOCK);
    attrition();
    Methods.addTo(report);
    return report.bytes();
  }

  private void overview() {
    List<MatchingGroup> groups = pool.all().groups();
    report
        .paragraph(
            "Subjects: %d. Matching groups: %d. Reports in paid rounds: %d. Each matching group is one observation.%s"
                .formatted(
                    groups.stream().mapToInt(MatchingGroup::subjects).sum(),
                    groups.size(),
                    groups.stream().mapToLong(group -> group.totals().count(Measure.HONEST)).sum(),
                    pool.includesBots() ? "" : " Bots and rehearsals are left out."))
        .table(
            Stream.concat(
                    Stream.of("Session"),
                    pool.treatments().stream().map(name -> "Groups in " + name))
                .toList(),
            pool.sessions().stream().map(session -> groupsIn(session.tables().code())))
        .folded(
            "Every matching group",
            part ->
                part.table(
                    List.of("Group", "Treatment", "Order", "Subjects", "Reports", "Stand-in"),
                    groups.stream()
                        .map(
                            group ->
                                List.of(
                                    group.id(),
                                    group.treatment(),
                                    String.join(", ", group.mechanisms()),
                                    group.subjects(),
                                    group.totals().count(Measure.HONEST),
                                    group.hadStandIn() ? "yes" : "no"))));
  }

  private List<Object> groupsIn(String session) {
    return Stream.<Object>concat(
            Stream.of(session),
            pool.treatments().stream()
                .map(
                    name ->
                        pool.all().of(name).stream()
                            .filter(group -> group.session().equals(session))
                            .count()))
        .toList();
  }

  /** A line for each test of the main questions, so that no significant result stands alone. */
  private void brief() {
    Map<List<Object>, List<Comparison>> lines = new LinkedHashMap<>();
    comparisons.stream()
        .filter(one -> MAIN_QUESTIONS.contains(one.contrast().question()))
        .filter(one -> one.samples().canBeTested())
        .forEach(
            one ->
                lines
                    .computeIfAbsent(
                        List.of(
                            one.contrast().title(),
                            one.sample().isAll() ? "all" : "without stand-ins"),
                        key -> new ArrayList<>())
                    .add(one));
    if (lines.isEmpty()) {
      return;
    }
    report
        .section("In brief")
        .table(
            List.of("Comparison", "Groups", "Measures that differ, at Holm p < 0.05"),
            lines.entrySet().stream()
                .map(
                    line ->
                        List.of(
                            line.getKey().get(0), line.getKey().get(1), found(line.getValue()))))
        .note("Finding no difference does not show that there is none: see the intervals below.");
  }

  private static String found(List<Comparison> measures) {
    String found =
        measures.stream()
            .filter(one -> one.holm() < 0.05)
            .map(
                one ->
                    "%s (%s against %s)"
                        .formatted(
                            one.measure().title(),
                            Numbers.brief(one.samples().a().mean()),
                            Numbers.brief(one.samples().b().mean())))
            .collect(Collectors.joining("; "));
    return found.isEmpty() ? "None of " + measures.size() : found;
  }

  private void means() {
    report
        .section("Means")
        .paragraph("Each grey dot is a matching group. Blue is their mean, with its 95% interval.")
        .charts(3, figures.measures().stream().map(figures::means));
    for (Sample sample : pool.samples()) {
      tables.means(sample).forEach(this::show);
    }
  }

  /** The first question's tables are shown, and the second's folded away. */
  private void comparisons(String heading, String introduction, Question main, Question further) {
    List<PrintedTable> shown = ofEverySample(main);
    List<PrintedTable> folded = ofEverySample(further);
    if (shown.isEmpty() && folded.isEmpty()) {
      return;
    }
    report.section(heading).paragraph(introduction);
    shown.forEach(main == Question.ORDER ? this::fold : this::show);
    folded.forEach(this::fold);
  }

  private void attrition() {
    report.section("Attrition");
    show(tables.outcomes());
    tables.lossesBeforePlay().forEach(this::show);
    ofEverySample(Question.ATTRITION).forEach(this::show);
  }

  private List<PrintedTable> ofEverySample(Question question) {
    return pool.samples().stream()
        .flatMap(sample -> tables.comparisons(sample, question).stream())
        .toList();
  }

  private void show(PrintedTable table) {
    table.addTo(report.subsection(table.caption()));
  }

  private void fold(PrintedTable table) {
    report.folded(table.caption(), table::addTo);
  }
}
