package io.whereabouts.server.live;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.view.Views;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.SpectatorView;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sends views to a session's watchers. A new phase goes to everyone at once, and a player's own
 * news to that player. Counts of progress are sent at intervals, so that n reports do not cost n²
 * messages. Only the session's queue calls it.
 */
final class ViewPublisher {
  private static final int STREAMS_PER_SEAT = 8;
  private static final int STREAMS_PER_SCREEN = 200;
  private static final long COUNTS_EVERY_MILLIS = 300;
  private static final long REPEAT_EVERY_MILLIS = 8_000;

  /** Bridges the gap between two polls, or between one stream and the next. */
  private static final long PRESENT_FOR_MILLIS = 5_000;

  /** These change nothing that a player of another cohort sees. */
  private static final Set<Event.KindCase> IN_A_ROUND =
      Set.of(
          Event.KindCase.ROUND_OPENED,
          Event.KindCase.DRAFTED,
          Event.KindCase.REPORTED,
          Event.KindCase.ROUND_CLOSED,
          Event.KindCase.READIED);

  private final String spectatorToken;
  private final Map<Integer, OpenStreams<PlayerView>> players = new HashMap<>();
  private final OpenStreams<HostView> hosts = new OpenStreams<>(STREAMS_PER_SCREEN);
  private final OpenStreams<SpectatorView> spectators = new OpenStreams<>(STREAMS_PER_SCREEN);
  private final Map<Integer, Long> lastSeen = new HashMap<>();
  private final Set<Integer> owed = new HashSet<>();

  /** The cohorts whose counts have changed since they were last sent. Cohort 0 is everybody. */
  private final Set<Integer> counted = new HashSet<>();

  private long countsDueAt = Long.MAX_VALUE;
  private boolean presenceChanged;
  private boolean screensOwed;
  private long allShownAt;
  private long presenceCheckedAt;
  private long projectorSeenAt = Integer.MIN_VALUE;

  ViewPublisher(String spectatorToken) {
    this.spectatorToken = spectatorToken;
  }

  void addPlayer(int seat, Watcher<PlayerView> watcher) {
    players.computeIfAbsent(seat, unused -> new OpenStreams<>(STREAMS_PER_SEAT)).add(watcher);
    owed.add(seat);
  }

  void addHost(Watcher<HostView> watcher) {
    hosts.add(watcher);
    screensOwed = true;
  }

  void addSpectator(Watcher<SpectatorView> watcher) {
    spectators.add(watcher);
    screensOwed = true;
  }

  void seen(int seat, long now) {
    presenceChanged |= lastSeen.put(seat, now) == null;
  }

  void projectorSeen(long now) {
    projectorSeenAt = now;
  }

  /** Whether a projector is watching, or was a moment ago. */
  boolean hasProjector() {
    return !spectators.isEmpty() || presenceCheckedAt - projectorSeenAt <= PRESENT_FOR_MILLIS;
  }

  boolean isWatched() {
    return !lastSeen.isEmpty() || !hosts.isEmpty() || hasProjector();
  }

  boolean isPresent(int seat) {
    return lastSeen.containsKey(seat);
  }

  HostView hostView(Views views) {
    return views.host(this::isPresent, spectatorToken);
  }

  /** Sends what is due, now that these entries, and all before them, are durable. */
  void publish(List<Entry> stored, Views views, long now) {
    boolean everyone = false;
    for (Entry entry : stored) {
      Event event = entry.event();
      counted.add(IN_A_ROUND.contains(event.getKindCase()) ? event.getMatchingGroup() : 0);
      switch (event.getKindCase()) {
        case READIED -> owed.add(event.getReadied().getSeat());
        case REMOVED -> owed.add(event.getRemoved().getSeat());
        case CONSENTED -> owed.add(event.getConsented().getSeat());
        case INSTRUCTIONS_READ -> owed.add(event.getInstructionsRead().getSeat());
        case QUIZ_TRIED -> owed.add(event.getQuizTried().getSeat());
        case PRICE_LIST_CLOSED -> owed.add(event.getPriceListClosed().getSeat());
        case SURVEYED -> owed.add(event.getSurveyed().getSeat());
        case SETTLED -> owed.add(event.getSettled().getSeat());
        // Whoever made these has had the answer, so their views can wait for the counts.
        case JOINED, TOKEN_ADDED, REPORTED, DRAFTED -> {}
        default -> {
          if (event.getMatchingGroup() == 0) {
            everyone = true;
          } else {
            owed.addAll(views.seatsOf(event.getMatchingGroup()));
          }
        }
      }
    }
    boolean presenceDue = checkPresence(now);
    if (!stored.isEmpty()) {
      // Counts wait from their first change, so a phase that ends soon sends none. A larger
      // audience is told less often, which caps the messages a second spent on them.
      countsDueAt = Math.min(countsDueAt, now + Math.max(COUNTS_EVERY_MILLIS, players.size() / 2));
    }
    everyone |=
        now >= allShownAt + REPEAT_EVERY_MILLIS || (now >= countsDueAt && counted.contains(0));
    if (everyone || now >= countsDueAt) {
      if (everyone) {
        owed.addAll(players.keySet());
        allShownAt = now;
      } else {
        counted.forEach(cohort -> owed.addAll(views.seatsOf(cohort)));
      }
      screensOwed = true;
      counted.clear();
      countsDueAt = Long.MAX_VALUE;
    }

    boolean over = views.progress().getPhase() == Phase.PHASE_FINISHED;
    for (int seat : owed) {
      OpenStreams<PlayerView> streams = players.get(seat);
      if (streams != null) {
        streams.show(
            () -> views.player(seat),
            view -> view.getProgress().getPhase() == Phase.PHASE_FINISHED || view.getRemoved());
      }
    }
    if (screensOwed || presenceDue) {
      hosts.show(() -> hostView(views), view -> over);
    }
    if (screensOwed) {
      spectators.show(views::spectator, view -> over);
    }
    owed.clear();
    screensOwed = false;
  }

  /** When views are next to be sent, if nothing happens first. */
  long nextDue() {
    return Math.min(allShownAt + REPEAT_EVERY_MILLIS, countsDueAt);
  }

  void dismiss(Refusal refusal) {
    players.values().forEach(streams -> streams.refuse(refusal));
    hosts.refuse(refusal);
    spectators.refuse(refusal);
  }

  /** Whether the host should be told that somebody has come or gone. */
  private boolean checkPresence(long now) {
    if (now - presenceCheckedAt < SessionQueue.PULSE_MILLIS) {
      return false;
    }
    presenceCheckedAt = now;
    if (!spectators.isEmpty()) {
      projectorSeen(now);
    }
    players.values().removeIf(OpenStreams::isEmpty);
    players.keySet().forEach(seat -> seen(seat, now));
    boolean changed =
        lastSeen.values().removeIf(at -> now - at > PRESENT_FOR_MILLIS) || presenceChanged;
    presenceChanged = false;
    return changed;
  }
}
