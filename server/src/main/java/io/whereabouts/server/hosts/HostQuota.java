package io.whereabouts.server.hosts;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostUsage;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoredHost;

/** The limits on what one host's sessions may take up. */
public final class HostQuota {
  static final HostLimits DEFAULTS =
      HostLimits.newBuilder()
          .setOpenSessions(50)
          .setStoredSessions(2_000)
          .setStoredEvents(10_000_000)
          .setPlayers(2_000)
          .build();

  private static final String OR_ASK = ", or ask the administrator to raise the limit.";

  private HostQuota() {}

  /**
   * Refuses a session that would take its host over a limit. It blocks on the store.
   *
   * @param requestId within the host's scope. A request that has had its session passes.
   * @return the fields by which the session's first event names its host
   */
  public static Created admit(Store store, StoredHost host, Plan plan, String requestId) {
    HostLimits limits = host.limits();
    if (store.createdBy(requestId).isEmpty()) {
      check(limits, store.hosts().usage(host.id()), plan);
    }
    return Created.newBuilder().setHostId(host.id()).setPlayerLimit(limits.getPlayers()).build();
  }

  private static void check(HostLimits limits, HostUsage usage, Plan plan) {
    if (usage.getOpenSessions() >= limits.getOpenSessions()) {
      throw reached(limits.getOpenSessions(), "open sessions", "End one first");
    }
    if (usage.getStoredSessions() >= limits.getStoredSessions()) {
      throw reached(limits.getStoredSessions(), "stored sessions", "Export and delete one first");
    }
    if (usage.getStoredEvents() >= limits.getStoredEvents()) {
      throw reached(
          limits.getStoredEvents(), "stored events", "Export and delete some sessions first");
    }
    int players =
        Math.max(
            plan.getSeats(), Math.max(plan.getBotsCount(), plan.getExperiment().getLabelsCount()));
    if (players > limits.getPlayers()) {
      throw new Refusal(
          Reason.FULL,
          "This session is for "
              + players
              + " players, and your limit is "
              + limits.getPlayers()
              + ". Make it smaller"
              + OR_ASK);
    }
  }

  private static Refusal reached(long limit, String what, String advice) {
    return new Refusal(
        Reason.FULL,
        "You have reached your limit on " + what + " (" + limit + "). " + advice + OR_ASK);
  }

  /** The limits with these changes, of which 0 is none. */
  static HostLimits changed(HostLimits limits, HostLimits changes) {
    if (changes.getOpenSessions() < 0
        || changes.getStoredSessions() < 0
        || changes.getStoredEvents() < 0
        || changes.getPlayers() < 0) {
      throw new Refusal(Reason.BAD_INPUT, "A limit cannot be negative.");
    }
    if (changes.getPlayers() > Limits.SEATS) {
      throw new Refusal(
          Reason.BAD_INPUT, "No session can have more than " + Limits.SEATS + " players.");
    }
    return limits.toBuilder().mergeFrom(changes).build();
  }
}
