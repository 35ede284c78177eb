package io.whereabouts.cli.host;

import io.whereabouts.analysis.export.Prolific;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.PlannedComparisons;
import io.whereabouts.engine.plan.PlannedComparisons.Shortfall;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Homework;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SubjectStatus;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.server.Simulation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Check a session file, play it through with bots, and say what it may cost and how long it"
          + " may take.",
      "It needs no server, and stores nothing."
    },
    footer = "  whereabouts session check examples/lab/study.yaml")
final class SessionCheckCommand extends Subcommand {
  private static final int LEAST_SUBJECTS = 120;
  private static final List<String> STRATEGIES = List.of("truthful", "exaggerate", "random");

  @Parameters(paramLabel = "FILE", description = "The session file, in YAML.")
  private Path path = Path.of("");

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    SessionFile file = new SessionFiles(path, mechanisms(), encoding.charset()).judged(err());
    Experiment experiment = file.plan().getExperiment();
    if (!file.plan().hasExperiment()) {
      Simulation.dryRun(
          file, Collections.nCopies(Math.max(5, file.plan().getSeats()), "truthful"), mechanisms());
      describeGame(file.plan());
      return 0;
    }
    verdict(experiment, file.plan().getSeats());
    TextTable design =
        new TextTable("treatment", "matching group", "orders", "rounds", "practice", "rounds take");
    for (Treatment treatment : experiment.getTreatmentsList()) {
      List<Block> blocks = treatment.getBlocksList();
      design.add(
          treatment.getName(),
          treatment.getMatchingGroup(),
          ExperimentDesign.orders(experiment, treatment).size(),
          PlanFigures.rounds(blocks, false),
          PlanFigures.rounds(blocks, true),
          PlanFigures.longest(blocks));
    }
    design.print(out());
    out()
        .println(
            "\nReading, the quiz and the survey have no time limit. The wait for a group "
                + (experiment.hasLobbyMillis()
                    ? "is at most " + PlanFigures.clock(experiment.getLobbyMillis())
                    : "has none either")
                + ".\n");
    payments(file, experiment);
    fees(experiment);
    return 0;
  }

  private void verdict(Experiment experiment, int seats) {
    List<Shortfall> shortfalls = PlannedComparisons.shortfalls(experiment, seats);
    if (shortfalls.isEmpty()) {
      out().println("The design is sound.");
    } else {
      int needed = shortfalls.stream().mapToInt(Shortfall::seatsNeeded).max().orElseThrow();
      out()
          .println(
              "The file can be run, but one session is too small for its tests to reach p < 0.05. That takes at least %d sessions, pooled."
                  .formatted((needed + seats - 1) / seats));
    }
    out().println("\"whereabouts power\" tells how many matching groups an effect needs.\n");
  }

  private void describeGame(Plan plan) {
    String played =
        "The file is sound, and bots played its "
            + PlanFigures.contents(plan.getBlocksList())
            + ".";
    if (!plan.hasHomework()) {
      out()
          .println(
              played
                  + " They take "
                  + PlanFigures.longest(plan.getBlocksList())
                  + (plan.getExplain() ? ", besides the explanations, which have no clock." : "."));
      return;
    }
    Homework homework = plan.getHomework();
    out()
        .println(
            played + " Students can play at their own pace " + HomeworkText.span(homework) + ".");
    if (homework.hasClosesAtMillis()
        && homework.getClosesAtMillis() <= System.currentTimeMillis()) {
      err()
          .println("Warning: Its closing time has passed, so nobody could play. Give a later one.");
    }
  }

  private void payments(SessionFile file, Experiment experiment) {
    int cycle = ExperimentDesign.fullCycle(experiment);
    int subjects = (LEAST_SUBJECTS + cycle - 1) / cycle * cycle;
    TextTable table = new TextTable("if everybody is", "treatment", "least", "mean", "most");
    for (String strategy : STRATEGIES) {
      Simulation.dryRun(file, Collections.nCopies(subjects, strategy), mechanisms())
          .getSeatsList()
          .stream()
          .map(SeatStatus::getSubject)
          .filter(subject -> subject.getReceipt().getOutcome() == Outcome.OUTCOME_COMPLETED)
          .collect(
              Collectors.groupingBy(
                  SubjectStatus::getTreatment,
                  TreeMap::new,
                  Collectors.mapping(
                      subject -> new BigDecimal(subject.getReceipt().getTotal()),
                      Collectors.toList())))
          .forEach(
              (treatment, paid) ->
                  table.add(
                      strategy,
                      treatment,
                      Collections.min(paid),
                      paid.stream()
                          .reduce(BigDecimal.ZERO, BigDecimal::add)
                          .divide(BigDecimal.valueOf(paid.size()), RoundingMode.HALF_UP),
                      Collections.max(paid)));
    }
    Terms terms = experiment.getTerms();
    out()
        .println(
            "Payments in "
                + terms.getCurrency()
                + " to "
                + subjects
                + " bots who played it through, which is a guide only:\n");
    table.print(out());

    BigDecimal fee = ExperimentDesign.fee(experiment, Outcome.OUTCOME_COMPLETED, true);
    BigDecimal most = ExperimentDesign.most(experiment);
    out().println("\nA subject who completes it gets from " + fee + " to " + most + ".");
    tasks(experiment);
    int seats = file.plan().getSeats();
    if (seats > 0) {
      out()
          .println(
              seats
                  + " of them cost at most "
                  + most.multiply(BigDecimal.valueOf(seats))
                  + ", besides the fees of those who do not play and any platform's.");
    }
  }

  private void tasks(Experiment experiment) {
    Terms terms = experiment.getTerms();
    if (!terms.getBeliefPrize().isEmpty()) {
      out()
          .println(
              "That includes %s for one round's belief, in place of its points. The bots give the middle of the scale."
                  .formatted(terms.getBeliefPrize()));
    }
    if (experiment.getPriceListsCount() > 0) {
      out()
          .println(
              "That includes up to %s for one row of the price lists, which %s. The bots choose by expected value."
                  .formatted(
                      terms.getPriceListMost(),
                      experiment.hasPriceListMillis()
                          ? "take at most "
                              + PlanFigures.clock(
                                  experiment.getPriceListMillis() * experiment.getPriceListsCount())
                          : "have no time limit"));
    }
  }

  private void fees(Experiment experiment) {
    out().println("\nBefore they consent, subjects are told these fees:\n");
    TextTable table = new TextTable("outcome", "fee", "points paid");
    ExperimentDesign.fees(experiment)
        .forEach(
            fee ->
                table.add(
                    ExperimentDesign.word(fee.getOutcome()),
                    new BigDecimal(fee.getAmount()),
                    fee.getWithPoints() ? "yes" : "no"));
    table.print(out());
    Prolific prolific = new Prolific(experiment);
    if (prolific.canPay()) {
      out()
          .println(
              "\nOn Prolific, set the study's reward to %s %s. The export lists the rest as bonuses."
                  .formatted(prolific.reward(), experiment.getTerms().getCurrency()));
    }
  }
}
