package io.whereabouts.engine.experiment;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.round.EventRecorder;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.deal.Dice;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Assigns subjects to treatments and orders. A whole matching group's worth of arrivals goes to one
 * cell, so that few are left over and nobody waits for long. The next goes to a cell that has had
 * least, and the seed settles ties.
 */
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

  /** The cells that can still take a matching group. */
  List<Cell> openCells() {
    int seats = state.plan().getSeats();
    int placed = subjects.realGroups().mapToInt(group -> size(group.cell.treatment())).sum();
    if (design.getOnline() ? seats > 0 && placed >= seats : placed > 0) {
      return List.of();
    }
    int round = design.getTreatmentsList().stream().mapToInt(Treatment::getMatchingGroup).sum();
    int quota = seats == 0 ? Integer.MAX_VALUE : (seats + round - 1) / round;
    return IntStream.range(0, subjects.schedules().size())
        .boxed()
        .filter(
            treatment ->
                subjects.realGroups().filter(group -> group.cell.treatment() == treatment).count()
                    < quota)
        .flatMap(
            treatment ->
                IntStream.range(0, subjects.schedules().get(treatment).size())
                    .mapToObj(order -> new Cell(treatment, order)))
        .toList();
  }

  /** Online, a place is taken only by playing, so that a slow reader keeps nobody out. */
  boolean isFull() {
    long holding =
        subjects.all().stream()
            .filter(subject -> subject.hasConsented() && subject.receipt == null)
            .count();
    return openCells().isEmpty()
        || (!design.getOnline()
            && state.plan().getSeats() > 0
            && holding >= state.plan().getSeats());
  }

  /** Those who could be put in a group now, longest waiting first. */
  List<Subject> waiting(Cell cell) {
    return expected(cell)
        .filter(subject -> subject.stage == Stage.STAGE_LOBBY)
        .sorted(Comparator.comparingLong(subject -> subject.waitingSince))
        .toList();
  }

  int size(int treatment) {
    return design.getTreatments(treatment).getMatchingGroup();
  }

  /** For the next subject to consent. The session must not be full. */
  Cell choose() {
    List<Cell> open = openCells();
    Map<Cell, Long> batches =
        open.stream().collect(Collectors.toMap(Function.identity(), this::batches));
    Map<Integer, Long> byTreatment =
        open.stream()
            .collect(Collectors.groupingBy(Cell::treatment, Collectors.summingLong(batches::get)));
    int begun = (int) batches.values().stream().mapToLong(count -> count).sum();
    List<Cell> cells = new Dice(state.plan().getSeed(), "treatment", begun, 0).shuffled(open);
    return cells.stream()
        .filter(this::isKeptWaiting)
        .findFirst()
        .or(
            () ->
                cells.stream()
                    .filter(cell -> expected(cell).count() % size(cell.treatment()) != 0)
                    .findFirst())
        .orElseGet(
            () ->
                Collections.min(
                    cells,
                    Comparator.<Cell, Long>comparing(
                            cell -> requireNonNull(byTreatment.get(cell.treatment())))
                        .thenComparing(cell -> requireNonNull(batches.get(cell)))));
  }

  /**
   * Online, those who were already reading when somebody began to wait are not counted on to come.
   */
  private boolean isKeptWaiting(Cell cell) {
    List<Subject> waiting = waiting(cell);
    return design.getOnline()
        && !waiting.isEmpty()
        && waiting.size()
                + expected(cell)
                    .filter(
                        subject ->
                            subject.isReading()
                                && subject.consentedAt > waiting.get(0).waitingSince)
                    .count()
            < size(cell.treatment());
  }

  private long batches(Cell cell) {
    int size = size(cell.treatment());
    return subjects.realGroups().filter(group -> group.cell.equals(cell)).count()
        + (expected(cell).count() + size - 1) / size;
  }

  private Stream<Subject> expected(Cell cell) {
    return subjects.all().stream()
        .filter(
            subject ->
                cell.holds(subject)
                    && (subject.isReading() || subject.stage == Stage.STAGE_LOBBY)
                    && (!design.getOnline()
                        || recorder.context().isPresent(subject.seat.number())));
  }
}
