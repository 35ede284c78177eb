package io.whereabouts.engine.experiment;

import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.deal.Dice;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Chooses the cell of the next subject to consent. With two treatments and matching groups of
 * three, three arrivals go to one treatment and the next three to the other. If one of the first
 * three is still reading while the other two wait, the fourth arrival joins those two, and the slow
 * reader keeps a place in that treatment's next group.
 */
final class CellChoice {
  /** A cell takes nobody out of turn once it has begun this many more groups than another. */
  private static final int MOST_GROUPS_AHEAD = 2;

  private final Assignment assignment;
  private final Places places;
  private final boolean online;
  private final ToIntFunction<Cell> elsewhere;
  private final List<Cell> open;
  private final Map<Cell, List<Subject>> expected;
  private final Map<Integer, Integer> begunByTreatment = new HashMap<>();

  /**
   * The session must not be full. {@code elsewhere} has the groups in the study's other sessions.
   */
  CellChoice(Assignment assignment, Subjects subjects, ToIntFunction<Cell> elsewhere) {
    this.assignment = assignment;
    this.elsewhere = elsewhere;
    places = subjects.places;
    online = subjects.design().getOnline();
    open = places.openCells();
    expected = open.stream().collect(Collectors.toMap(Function.identity(), assignment::countedOn));
  }

  /** The seed settles ties. */
  Cell choose(String seed) {
    List<Cell> cells =
        new Dice(seed, "treatment", open.stream().mapToInt(this::begun).sum(), 0).shuffled(open);
    List<Cell> withRoom =
        cells.stream()
            .filter(cell -> places.hasFreePlace(cell) || places.canPlan(cell, elsewhere))
            .toList();
    if (withRoom.isEmpty()) {
      return forSpare(cells);
    }
    Cell least =
        Collections.min(
            withRoom,
            Comparator.<Cell>comparingInt(cell -> begun(cell.treatment()))
                .thenComparingInt(this::begun));
    List<Cell> inReach =
        withRoom.stream()
            .filter(cell -> places.hasFreePlace(cell) || !isFarAhead(cell, least))
            .toList();
    return keptWaiting(inReach)
        .or(
            () ->
                inReach.stream()
                    .filter(cell -> expectedIn(cell).size() % places.size(cell) != 0)
                    .findFirst())
        .orElse(least);
  }

  /** Every place is taken, so they go where one is likeliest to be needed. */
  private Cell forSpare(List<Cell> cells) {
    return keptWaiting(cells)
        .orElseGet(
            () ->
                Collections.max(
                    cells,
                    Comparator.comparingInt(
                        cell -> places.unformedPlaces(cell) - expectedIn(cell).size())));
  }

  private boolean isFarAhead(Cell cell, Cell least) {
    return begun(cell.treatment()) - begun(least.treatment()) >= MOST_GROUPS_AHEAD
        || places.ordersOf(cell.treatment()).stream()
            .anyMatch(other -> begun(cell) - begun(other) >= MOST_GROUPS_AHEAD);
  }

  private Optional<Cell> keptWaiting(List<Cell> cells) {
    return cells.stream().filter(this::isKeptWaiting).findFirst();
  }

  /** Online, those who were already reading when somebody began to wait may never come. */
  private boolean isKeptWaiting(Cell cell) {
    List<Subject> waiting = assignment.waiting(cell);
    return online
        && !waiting.isEmpty()
        && expectedIn(cell).stream()
                .filter(
                    subject ->
                        subject.stage == Stage.STAGE_LOBBY
                            || subject.consentedAt > waiting.get(0).waitingSince)
                .count()
            < places.size(cell);
  }

  private int begun(int treatment) {
    return begunByTreatment.computeIfAbsent(treatment, own -> places.sum(own, this::begun));
  }

  /** The cell's groups in the whole study, with those that are being filled. */
  private int begun(Cell cell) {
    int size = places.size(cell);
    return elsewhere.applyAsInt(cell)
        + places.formed(cell)
        + (expectedIn(cell).size() + size - 1) / size;
  }

  private List<Subject> expectedIn(Cell cell) {
    return expected.getOrDefault(cell, List.of());
  }
}
