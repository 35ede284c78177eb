package io.whereabouts.engine.round;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import org.jspecify.annotations.Nullable;

/** Checks a report as it was sent. */
public final class ReportCheck {
  private ReportCheck() {}

  /** The report, or a {@link Refusal} that says what is allowed. */
  public static Interval of(SubmitRequest request, BlockRules book) {
    return checked(request.hasReport() ? request.getReport() : null, book);
  }

  /** The same for a report on its own. */
  public static Interval checked(io.whereabouts.proto.v1.@Nullable Interval sent, BlockRules book) {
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
          return report;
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
