package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Section;
import java.math.BigDecimal;

/** Warns of what an experiment's file may do, but is probably not what its writer wants. */
final class ExperimentWarnings {
  private ExperimentWarnings() {}

  static void add(Section top, Experiment experiment, int seats, Mechanisms mechanisms) {
    if (!top.has(PaymentKeys.PAYMENT)) {
      top.warn(SessionKeys.EXPERIMENT, "There is no payment, so subjects are paid nothing.");
    }
    String currency = experiment.getTerms().getCurrency();
    if (experiment.getOnline() && !ExperimentDesign.PROLIFIC_CURRENCIES.contains(currency)) {
      top.warn(
          PaymentKeys.PAYMENT,
          "Prolific pays only in GBP and USD, so no Prolific bonus list will be written for a payment in %s. If you recruit there, use the currency of your Prolific workspace."
              .formatted(currency));
    }
    if (!top.has(ExperimentKeys.CONSENT)) {
      top.warn(
          SessionKeys.EXPERIMENT,
          "Subjects get a short standard consent text. Give the one that your ethics board"
              + " approved as consent.");
    }
    if (experiment.getOnline()
        && experiment.getTreatmentsList().stream()
            .flatMap(treatment -> treatment.getBlocksList().stream())
            .anyMatch(block -> !block.hasRoundMillis() || !block.hasRevealMillis())) {
      top.warn(
          SessionKeys.EXPERIMENT,
          "A phase has no time limit, so somebody who leaves would hold their group until you"
              + " move it on.");
    }
    addForTasks(top, experiment);
    // A study's sessions are pooled, and the file does not say how many there will be.
    if (experiment.getStudy().isEmpty()) {
      for (PlannedComparisons.Shortfall one : PlannedComparisons.shortfalls(experiment, seats)) {
        top.warn(
            SessionKeys.SEATS,
            one.sentence() + " Raise seats, or name a study and pool several sessions.");
      }
    }
    int cycle = ExperimentDesign.fullCycle(experiment);
    if (seats % cycle != 0 && experiment.getStudy().isEmpty()) {
      top.warn(
          SessionKeys.SEATS,
          "The treatments and orders are equally filled only at a multiple of "
              + cycle
              + " seats. Name a study, and later sessions will make up the difference.");
    }
    if (experiment.getTreatmentsList().stream()
            .map(treatment -> treatment.toBuilder().clearName().build())
            .distinct()
            .count()
        < experiment.getTreatmentsCount()) {
      top.warn(
          ExperimentKeys.treatments(mechanisms),
          "Two treatments are the same. A key that a block sets wins over a treatment's.");
    }
  }

  private static void addForTasks(Section top, Experiment experiment) {
    Terms terms = experiment.getTerms();
    if (experiment.getOnline()
        && experiment.getPriceListsCount() > 0
        && !experiment.hasPriceListMillis()) {
      top.warn(
          TaskKeys.SECONDS_PER_LIST,
          "A price list has no time limit, so somebody who leaves during one has no payment until"
              + " you end the session.");
    }
    BigDecimal uncapped =
        ExperimentDesign.most(
            experiment.toBuilder().setTerms(terms.toBuilder().clearCap()).build());
    if ((!terms.getBeliefPrize().isEmpty() || experiment.getPriceListsCount() > 0)
        && uncapped.compareTo(ExperimentDesign.most(experiment)) > 0) {
      top.get(PaymentKeys.PAYMENT)
          .warn(
              PaymentKeys.CAP,
              "The cap can cut what a belief or a price list wins, which changes what they"
                  + " measure. A cap of "
                  + uncapped
                  + " never would.");
    }
  }
}
