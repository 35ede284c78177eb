package io.whereabouts.engine.experiment;

/** One treatment in one order of blocks, each by its index in the plan. */
record Cell(int treatment, int order) {
  boolean holds(Subject subject) {
    return subject.cell().filter(this::equals).isPresent();
  }
}
