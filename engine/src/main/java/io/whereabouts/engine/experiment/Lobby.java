package io.whereabouts.engine.experiment;

import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.Progression;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.deal.Dice;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Forms an experiment's matching groups, and lets go of those for whom there will be none. */
public final class Lobby {
  private final EventRecorder recorder;
  private final SessionState state;
  private final Subjects subjects;
  private final Experiment design;
  private final Assignment assignment;

  Lobby(EventRecorder recorder, Subjects subjects) {
    this.recorder = recorder;
    this.subjects = subjects;
    state = recorder.state();
    design = subjects.design();
    assignment = new Assignment(recorder, subjects);
  }

  /** Does whatever has become due. */
  void proceed() {
    if (state.isOver() || state.isPaused()) {
      return;
    }
    List<Subject> waiting = subjects.at(Stage.STAGE_LOBBY);
    if (design.getOnline() && !waiting.isEmpty()) {
      formOnArrival();
    } else if (state.plan().getSeats() > 0 && waiting.size() >= state.plan().getSeats()) {
      start();
    }
    for (Subject subject : subjects.at(Stage.STAGE_LOBBY)) {
      if (subject.wait.deadline().orElse(Long.MAX_VALUE) <= recorder.now()) {
        Payments.settle(recorder, subject, Outcome.OUTCOME_LOBBY_TIMEOUT);
      }
    }
    if (!design.getOnline()
        && !subjects.groups().isEmpty()
        && subjects.all().stream().allMatch(subject -> subject.stage == Stage.STAGE_DONE)) {
      Progression.endSession(recorder);
    }
  }

  /** Starts a lab session with those who are in the lobby. Whoever is left over is turned away. */
  void start() {
    for (Cell cell : subjects.places.openCells()) {
      Treatment treatment = design.getTreatments(cell.treatment());
      int size = treatment.getMatchingGroup();
      Block first = treatment.getBlocks(0);
      String standIn = first.getGroupBots() == 0 ? first.getFillWith() : "";
      List<Subject> drawn = drawn(assignment.waiting(cell));
      for (int from = 0; drawn.size() - from >= (standIn.isEmpty() ? size : 1); from += size) {
        form(cell, drawn.subList(from, Math.min(drawn.size(), from + size)), standIn);
      }
    }
    if (!subjects.groups().isEmpty()) {
      turnAway(subject -> true);
    }
  }

  private void formOnArrival() {
    for (Cell cell : subjects.places.openCells()) {
      int size = subjects.places.size(cell);
      while (assignment.waiting(cell).size() >= size
          && subjects.places.openCells().contains(cell)) {
        form(cell, drawn(assignment.waiting(cell).subList(0, size)), "");
      }
    }
    // A cell closes only when all its places are filled, so nobody who holds one is turned away.
    List<Cell> open = subjects.places.openCells();
    turnAway(subject -> subject.cell().map(cell -> !open.contains(cell)).orElse(open.isEmpty()));
  }

  private List<Subject> drawn(List<Subject> waiting) {
    List<Subject> bySeat =
        waiting.stream().sorted(Comparator.comparingInt(subject -> subject.seat.number())).toList();
    return new Dice(state.plan().getSeed(), "positions", state.cohorts().size(), 0)
        .shuffled(bySeat);
  }

  private void form(Cell cell, List<Subject> members, String standIn) {
    int number = state.cohorts().size();
    recorder.record(
        Event.newBuilder()
            .setMatchingGroup(number)
            .setGroupFormed(
                GroupFormed.newBuilder()
                    .setTreatment(cell.treatment())
                    .setOrder(cell.order())
                    .setRehearsal(
                        design.getOnline()
                            && members.stream().allMatch(subject -> subject.seat.isRehearsal()))
                    .addAllSeats(members.stream().map(subject -> subject.seat.number()).toList())));
    MatchingGroup group = subjects.groups().get(number - 1);
    while (group.positions.size() < subjects.places.size(cell)) {
      group.seatStandIn(recorder, standIn, 0);
    }
    Progression.endPhase(recorder.in(group.cohort), Closer.CLOSER_REPORTS);
  }

  private void turnAway(Predicate<Subject> hasNoPlace) {
    subjects.all().stream()
        .filter(subject -> subject.receipt == null && subject.seat.cohort() == 0)
        .filter(hasNoPlace)
        .toList()
        .forEach(subject -> Payments.settle(recorder, subject, Outcome.OUTCOME_SESSION_FULL));
  }
}
