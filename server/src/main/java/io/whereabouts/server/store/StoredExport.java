package io.whereabouts.server.store;

import com.google.common.collect.Iterators;
import io.whereabouts.analysis.export.Export;
import io.whereabouts.engine.Entry;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.Iterator;

/** Makes the export of a stored log, which may be damaged. */
public final class StoredExport {
  private StoredExport() {}

  /**
   * The export of a session that the store has.
   *
   * @param partial whether to stop at any damage, where otherwise it is thrown
   */
  public static Export of(Store store, String code, boolean partial, Mechanisms mechanisms) {
    try {
      return new Export(() -> store.read(code), mechanisms, "");
    } catch (StoreException damage) {
      int intact = damage.kind() == StoreException.Kind.DAMAGED ? countIntact(store.read(code)) : 0;
      if (intact == 0) {
        throw damage;
      }
      if (!partial) {
        throw new StoreException(
            damage.kind(),
            damage.getMessage() + " To get all that comes before it, export with --partial.",
            damage);
      }
      return new Export(
          () -> Iterators.limit(store.read(code), intact),
          mechanisms,
          String.valueOf(damage.getMessage()));
    }
  }

  private static int countIntact(Iterator<Entry> log) {
    int count = 0;
    try {
      for (; log.hasNext(); count++) {
        log.next();
      }
    } catch (StoreException e) {
      if (e.kind() != StoreException.Kind.DAMAGED) {
        throw e;
      }
    }
    return count;
  }
}
