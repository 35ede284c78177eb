package io.whereabouts.engine.experiment;

import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Assigns subjects to treatments and orders, and says who is ready to be put in a group. */
public final class Assignment {
  private final EventRecorder recorder;
  private final SessionState state;
  private final Subjects subjects;
  private final Experiment design;

  Assignment(EventRecorder recorder, Subjects subjects) {
    this.recorder = recorder;
    this.subjects = subjects;
    state = recorder.state();
    design = subjects.design();
  }

  /** Online, a seat is used up only by playing, so that a slow reader keeps nobody out. */
  boolean isFull() {
    long holding =
        subjects.all().stream()
            .filter(subject -> subject.hasConsented() && subject.receipt == null)
            .count();
    return subjects.places.openCells().isEmpty()
        || (!design.getOnline()
            && state.plan().getSeats() > 0
            && holding >= state.plan().getSeats());
  }

  /** Records a subject's consent, with their cell. The session must not be full. */
  void assign(Seat seat) {
    subjects.study.assign(
        seat,
        elsewhere -> {
          Cell cell = new CellChoice(this, subjects, elsewhere).choose(state.plan().getSeed());
          recorder.record(
              Event.newBuilder()
                  .setConsented(
                      Consented.newBuilder()
                          .setSeat(seat.number())
                          .setTreatment(cell.treatment())
                          .setOrder(cell.order())));
        });
  }

  /** Those who could be put in a group now, longest waiting first. */
  List<Subject> waiting(Cell cell) {
    return present(cell)
        .filter(subject -> subject.stage == Stage.STAGE_LOBBY)
        .sorted(Comparator.comparingLong(subject -> subject.waitingSince))
        .toList();
  }

  /**
   * Those who are filling the cell's next groups. There are none if it has only readers whom a
   * whole group has passed, so that arrivals are not sent to one cell for as long as they read.
   */
  List<Subject> countedOn(Cell cell) {
    long lastGrouped =
        subjects.all().stream()
            .filter(subject -> cell.holds(subject) && subject.seat.cohort() > 0)
            .mapToLong(subject -> subject.consentSequence)
            .max()
            .orElse(0);
    List<Subject> present = present(cell).toList();
    return present.stream()
            .allMatch(subject -> subject.isReading() && subject.consentSequence < lastGrouped)
        ? List.of()
        : present;
  }

  private Stream<Subject> present(Cell cell) {
    return subjects.all().stream()
        .filter(
            subject ->
                cell.holds(subject)
                    && subject.isToPlay()
                    && (!design.getOnline()
                        || recorder.context().isPresent(subject.seat.number())));
  }
}
