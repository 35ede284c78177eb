package io.whereabouts.engine.experiment;

import io.whereabouts.engine.round.PhaseClock;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.PriceListClosed;
import io.whereabouts.proto.v1.OpenPriceList;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.rules.deal.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** How far one subject has come through the price lists. Only events change it. */
final class PriceListProgress {
  /** The time in the open list. */
  final PhaseClock clock = new PhaseClock();

  private final List<PriceList> order;
  private final OptionalLong allowed;
  private final List<ShownPriceList> shown = new ArrayList<>();
  private boolean lastIsOpen;

  PriceListProgress(Experiment design, String seed, int seat) {
    order =
        design.getShuffledPriceLists()
            ? new Dice(seed, "list order", 0, seat).shuffled(design.getPriceListsList())
            : design.getPriceListsList();
    allowed =
        design.hasPriceListMillis()
            ? OptionalLong.of(design.getPriceListMillis())
            : OptionalLong.empty();
  }

  List<ShownPriceList> shown() {
    return Collections.unmodifiableList(shown);
  }

  Optional<OpenPriceList> open() {
    return lastIsOpen
        ? Optional.of(
            OpenPriceList.newBuilder()
                .setList(order.get(shown.size() - 1))
                .setPosition(shown.size())
                .setCount(order.size())
                .build())
        : Optional.empty();
  }

  void begin(long at, boolean paused) {
    clock.setPaused(paused, at);
    openNext(at);
  }

  void close(PriceListClosed closed, long at) {
    PriceList list =
        open()
            .map(OpenPriceList::getList)
            .filter(open -> open.getNumber() == closed.getList())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "Seat %d has no price list %d open."
                            .formatted(closed.getSeat(), closed.getList())));
    shown.set(
        shown.size() - 1,
        new ShownPriceList(list, shown.size(), Optional.of(closed), clock.spent(at)));
    openNext(at);
  }

  /** Their payment is fixed, so no answer can follow. */
  void stop() {
    lastIsOpen = false;
  }

  private void openNext(long at) {
    lastIsOpen = shown.size() < order.size();
    if (lastIsOpen) {
      shown.add(new ShownPriceList(order.get(shown.size()), shown.size() + 1, Optional.empty(), 0));
      clock.restart(at, allowed);
    }
  }
}
