package io.whereabouts.engine;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.street.Interval;

/** Converts between the log's whole numbers, the rules' types and the API's doubles. */
public final class Conversions {
  private static final double BILLION = 1e9;

  private Conversions() {}

  /** A hand with no seat yet. */
  public static Hand.Builder hand(Deal deal) {
    return Hand.newBuilder().setKnown(span(deal.known())).setLocation(deal.location().millionths());
  }

  public static double result(long billionths) {
    return billionths / BILLION;
  }

  public static Interval interval(Span span) {
    return Interval.ofMillionths(span.getLow(), span.getHigh());
  }

  public static Span span(Interval interval) {
    return Span.newBuilder()
        .setLow(interval.low().millionths())
        .setHigh(interval.high().millionths())
        .build();
  }

  public static io.whereabouts.proto.v1.Interval shown(Span span) {
    return Wire.toProto(interval(span));
  }
}
