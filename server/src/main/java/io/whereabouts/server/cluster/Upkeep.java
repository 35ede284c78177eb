package io.whereabouts.server.cluster;

import com.google.common.collect.Sets;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.store.Lease;
import io.whereabouts.server.store.Peer;
import io.whereabouts.server.store.SessionOwners;
import io.whereabouts.server.store.SessionOwners.Orphan;
import io.whereabouts.server.store.StoreException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a server does for the cluster without being called: it adopts sessions that have no owner,
 * says which it has set aside, and gives up those that have left its memory.
 */
final class Upkeep {
  private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);

  /** More would keep players' calls waiting behind the reading of logs. */
  private static final int MOST_ADOPTING = 200;

  private final Lease lease;
  private final SessionOwners owners;
  private final SessionRegistry sessions;
  private final Executor thread;
  private final Set<String> adopting = ConcurrentHashMap.newKeySet();
  private final Map<String, String> toldFaults = new HashMap<>();
  private Set<String> orphansLastTime = Set.of();

  /** Touched only by the registry's background thread. */
  private Set<String> idleLastTime = Set.of();

  /**
   * Does nothing by itself.
   *
   * @param thread the one that calls {@link #look}
   */
  Upkeep(Lease lease, SessionOwners owners, SessionRegistry sessions, Executor thread) {
    this.lease = lease;
    this.owners = owners;
    this.sessions = sessions;
    this.thread = thread;
  }

  /**
   * Adopts this server's share of the orphans, and any that the others have left since last time.
   */
  void look() {
    attempt(
        () -> {
          tellFaults();
          List<String> servers = lease.peers().stream().map(Peer::id).toList();
          Set<String> seen = new HashSet<>();
          for (Orphan orphan : owners.orphans()) {
            seen.add(orphan.code());
            if (orphan.claimed()
                || orphansLastTime.contains(orphan.code())
                || Math.floorMod(orphan.unit().hashCode(), Math.max(1, servers.size()))
                    == servers.indexOf(lease.id())) {
              adopt(orphan.code());
            }
          }
          orphansLastTime = seen;
        });
  }

  /**
   * Gives up what was out of memory last time too, by when its queue has long stopped writing. Run
   * it on the registry's background thread, so that nothing is loaded meanwhile.
   */
  void releaseIdle() {
    attempt(
        () -> {
          Set<String> idle = Set.copyOf(owners.unitsWithout(sessions.codesInMemory()));
          Set<String> released = Sets.intersection(idle, idleLastTime);
          if (!released.isEmpty()) {
            sessions.forgetUnusedStudies();
            owners.release(released);
          }
          idleLastTime = idle;
        });
  }

  private void adopt(String code) {
    if (adopting.size() < MOST_ADOPTING && adopting.add(code)) {
      CompletableFuture<?> unused =
          sessions
              .find(code)
              .thenCompose(LiveSession::whenStored)
              .thenRunAsync(() -> owners.markResumed(code), thread)
              // Another server was first, or it is set aside, or it is tried again next time.
              .whenComplete((done, failure) -> adopting.remove(code));
    }
  }

  private void tellFaults() {
    Map<String, String> faults = sessions.faults();
    for (String code : Sets.union(faults.keySet(), toldFaults.keySet()).immutableCopy()) {
      String fault = faults.getOrDefault(code, "");
      if (!fault.equals(toldFaults.get(code))) {
        owners.setFault(code, fault);
        toldFaults.compute(code, (same, told) -> fault.isEmpty() ? null : fault);
      }
    }
  }

  private static void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      // The heartbeat and the lease report a database that is away.
      if (!(e instanceof StoreException store && store.kind() == StoreException.Kind.TRANSIENT)) {
        LOG.error("The cluster's upkeep failed, and will be tried again.", e);
      }
    }
  }
}
