package io.whereabouts.server.hosts;

import io.whereabouts.engine.Entry;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/**
 * What retention needs to know of a finished session's log.
 *
 * @param owesMoney whether it is an experiment in which some person may have something to be paid
 */
record SessionEnd(long at, boolean owesMoney) {
  static SessionEnd of(Iterator<Entry> log) {
    Event first = log.next().event();
    long at = first.getAtMillis();
    Set<Integer> owed = new HashSet<>();
    while (log.hasNext()) {
      Entry entry = log.next();
      Event event = entry.event();
      if (event.hasFinished()) {
        at = event.getAtMillis();
      } else if (isPerson(entry)) {
        owed.add(event.getJoined().getSeat());
      } else if (event.hasSettled()
          && event.getSettled().getReceipt().getTotal().matches("[0.]+")) {
        owed.remove(event.getSettled().getSeat());
      }
    }
    return new SessionEnd(at, first.getCreated().getPlan().hasExperiment() && !owed.isEmpty());
  }

  private static boolean isPerson(Entry entry) {
    Joined joined = entry.event().getJoined();
    return joined.getOccupant() == Occupant.OCCUPANT_HUMAN && !joined.getRehearsal();
  }
}
