package io.whereabouts.server.faults;

import static io.whereabouts.server.faults.Auditor.require;

import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Only the host renames, readmits or ends an explanation, and what they did stays done. Give it
 * views in the order of their versions.
 */
final class HostAudit {
  /** Every name that the host gives starts so. */
  static final String GIVEN = "Given ";

  private final Consumer<String> count;
  private final Map<Integer, SeatStatus> seats = new HashMap<>();
  private final Set<Integer> askedToReadmit = new HashSet<>();
  private final Set<Integer> askedToGoOnAfter = new HashSet<>();
  private int explainedAfter;

  HostAudit(Consumer<String> count) {
    this.count = count;
  }

  void askedToReadmit(int seat) {
    askedToReadmit.add(seat);
  }

  void askedToEnd(Progress seen) {
    if (seen.getPhase() == Phase.PHASE_EXPLAIN) {
      askedToGoOnAfter.add(seen.getRound());
    }
  }

  void saw(Progress progress) {
    if (progress.getPhase() == Phase.PHASE_EXPLAIN) {
      require(!progress.hasMillisLeft(), "a clock ran during an explanation");
      if (explainedAfter != progress.getRound()) {
        count.accept("explanations");
      }
      explainedAfter = progress.getRound();
    } else if (explainedAfter > 0) {
      require(askedToGoOnAfter.contains(explainedAfter), "an explanation ended without the host");
    }
  }

  void saw(HostView view) {
    require(
        view.getSeatsList().stream().map(SeatStatus::getName).distinct().count()
            == view.getSeatsCount(),
        "two seats have one name");
    for (SeatStatus seat : view.getSeatsList()) {
      SeatStatus before = seats.put(seat.getSeat(), seat);
      if (before != null) {
        compare(before, seat);
      }
    }
  }

  private void compare(SeatStatus before, SeatStatus seat) {
    int number = seat.getSeat();
    if (!seat.getName().equals(before.getName())) {
      require(seat.getName().startsWith(GIVEN), "the name of seat %d changed by itself", number);
      count.accept("renamings");
    }
    if (before.getRemoved() && !seat.getRemoved()) {
      require(askedToReadmit.contains(number), "the removal of seat %d was lost", number);
      count.accept("readmissions");
    }
    require(seat.getPoints() >= before.getPoints(), "points of seat %d were lost", number);
    require(
        seat.hasExtendedUntilMillis() || !before.hasExtendedUntilMillis(),
        "the extension of seat %d was lost",
        number);
  }
}
