package io.whereabouts.cli.researcher;

import io.whereabouts.analysis.compare.Contrast;
import io.whereabouts.analysis.compare.Pairing;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.power.Behaviour;
import io.whereabouts.analysis.power.Difference;
import io.whereabouts.analysis.power.SimulatedStudy;
import io.whereabouts.analysis.results.Numbers;
import io.whereabouts.analysis.statistics.TwoSamples;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.ProgressBar;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "power",
    description = {
      "Simulate an experiment, and give its power and cost for each number of matching groups.",
      "Power is the chance that analyse finds the difference. State how subjects behave, or how"
          + " large the effect is. It needs no server, and stores nothing."
    },
    footer = "  whereabouts power examples/online/study.yaml --effect 0.15")
final class PowerCommand extends Subcommand {
  private static final double ENOUGH = 0.8;

  @Parameters(paramLabel = "FILE", description = "The session file, in YAML.")
  private Path path = Path.of("");

  @Mixin private PowerOptions options = new PowerOptions();
  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    options.check();
    Measure measure = options.measure();
    Plan plan = new SessionFiles(path, mechanisms(), encoding.charset()).judged(err()).plan();
    List<Arm> arms = Arm.allOf(plan.getExperiment());
    if (arms.size() < 2) {
      throw new BadInputException(
          path
              + ": there is nothing to compare. It needs an experiment with two treatments, or two"
              + " paid blocks with different rules.");
    }
    Behaviour behaviour = options.behaviour(arms);
    SimulatedStudy study =
        new SimulatedStudy(
            plan,
            behaviour,
            mechanisms(),
            options.studies / 2,
            options.seed,
            new ProgressBar(err())::show);
    List<Contrast> contrasts =
        study.contrasts().stream().filter(one -> one.samples(measure).canBeTested()).toList();
    if (contrasts.isEmpty()) {
      throw new BadInputException(
          "No comparison of this design has " + measure.word() + " on both sides.");
    }
    List<Difference> differences =
        contrasts.stream().map(one -> options.withEffect(new Difference(one, measure))).toList();
    assumptions(plan.getExperiment(), behaviour, study);
    for (int index = 0; index < contrasts.size(); index++) {
      describe(contrasts.get(index), differences.get(index));
      table(plan, study, contrasts.get(index), differences.get(index));
    }
    return 0;
  }

  private void assumptions(Experiment design, Behaviour behaviour, SimulatedStudy study) {
    out().println("Assumed, in a simulation with bots:");
    assume("Measure", options.measure().word() + ". " + options.measure().meaning());
    Arm.allOf(design).stream()
        .collect(
            Collectors.groupingBy(behaviour::describe, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (mix, arms) ->
                assume(
                    "Behaviour",
                    mix
                        + (arms.size() == Arm.allOf(design).size()
                            ? ", everywhere"
                            : arms.stream()
                                .map(Arm::toString)
                                .collect(Collectors.joining("; ", ", in ", "")))
                        + "."));
    assume(
        "Consistency",
        "A subject plays their own strategy with chance %s in a round, and otherwise draws one anew. It stays theirs in every block, which favours tests within subjects. Nobody drops out."
            .formatted(options.consistency));
    assume("Effect", options.describeEffect());
    assume(
        "Test",
        "The two-sided p_permutation of analyse is below %s, for one comparison named in advance. For several, divide --alpha by their number."
            .formatted(options.alpha));
    assume(
        "Cost",
        "What the bots were paid, in %s. It leaves out those who never play, and any platform's fee."
            .formatted(design.getTerms().getCurrency()));
    assume(
        "Precision",
        "%d studies for each figure, drawn from %d played groups of each treatment. Drawing adds a standard error of up to %s."
            .formatted(options.studies, study.groups(), percent(0.5 / Math.sqrt(options.studies))));
  }

  private void assume(String what, String text) {
    TextTable.paragraph(out(), what + ": " + text);
  }

  private void describe(Contrast contrast, Difference difference) {
    TwoSamples all = difference.samples();
    out().println("\n" + TerminalText.safe(contrast.title()));
    TextTable.paragraph(
        out(),
        "The difference is %s%s. A group's mean has a standard deviation of %s."
            .formatted(
                Numbers.brief(all.difference().value()),
                options.statesEffect()
                    ? ""
                    : " (%s less %s), with a standard error of %s"
                        .formatted(
                            Numbers.brief(all.a().mean()),
                            Numbers.brief(all.b().mean()),
                            Numbers.brief(all.difference().standardError())),
                Numbers.brief(difference.deviation())));
    out().println();
  }

  private void table(Plan plan, SimulatedStudy study, Contrast contrast, Difference difference) {
    Experiment design = plan.getExperiment();
    int oneEach = design.getTreatmentsList().stream().mapToInt(Treatment::getMatchingGroup).sum();
    // Within subjects, the groups of every treatment that has both mechanisms are tested together.
    int treatments = Math.round((float) contrast.a().groups().size() / study.groups());
    boolean paired = contrast.pairing() != Pairing.NONE;
    boolean commonDeals = contrast.pairing() == Pairing.COMMON_DEALS;
    List<String> headings =
        new ArrayList<>(
            List.of("groups a treatment", "subjects", "cost", "power", "with no effect"));
    if (commonDeals) {
      headings.add("power if unpaired");
    }
    TextTable table = new TextTable(headings.toArray(String[]::new));
    Difference none = difference.withEffect(0);
    int enough = 0;
    for (int groups : options.groups(design, plan.getSeats() / oneEach)) {
      double power = power(difference, groups * treatments, paired);
      enough = enough == 0 && power >= ENOUGH ? groups : enough;
      List<Object> row =
          new ArrayList<>(
              List.of(
                  groups,
                  groups * oneEach,
                  Math.round(groups * study.costOfOneGroupEach()),
                  percent(power),
                  percent(power(none, groups * treatments, paired))));
      if (commonDeals) {
        row.add(percent(power(difference, groups, false)));
      }
      table.add(row.toArray());
    }
    table.print(out());
    out().println("\n" + conclusion(enough, oneEach, plan.getSeats()));
  }

  private double power(Difference difference, int groups, boolean signFlips) {
    return difference.power(groups, signFlips, options.alpha, options.studies, options.seed);
  }

  private static String conclusion(int groups, int oneEach, int seats) {
    if (groups == 0) {
      return "None of these reaches 80% power.";
    }
    return "The first of these with 80%% power is %d groups a treatment%s."
        .formatted(
            groups,
            seats == 0
                ? ""
                : ": "
                    + TerminalText.count((groups * oneEach + seats - 1) / seats, "session")
                    + " of "
                    + seats
                    + " seats");
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
