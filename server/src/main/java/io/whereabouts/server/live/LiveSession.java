package io.whereabouts.server.live;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The calls of one session. Any thread may make them, and they go through its {@link SessionQueue}.
 */
public final class LiveSession {
  private final Session session;
  private final String spectatorToken;
  private final ViewPublisher publisher;
  final SessionQueue queue;
  final long createdAt;

  /**
   * Takes the session over. It does nothing until its first call.
   *
   * @param whenIdle told once a finished session has gone unused for a while, and takes no more
   *     calls
   */
  LiveSession(Session session, SessionDependencies dependencies, Consumer<LiveSession> whenIdle) {
    this.session = session;
    spectatorToken = session.spectatorToken(dependencies.hostKey());
    publisher = new ViewPublisher(spectatorToken);
    session.setPresence(publisher::isPresent, publisher::hasProjector);
    queue = new SessionQueue(session, dependencies, publisher, () -> whenIdle.accept(this));
    createdAt = session.summary().getCreatedAtMillis();
  }

  /** The session's code. */
  public String code() {
    return queue.code;
  }

  /** Completes once all that has happened in it so far is durable. */
  public CompletableFuture<?> whenStored() {
    return queue.call(now -> true);
  }

  /** What anyone with the code may know. */
  public CompletableFuture<FindSessionResponse> viewAsNewcomer() {
    return queue.look(now -> session.views(now).forNewcomer());
  }

  /** Takes a seat. */
  public CompletableFuture<JoinResponse> join(JoinRequest request) {
    return queue.call(
        now -> {
          String token = session.join(request, now);
          return JoinResponse.newBuilder()
              .setToken(token)
              .setView(player(token, now).view())
              .build();
        });
  }

  /** Looks for, or takes, a lab computer's seat. The caller has checked its key. */
  public CompletableFuture<EnterRoomResponse> enter(EnterRoomRequest request) {
    return queue.call(
        now ->
            EnterRoomResponse.newBuilder()
                .setToken(session.enter(request, now))
                .setProgress(session.views(now).progress())
                .build());
  }

  /** Makes a player's call. */
  public <T> CompletableFuture<T> asPlayer(String token, Function<PlayerCalls, T> work) {
    return queue.call(now -> work.apply(player(token, now)));
  }

  /** A player's view. */
  public CompletableFuture<PlayerView> viewAsPlayer(String token) {
    return queue.look(now -> player(token, now).view());
  }

  /** The host's view. */
  public CompletableFuture<HostView> viewAsHost() {
    return queue.look(now -> publisher.hostView(session.views(now)));
  }

  /** Makes a host's call. */
  public <T> CompletableFuture<T> asHost(Function<HostCalls, T> work) {
    return queue.call(now -> work.apply(session.asHost(now)));
  }

  /** Makes a host's change, and answers with the view after it. */
  public CompletableFuture<HostView> change(Consumer<HostCalls> work) {
    return queue.call(
        now -> {
          work.accept(session.asHost(now));
          return publisher.hostView(session.views(now));
        });
  }

  /** The spectator's view. */
  public CompletableFuture<SpectatorView> asSpectator(String token) {
    return queue.look(
        now -> {
          checkSpectator(token);
          publisher.projectorSeen(now);
          return session.views(now).spectator();
        });
  }

  /** Sends a player's views from now on. */
  public CompletableFuture<?> watchAsPlayer(String token, Watcher<PlayerView> watcher) {
    return queue.watch(now -> publisher.addPlayer(player(token, now).seat(), watcher));
  }

  /** Sends the host's views from now on. */
  public CompletableFuture<?> watchAsHost(Watcher<HostView> watcher) {
    return queue.watch(now -> publisher.addHost(watcher));
  }

  /** Sends the spectator's views from now on. */
  public CompletableFuture<?> watchAsSpectator(String token, Watcher<SpectatorView> watcher) {
    return queue.watch(
        now -> {
          checkSpectator(token);
          publisher.addSpectator(watcher);
        });
  }

  private PlayerCalls player(String token, long now) {
    PlayerCalls player = session.asPlayer(token, now);
    publisher.seen(player.seat(), now);
    return player;
  }

  private void checkSpectator(String token) {
    if (!Tokens.same(token, spectatorToken)) {
      throw Refusal.badToken();
    }
  }
}
