package io.whereabouts.server.session;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.deal.Dice;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Forms an experiment's matching groups, and lets go of those for whom there will be none. */
final class Lobby {
  private Lobby() {}

  /** Does whatever has become due. */
  static void proceed(Journal journal) {
    State state = journal.state;
    if (!state.isExperiment() || state.isOver() || state.isPaused()) {
      return;
    }
    List<Subject> waiting = state.subjectsAt(Stage.STAGE_LOBBY);
    if (state.experiment().getOnline() && !waiting.isEmpty()) {
      formOnArrival(journal);
    } else if (state.plan().getSeats() > 0 && waiting.size() >= state.plan().getSeats()) {
      start(journal);
    }
    for (Subject subject : state.subjectsAt(Stage.STAGE_LOBBY)) {
      if (subject.wait.deadline().orElse(Long.MAX_VALUE) <= journal.now) {
        Payments.settle(journal, subject, Outcome.OUTCOME_LOBBY_TIMEOUT);
      }
    }
    if (!state.experiment().getOnline()
        && state.cohorts.size() > 1
        && state.subjects.stream().allMatch(subject -> subject.stage == Stage.STAGE_DONE)) {
      Progression.finish(journal.in(state.whole));
    }
  }

  /** Starts a lab session with those who are in the lobby. Whoever is left over is turned away. */
  static void start(Journal journal) {
    Assignment assignment = new Assignment(journal);
    for (Assignment.Cell cell : assignment.openCells()) {
      Treatment treatment = journal.state.experiment().getTreatments(cell.treatment());
      int size = treatment.getMatchingGroup();
      Block first = treatment.getBlocks(0);
      String standIn = first.getGroupBots() == 0 ? first.getFillWith() : "";
      List<Subject> drawn = drawn(journal, assignment.waiting(cell));
      for (int from = 0; drawn.size() - from >= (standIn.isEmpty() ? size : 1); from += size) {
        form(journal, cell, drawn.subList(from, Math.min(drawn.size(), from + size)), standIn);
      }
    }
    if (journal.state.cohorts.size() > 1) {
      turnAway(journal, subject -> true);
    }
  }

  private static void formOnArrival(Journal journal) {
    Assignment assignment = new Assignment(journal);
    for (Assignment.Cell cell : assignment.openCells()) {
      int size = assignment.size(cell.treatment());
      while (assignment.waiting(cell).size() >= size && assignment.openCells().contains(cell)) {
        form(journal, cell, drawn(journal, assignment.waiting(cell).subList(0, size)), "");
        List<Assignment.Cell> open = assignment.openCells();
        turnAway(
            journal,
            subject ->
                open.stream().noneMatch(other -> !subject.consented || other.holds(subject)));
      }
    }
  }

  private static List<Subject> drawn(Journal journal, List<Subject> subjects) {
    List<Subject> bySeat =
        subjects.stream().sorted(Comparator.comparingInt(subject -> subject.seat.number)).toList();
    return new Dice(journal.state.plan().getSeed(), "positions", journal.state.cohorts.size(), 0)
        .shuffled(bySeat);
  }

  private static void form(
      Journal journal, Assignment.Cell cell, List<Subject> members, String standIn) {
    State state = journal.state;
    journal.record(
        Event.newBuilder()
            .setGroupFormed(
                GroupFormed.newBuilder()
                    .setTreatment(cell.treatment())
                    .setOrder(cell.order())
                    .setRehearsal(
                        state.experiment().getOnline()
                            && members.stream().allMatch(subject -> subject.seat.rehearsal))
                    .addAllSeats(members.stream().map(subject -> subject.seat.number).toList())));
    Journal own = journal.in(state.cohorts.get(state.cohorts.size() - 1));
    while (own.cohort.positions.size()
        < state.experiment().getTreatments(cell.treatment()).getMatchingGroup()) {
      Seating.seatStandIn(own, standIn, 0);
    }
    Progression.endPhase(own, Closer.CLOSER_REPORTS);
  }

  private static void turnAway(Journal journal, Predicate<Subject> hasNoPlace) {
    journal.state.subjects.stream()
        .filter(subject -> subject.receipt == null && subject.stage != Stage.STAGE_PLAYING)
        .filter(hasNoPlace)
        .toList()
        .forEach(subject -> Payments.settle(journal, subject, Outcome.OUTCOME_SESSION_FULL));
  }
}
