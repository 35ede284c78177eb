package io.whereabouts.analysis.compare;

import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.statistics.Holm;
import io.whereabouts.analysis.statistics.TwoSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One measure in one contrast: a row of comparisons.csv. A p-value is NaN if a side is empty. */
public final class Comparison {
  private final Sample sample;
  private final Contrast contrast;
  private final Measure measure;
  private final TwoSamples samples;
  private final double pOfMeans;
  private final double pOfRanks;
  private long familySize;
  private double holm;
  private double holmOfRanks;
  private double holmInMeasure;

  private Comparison(Sample sample, Contrast contrast, Measure measure) {
    this.sample = sample;
    this.contrast = contrast;
    this.measure = measure;
    samples = contrast.samples(measure);
    pOfMeans = samples.canBeTested() ? samples.testOfMeans().p() : Double.NaN;
    pOfRanks = samples.canBeTested() ? samples.testOfRanks().p() : Double.NaN;
  }

  /** Every comparison of every sample. */
  public static List<Comparison> allIn(Pool pool) {
    List<Comparison> all = new ArrayList<>();
    for (Sample sample : pool.samples()) {
      for (Contrast contrast : Contrasts.of(pool, sample)) {
        contrast
            .question()
            .measures()
            .forEach(measure -> all.add(new Comparison(sample, contrast, measure)));
      }
    }
    Map<Object, Long> sizes =
        all.stream()
            .filter(one -> one.samples.canBeTested())
            .collect(Collectors.groupingBy(Comparison::family, Collectors.counting()));
    all.forEach(one -> one.familySize = sizes.getOrDefault(one.family(), 0L));
    correct(all, Comparison::family, Comparison::pOfMeans, (one, p) -> one.holm = p);
    correct(all, Comparison::family, Comparison::pOfRanks, (one, p) -> one.holmOfRanks = p);
    correct(
        all,
        one -> List.of(one.family(), one.measure),
        Comparison::pOfMeans,
        (one, p) -> one.holmInMeasure = p);
    return all;
  }

  /** The sample that it is from. */
  public Sample sample() {
    return sample;
  }

  /** What is compared. */
  public Contrast contrast() {
    return contrast;
  }

  /** In what. */
  public Measure measure() {
    return measure;
  }

  /** The groups' means. */
  public TwoSamples samples() {
    return samples;
  }

  /** By the permutation test of the means. */
  public double pOfMeans() {
    return pOfMeans;
  }

  /** By the rank test. */
  public double pOfRanks() {
    return pOfRanks;
  }

  /** {@link #pOfMeans}, corrected for all measures and pairs with its question, test and sample. */
  public double holm() {
    return holm;
  }

  /** How many tests that is. */
  public long familySize() {
    return familySize;
  }

  /** As {@link #holm}, for {@link #pOfRanks}. */
  public double holmOfRanks() {
    return holmOfRanks;
  }

  /** {@link #pOfMeans}, corrected for the pairs in this measure alone. */
  public double holmInMeasure() {
    return holmInMeasure;
  }

  private Object family() {
    return List.of(sample.isAll(), contrast.question(), contrast.pairing());
  }

  private static void correct(
      List<Comparison> all,
      Function<Comparison, Object> family,
      ToDoubleFunction<Comparison> p,
      ObjDoubleConsumer<Comparison> keep) {
    for (List<Comparison> members : all.stream().collect(Collectors.groupingBy(family)).values()) {
      double[] corrected = Holm.corrected(members.stream().mapToDouble(p).toArray());
      for (int index = 0; index < corrected.length; index++) {
        keep.accept(members.get(index), corrected[index]);
      }
    }
  }
}
