package io.whereabouts.analysis.pool;

import io.whereabouts.engine.plan.PlannedComparisons;
import io.whereabouts.proto.log.v1.Experiment;
import java.util.List;

/** A treatment's paid rounds under one mechanism or, if that is empty, under all of them. */
public record Arm(String treatment, String mechanism) {
  /** Each treatment of a design under each of its mechanisms. */
  public static List<Arm> allOf(Experiment design) {
    return design.getTreatmentsList().stream()
        .flatMap(
            treatment ->
                PlannedComparisons.mechanisms(treatment).stream()
                    .map(mechanism -> new Arm(treatment.getName(), mechanism)))
        .toList();
  }

  @Override
  public String toString() {
    return mechanism.isEmpty() ? treatment : treatment + ": " + mechanism;
  }
}
