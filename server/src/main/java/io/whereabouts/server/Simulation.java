package io.whereabouts.server;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.JoiningBots;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.Store;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Plays a session of seated bots through the same engine, with no network and no waiting. */
public final class Simulation {
  private static final int EVENTS_PER_COMMIT = 5_000;

  private Simulation() {}

  /**
   * Plays every round and stores the log.
   *
   * @param file without problems. Its {@code seats} does not apply.
   * @param bots the strategy of each player, in place of the file's
   * @return the finished session, as its host sees it
   */
  public static HostView run(
      SessionFile file, List<String> bots, Store store, Mechanisms mechanisms, long now) {
    return play(
        file,
        bots,
        code -> store.find(code).isPresent(),
        append -> store.append(List.of(append)),
        mechanisms,
        now);
  }

  /** The same, storing nothing. */
  public static HostView dryRun(SessionFile file, List<String> bots, Mechanisms mechanisms) {
    return play(file, bots, code -> false, append -> {}, mechanisms, 0);
  }

  private static HostView play(
      SessionFile file,
      List<String> bots,
      Predicate<String> isTaken,
      Consumer<Append> store,
      Mechanisms mechanisms,
      long now) {
    Plan.Builder plan = file.plan().toBuilder().clearSeats().clearBots();
    if (plan.hasExperiment()) {
      plan.getExperimentBuilder().clearRoom().clearLabels();
    } else if (plan.hasHomework()) {
      plan.getHomeworkBuilder().clearOpensAtMillis().clearClosesAtMillis();
    } else {
      plan.addAllBots(bots);
    }
    Session session =
        Session.create(
            SessionCodes.newSession(file.with(plan.build()), isTaken), "", now, mechanisms);
    if (plan.getBotsCount() == 0) {
      JoiningBots.play(session, bots, now);
    }
    long stored = 0;
    for (Progress progress = session.views(now).progress();
        progress.getPhase() != Phase.PHASE_FINISHED;
        progress = session.views(now).progress()) {
      if (session.version() - stored >= EVENTS_PER_COMMIT) {
        store.accept(Append.takeFrom(session));
        stored = session.version();
      }
      session.asHost(now).advance(0, progress.getRound(), progress.getPhase());
    }
    store.accept(Append.takeFrom(session));
    return session.views(now).host(seat -> false, "");
  }
}
