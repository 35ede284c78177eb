package io.whereabouts.server.store;

import java.util.Collection;

/** What a store's writes must also do when other servers share the database. */
interface Fence {
  /** For a server that has the whole database. */
  Fence NONE =
      new Fence() {
        @Override
        public void check(Database writer, Collection<String> codes) {}

        @Override
        public void markAlive(Database writer, long millis) {
          writer.execute("UPDATE heartbeat SET at_millis = ?", millis);
        }
      };

  /**
   * Throws unless this server owns the sessions. Call it first in the transaction that changes
   * them, and no other server can have them until that ends.
   */
  void check(Database writer, Collection<String> codes);

  /** See {@link Store#markAlive}. */
  void markAlive(Database writer, long millis);
}
