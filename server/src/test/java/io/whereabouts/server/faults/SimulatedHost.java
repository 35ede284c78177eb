package io.whereabouts.server.faults;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.server.live.Watcher;
import java.util.List;
import java.util.function.Consumer;

/** A host with a projector, who creates the session, meddles in it and sees it to its end. */
final class SimulatedHost {
  private static final int PLAYERS = 7;
  private static final long GIVES_UP_MILLIS = 120_000;

  private final SimulatedServer server;
  private final Kind kind;
  private final SessionFile file;
  private SimulatedServer.Line<SpectatorView> projector;
  private HostView view;
  private int requests;

  SimulatedHost(SimulatedServer server, Kind kind, SessionFile file) {
    this.server = server;
    this.kind = kind;
    this.file = file;
    think();
  }

  boolean isDone() {
    return view != null && view.getProgress().getPhase() == Phase.PHASE_FINISHED;
  }

  String code() {
    return view.getProgress().getCode();
  }

  private void think() {
    if (isDone()) {
      return;
    }
    server.afterWaking(1_500, this::think);
    if (view == null) {
      server.call(
          sessions ->
              sessions
                  .create(file, "the one request")
                  .thenCompose(session -> session.change(host -> {})),
          server.auditor::saw,
          this::take);
      return;
    }
    String token = view.getSpectatorToken();
    if (projector == null || projector.isGone()) {
      server.call(
          sessions ->
              sessions
                  .findByToken(token)
                  .thenCompose(
                      session ->
                          session.watchAsSpectator(token, newProjector()).thenApply(done -> true)),
          done -> {},
          done -> {});
    }
    Consumer<HostCalls> action = choose();
    server.call(
        sessions -> sessions.find(code()).thenCompose(session -> session.change(action)),
        server.auditor::saw,
        this::take);
  }

  private Watcher<SpectatorView> newProjector() {
    projector = server.new Line<>(server.auditor::saw);
    return projector;
  }

  private Consumer<HostCalls> choose() {
    if (!kind.isExperiment() && server.strikes("change of a seat", 0.4)) {
      return changeSeat();
    }
    if (kind == Kind.HOMEWORK) {
      return server.strikes("extension", 0.5)
          ? extendHomework()
          : server.elapsed() > HomeworkWeek.END ? HostCalls::end : host -> {};
    }
    return server.strikes("host action", 0.4) ? meddle() : runToPlan();
  }

  /** The host ends only what waits for people who may never come. Rounds must end by themselves. */
  private Consumer<HostCalls> runToPlan() {
    Progress progress = view.getProgress();
    if (progress.getPaused()) {
      return host -> host.setPaused(false);
    }
    if (progress.getPhase() == Phase.PHASE_EXPLAIN && server.random.nextInt(3) == 0) {
      return advance(progress);
    }
    boolean playing =
        kind == Kind.CLASS
            ? progress.getPhase() != Phase.PHASE_LOBBY
            : view.getMatchingGroupsList().stream()
                .anyMatch(group -> group.getProgress().getPhase() != Phase.PHASE_FINISHED);
    if (!playing && server.elapsed() > GIVES_UP_MILLIS) {
      return HostCalls::end;
    }
    return kind != Kind.ONLINE
            && progress.getPhase() == Phase.PHASE_LOBBY
            && server.elapsed() > (kind == Kind.LAB ? 25_000 : 8_000)
        ? HostCalls::start
        : host -> {};
  }

  private Consumer<HostCalls> meddle() {
    String request = "request " + requests++;
    int seat = 1 + server.random.nextInt(PLAYERS + 1);
    Progress seen =
        view.getMatchingGroupsCount() == 0
            ? view.getProgress()
            : view.getMatchingGroups(seat % view.getMatchingGroupsCount()).getProgress();
    return switch (server.random.nextInt(25) / 4) {
      case 0 -> host -> host.setPaused(true);
      case 1 -> host -> host.extend(3, request);
      case 2 -> advance(seen);
      case 3 -> remove(seat);
      case 4 -> host -> host.addBots(List.of("random"), request);
      case 5 -> host -> host.setLocked(seat > 6);
      default -> HostCalls::end;
    };
  }

  private Consumer<HostCalls> changeSeat() {
    int removed =
        view.getSeatsList().stream()
            .filter(SeatStatus::getRemoved)
            .mapToInt(SeatStatus::getSeat)
            .findFirst()
            .orElse(0);
    if (removed > 0 && server.random.nextInt(4) > 0) {
      server.auditor.host.askedToReadmit(removed);
      return host -> host.readmit(removed);
    }
    int seat = anySeat();
    String name = HostAudit.GIVEN + server.random.nextInt(3);
    return server.random.nextBoolean() ? remove(seat) : host -> host.rename(seat, name);
  }

  /** It may also bring the closing time forward. */
  private Consumer<HostCalls> extendHomework() {
    int seat = server.random.nextInt(3) == 0 ? 0 : anySeat();
    long until = (server.clock.now() / 1_000 + server.random.nextInt(-3, 15)) * 1_000;
    server.auditor.closing.asked(seat, until, server.clock.now());
    return host -> host.extendHomework(seat, HomeworkWeek.typed(until));
  }

  private Consumer<HostCalls> advance(Progress seen) {
    server.auditor.host.askedToEnd(seen);
    return host -> host.advance(seen.getMatchingGroup(), seen.getRound(), seen.getPhase());
  }

  private Consumer<HostCalls> remove(int seat) {
    server.auditor.drafts.askedToRemove(seat);
    return host -> host.remove(seat);
  }

  private int anySeat() {
    return view.getSeatsCount() == 0
        ? 1
        : view.getSeats(server.random.nextInt(view.getSeatsCount())).getSeat();
  }

  private void take(HostView shown) {
    for (int number = 0; view == null && number < PLAYERS; number++) {
      new SimulatedPlayer(server, kind, shown.getProgress().getCode(), number).arrive();
    }
    view = view == null || shown.getVersion() >= view.getVersion() ? shown : view;
  }
}
