package io.whereabouts.engine.experiment;

import io.whereabouts.proto.log.v1.PriceListClosed;
import io.whereabouts.proto.v1.PriceList;
import java.util.Optional;

/**
 * A price list that a subject was shown.
 *
 * @param position its place in their order, from 1
 * @param closed nothing while it is open, or if the host stopped them in it
 * @param millis the time until it closed, less pauses and outages
 */
public record ShownPriceList(
    PriceList list, int position, Optional<PriceListClosed> closed, long millis) {
  /** Their answer, if they gave one in time. */
  public Optional<PriceListClosed> answer() {
    return closed.filter(answer -> answer.getChoicesCount() > 0);
  }
}
