package io.whereabouts.server.store;

import io.whereabouts.engine.HostScope;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import java.util.Locale;

/**
 * What a cluster must know of a session without reading its log.
 *
 * @param unit what a server claims in order to own it. The sessions of a study share one, since
 *     they decide together who may take part. So do two tries at one request, so that they make one
 *     session.
 * @param room its lab room, or empty
 * @param rests whether it has no clock, and so needs no owner until somebody calls
 */
public record Placement(String code, String unit, String room, boolean rests) {
  /** For a session with this first event, which this request made. */
  public static Placement of(Created created, String requestId) {
    Experiment experiment = created.getPlan().getExperiment();
    String study = HostScope.of(created.getHostId(), experiment.getStudy());
    String unit =
        !study.isEmpty()
            ? "study " + study.toLowerCase(Locale.ROOT)
            : !requestId.isEmpty() ? "request " + requestId : alone(created.getCode());
    return new Placement(
        created.getCode(),
        unit,
        HostScope.of(created.getHostId(), experiment.getRoom()),
        created.getPlan().hasHomework());
  }

  /** For a stored session. A damaged one still needs an owner, to set it aside. */
  static Placement read(Database database, String code) {
    try {
      Event first = LogReader.eventAt(database, code, 1);
      return of(first.getCreated().toBuilder().setCode(code).build(), first.getRequestId());
    } catch (StoreException e) {
      if (e.kind() != StoreException.Kind.DAMAGED) {
        throw e;
      }
      return new Placement(code, alone(code), "", false);
    }
  }

  private static String alone(String code) {
    return "session " + code;
  }
}
