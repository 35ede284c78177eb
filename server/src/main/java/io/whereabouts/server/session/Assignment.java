package io.whereabouts.server.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.plan.Schedule;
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
final class Assignment {
  /** One treatment in one order of blocks. */
  record Cell(int treatment, int order) {
    boolean holds(Subject subject) {
      return subject.consented && subject.treatment == treatment && subject.order == order;
    }
  }

  private final Journal journal;
  private final State state;

  Assignment(Journal journal) {
    this.journal = journal;
    state = journal.state;
  }

  /** The cells that can still take a matching group. */
  List<Cell> openCells() {
    int seats = state.plan().getSeats();
    int placed = state.realGroups().mapToInt(cohort -> size(cohort.treatment)).sum();
    if (state.experiment().getOnline() ? seats > 0 && placed >= seats : placed > 0) {
      return List.of();
    }
    int round =
        state.experiment().getTreatmentsList().stream().mapToInt(Treatment::getMatchingGroup).sum();
    int quota = seats == 0 ? Integer.MAX_VALUE : (seats + round - 1) / round;
    return IntStream.range(0, state.schedules.size())
        .boxed()
        .filter(
            treatment ->
                state.realGroups().filter(cohort -> cohort.treatment == treatment).count() < quota)
        .flatMap(
            treatment ->
                IntStream.range(0, state.schedules.get(treatment).size())
                    .mapToObj(order -> new Cell(treatment, order)))
        .toList();
  }

  /** Online, a place is taken only by playing, so that a slow reader keeps nobody out. */
  boolean isFull() {
    long holding =
        state.subjects.stream()
            .filter(subject -> subject.consented && subject.receipt == null)
            .count();
    return openCells().isEmpty()
        || (!state.experiment().getOnline()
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
    return state.experiment().getTreatments(treatment).getMatchingGroup();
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
    return state.experiment().getOnline()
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
    Schedule schedule = state.schedules.get(cell.treatment()).get(cell.order());
    int size = size(cell.treatment());
    return state.realGroups().filter(cohort -> cohort.schedule == schedule).count()
        + (expected(cell).count() + size - 1) / size;
  }

  private Stream<Subject> expected(Cell cell) {
    return state.subjects.stream()
        .filter(
            subject ->
                cell.holds(subject)
                    && (subject.isReading() || subject.stage == Stage.STAGE_LOBBY)
                    && (!state.experiment().getOnline()
                        || journal.present.test(subject.seat.number)));
  }
}
