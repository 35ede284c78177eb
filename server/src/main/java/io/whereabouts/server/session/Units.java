package io.whereabouts.server.session;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.rules.street.Interval;

/** Converts between the log's whole numbers, the rules' types and the API's doubles. */
final class Units {
  private static final double BILLION = 1e9;

  private Units() {}

  static double result(long billionths) {
    return billionths / BILLION;
  }

  static Interval interval(Span span) {
    return Interval.ofMillionths(span.getLow(), span.getHigh());
  }

  static Span span(Interval interval) {
    return Span.newBuilder()
        .setLow(interval.low().millionths())
        .setHigh(interval.high().millionths())
        .build();
  }

  static io.whereabouts.proto.v1.Interval shown(Span span) {
    return Wire.toProto(interval(span));
  }
}
