package io.whereabouts.engine.experiment;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Shares a session's seats out among its cells, a matching group at a time. A group is planned when
 * a subject is assigned to a cell that has no free place. So if exactly {@code seats} subjects take
 * a place each, every cell ends with whole groups. Only events change it.
 */
final class Places {
  private final Experiment design;
  private final int seats;

  /** By treatment and order. */
  private final List<List<Cell>> cells;

  /** Matching groups, formed or not. */
  private final Multiset<Cell> planned = HashMultiset.create();

  private final Multiset<Cell> formed = HashMultiset.create();

  /** Subjects who are reading, waiting or in a formed group. */
  private final Multiset<Cell> taken = HashMultiset.create();

  Places(Experiment design, int seats) {
    this.design = design;
    this.seats = seats;
    cells =
        IntStream.range(0, design.getTreatmentsCount())
            .mapToObj(
                treatment ->
                    IntStream.range(
                            0,
                            ExperimentDesign.orders(design, design.getTreatments(treatment)).size())
                        .mapToObj(order -> new Cell(treatment, order))
                        .toList())
            .toList();
  }

  /** Once every seat is planned, a subject who finds no free place is a spare. */
  void take(Subject subject) {
    if (!needsPlace(subject)) {
      return;
    }
    Cell cell = subject.cell().orElseThrow();
    if (!hasFreePlace(cell) && hasUnplannedSeats()) {
      planned.add(cell);
    }
    taken.add(cell);
  }

  /**
   * For a subject who leaves before their group forms. A group that nobody is left in is no longer
   * planned, unless spares would then take its seats for another cell.
   */
  void giveUp(Subject subject) {
    if (!needsPlace(subject)) {
      return;
    }
    Cell cell = subject.cell().orElseThrow();
    taken.remove(cell);
    if (unformedPlaces(cell) > 0
        && freePlaces(cell) >= size(cell)
        && taken.elementSet().stream().allMatch(each -> freePlaces(each) >= 0)) {
      planned.remove(cell);
    }
  }

  /** For a group that is not wholly a rehearsal's. A rehearsal seat in it takes a place now. */
  void form(Cell cell, List<Subject> members) {
    taken.add(cell, (int) members.stream().filter(member -> !needsPlace(member)).count());
    formed.add(cell);
    planned.setCount(cell, Math.max(planned.count(cell), formed.count(cell)));
  }

  private boolean needsPlace(Subject subject) {
    return !(design.getOnline() && subject.seat.isRehearsal());
  }

  int size(Cell cell) {
    return design.getTreatments(cell.treatment()).getMatchingGroup();
  }

  int formed(Cell cell) {
    return formed.count(cell);
  }

  /** The places in the cell's groups that are planned and not formed. */
  int unformedPlaces(Cell cell) {
    return (planned.count(cell) - formed.count(cell)) * size(cell);
  }

  boolean hasFreePlace(Cell cell) {
    return freePlaces(cell) > 0;
  }

  /** Below 0 if the cell has spares. */
  private int freePlaces(Cell cell) {
    return planned.count(cell) * size(cell) - taken.count(cell);
  }

  /** The cells in which a matching group can still form. A lab forms all of them at its start. */
  List<Cell> openCells() {
    if (design.getOnline() ? seats > 0 && seatsOf(formed) >= seats : !formed.isEmpty()) {
      return List.of();
    }
    boolean growing = hasUnplannedSeats();
    return cells.stream()
        .flatMap(List::stream)
        .filter(cell -> growing || !design.getOnline() || unformedPlaces(cell) > 0)
        .toList();
  }

  /**
   * Whether one more group can be planned here. It must leave enough seats to even out the
   * treatments and their orders or, where there are too few for that, bring them nearer to even.
   *
   * @param elsewhere the groups in the study's other sessions
   */
  boolean canPlan(Cell cell, ToIntFunction<Cell> elsewhere) {
    if (seats == 0) {
      return true;
    }
    ToIntFunction<Cell> before = each -> planned.count(each) + elsewhere.applyAsInt(each);
    ToIntFunction<Cell> after = each -> before.applyAsInt(each) + (each.equals(cell) ? 1 : 0);
    int[] sizes =
        design.getTreatmentsList().stream().mapToInt(Treatment::getMatchingGroup).toArray();
    if (IntStream.of(sizes).distinct().count() > 1) {
      // Such a session's seats make the same number of groups for each treatment.
      int left = seats / IntStream.of(sizes).sum() - sum(cell.treatment(), planned::count);
      return fits(
          toEvenOrders(cell.treatment(), before), toEvenOrders(cell.treatment(), after), left);
    }
    return fits(toEvenAll(before), toEvenAll(after), (seats - seatsOf(planned)) / size(cell));
  }

  private static boolean fits(int neededBefore, int neededAfter, int groupsLeft) {
    return groupsLeft > 0 && (neededAfter < groupsLeft || neededAfter < neededBefore);
  }

  /** The fewest groups that would even out each treatment's orders, and the treatments. */
  private int toEvenAll(ToIntFunction<Cell> groups) {
    int forOrders = 0;
    int[] totals = new int[design.getTreatmentsCount()];
    for (int treatment = 0; treatment < totals.length; treatment++) {
      int needed = toEvenOrders(treatment, groups);
      forOrders += needed;
      totals[treatment] = sum(treatment, groups) + needed;
    }
    return forOrders + toEven(totals);
  }

  private int toEvenOrders(int treatment, ToIntFunction<Cell> groups) {
    return toEven(ordersOf(treatment).stream().mapToInt(groups).toArray());
  }

  /** What must be added to bring every count within one of the greatest. */
  private static int toEven(int[] counts) {
    int most = IntStream.of(counts).max().orElse(0);
    return IntStream.of(counts).map(count -> Math.max(0, most - 1 - count)).sum();
  }

  List<Cell> ordersOf(int treatment) {
    return cells.get(treatment);
  }

  /** Over the orders of one treatment. */
  int sum(int treatment, ToIntFunction<Cell> count) {
    return ordersOf(treatment).stream().mapToInt(count).sum();
  }

  private boolean hasUnplannedSeats() {
    return seats == 0 || seatsOf(planned) < seats;
  }

  private int seatsOf(Multiset<Cell> groups) {
    return groups.elementSet().stream().mapToInt(cell -> groups.count(cell) * size(cell)).sum();
  }
}
