package io.whereabouts.analysis.pool;

import io.whereabouts.analysis.statistics.Moments;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The matching groups' means in each round of each treatment and mechanism. */
public final class RoundCurves {
  private final Map<Arm, Map<Measure, SortedMap<Integer, Moments>>> curves = new HashMap<>();

  /** By the round under that mechanism, from 1. A round that nobody played is absent. */
  public SortedMap<Integer, Moments> of(Arm arm, Measure measure) {
    return curves.getOrDefault(arm, Map.of()).getOrDefault(measure, new TreeMap<>());
  }

  void add(MatchingGroup group, int round, Totals played) {
    Map<Measure, SortedMap<Integer, Moments>> byMeasure =
        curves.computeIfAbsent(
            new Arm(group.treatment(), group.order().mechanismOf(round)),
            unused -> new EnumMap<>(Measure.class));
    for (Measure measure : Measure.OF_PLAY) {
      if (played.count(measure) > 0) {
        byMeasure
            .computeIfAbsent(measure, unused -> new TreeMap<>())
            .computeIfAbsent(group.order().roundUnderMechanism(round), unused -> new Moments())
            .add(played.mean(measure));
      }
    }
  }
}
