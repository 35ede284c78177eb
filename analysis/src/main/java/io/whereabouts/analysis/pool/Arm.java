package io.whereabouts.analysis.pool;

/** A treatment's paid rounds under one mechanism or, if that is empty, under all of them. */
public record Arm(String treatment, String mechanism) {
  @Override
  public String toString() {
    return mechanism.isEmpty() ? treatment : treatment + ": " + mechanism;
  }
}
