package io.whereabouts.engine.session;

import io.whereabouts.engine.classroom.ClassroomFormat;
import io.whereabouts.engine.experiment.ExperimentFormat;
import io.whereabouts.engine.homework.HomeworkFormat;
import io.whereabouts.engine.round.SessionFormat;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The catalogue of the kinds of session. The first that fits a plan plays it. */
public final class SessionFormats {
  private record Kind(Predicate<Plan> fits, Function<SessionState, SessionFormat> format) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(Plan::hasExperiment, ExperimentFormat::new),
          new Kind(Plan::hasHomework, HomeworkFormat::new),
          new Kind(plan -> true, ClassroomFormat::new));

  private SessionFormats() {}

  /** The state after a log's first event, with the format that its plan asks for. */
  public static SessionState begin(Event first, Mechanisms mechanisms) {
    Plan plan = first.getCreated().getPlan();
    return new SessionState(
        first,
        mechanisms,
        KINDS.stream().filter(kind -> kind.fits.test(plan)).findFirst().orElseThrow().format);
  }
}
