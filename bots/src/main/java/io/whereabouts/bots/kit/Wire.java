package io.whereabouts.bots.kit;

import io.whereabouts.proto.v1.Rules;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts between the API's doubles and the exact types of the rules. */
public final class Wire {
  private static final int PLACES_IN_A_RESULT = 9;

  private Wire() {}

  /** The interval as a message, which {@link #fromProto} turns back without loss. */
  public static io.whereabouts.proto.v1.Interval toProto(Interval interval) {
    return io.whereabouts.proto.v1.Interval.newBuilder()
        .setLow(interval.low().toDouble())
        .setHigh(interval.high().toDouble())
        .build();
  }

  /**
   * The interval with each end rounded to six places.
   *
   * @throws IllegalArgumentException if it is reversed, or an end is NaN or of size above 10¹²
   */
  public static Interval fromProto(io.whereabouts.proto.v1.Interval interval) {
    return new Interval(Location.nearest(interval.getLow()), Location.nearest(interval.getHigh()));
  }

  static Exact exact(double value) {
    return Exact.of(BigDecimal.valueOf(value).setScale(PLACES_IN_A_RESULT, RoundingMode.HALF_EVEN));
  }

  /** A strategy's report as the rules take it: its midpoint, where a report must be a point. */
  public static Interval fitted(Interval report, Rules rules) {
    return rules.getPointReports()
        ? Interval.point(new Location(report.midpoint().millionths()))
        : report;
  }
}
