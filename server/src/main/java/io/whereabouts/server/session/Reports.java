package io.whereabouts.server.session;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.session.Refusal.Reason;
import org.jspecify.annotations.Nullable;

/** Checks a report as it was sent. */
public final class Reports {
  private Reports() {}

  /** The report, or a {@link Refusal} that says what is allowed. */
  public static Interval of(SubmitRequest request, Rulebook book) {
    return Units.interval(checked(request.hasReport() ? request.getReport() : null, book));
  }

  static Span checked(io.whereabouts.proto.v1.@Nullable Interval sent, Rulebook book) {
    Street street = book.setting().street();
    String fault = "The report is missing.";
    if (sent != null
        && (sent.getUnknownFields().hasField(1) || sent.getUnknownFields().hasField(2))) {
      // Protobuf sets aside a field of the wrong type, which would then be read as 0.
      fault = "The ends of the report were not sent as doubles.";
    } else if (sent != null) {
      try {
        Interval report = Wire.fromProto(sent);
        fault = street.faultOf(report).orElse(null);
        if (book.block().getPointReports() && !report.low().equals(report.high())) {
          throw new Refusal(
              Reason.BAD_INPUT,
              "In this round a report is one point between 0 and " + street.length() + ".");
        }
        if (fault == null) {
          return Units.span(report);
        }
      } catch (IllegalArgumentException e) {
        fault = e.getMessage();
      }
    }
    throw new Refusal(
        Reason.BAD_INPUT,
        "%s Report an interval between 0 and %s that is at most %s wide."
            .formatted(fault, street.length(), street.delta()));
  }
}
