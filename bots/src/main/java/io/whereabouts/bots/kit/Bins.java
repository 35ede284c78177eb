package io.whereabouts.bots.kit;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Estimates places from the histogram that stands in for the members of a large group. */
final class Bins {
  private Bins() {}

  /** The counted places in rising order, spread evenly in their bins, less one nearest to own. */
  static List<Location> others(List<Integer> histogram, Street street, @Nullable Exact own) {
    int[] counts = histogram.stream().mapToInt(Integer::intValue).toArray();
    double width = street.length().toDouble() / counts.length;
    if (own != null) {
      double position = own.toDouble() / width;
      IntStream.range(0, counts.length)
          .filter(bin -> counts[bin] > 0)
          .boxed()
          // From the right, so that a place on an edge belongs to the bin that starts there.
          .sorted(Comparator.reverseOrder())
          .min(Comparator.comparingDouble(bin -> Math.abs(bin + 0.5 - position)))
          .ifPresent(bin -> counts[bin]--);
    }
    return new LazyList<>(Arrays.stream(counts).sum(), index -> place(counts, width, index));
  }

  private static Location place(int[] counts, double width, int index) {
    int bin = 0;
    int within = index;
    while (within >= counts[bin]) {
      within -= counts[bin++];
    }
    return Location.nearest(width * (bin + (within + 0.5) / counts[bin]));
  }
}
