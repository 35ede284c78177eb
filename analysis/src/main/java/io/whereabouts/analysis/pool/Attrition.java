package io.whereabouts.analysis.pool;

import java.util.HashMap;
import java.util.Map;

/** What became of the subjects who were assigned to one treatment. */
public final class Attrition {
  private final Map<String, Integer> outcomes = new HashMap<>();
  private int subjects;
  private int played;

  /** How many there were. */
  public int subjects() {
    return subjects;
  }

  /** How many got into a matching group. */
  public int played() {
    return played;
  }

  /** How many ended with this outcome. The empty one is for those who had not ended. */
  public int endedAs(String outcome) {
    return outcomes.getOrDefault(outcome, 0);
  }

  void add(String outcome, boolean hasGroup) {
    subjects++;
    played += hasGroup ? 1 : 0;
    outcomes.merge(outcome, 1, Integer::sum);
  }
}
