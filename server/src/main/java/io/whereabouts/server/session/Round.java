package io.whereabouts.server.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.proto.log.v1.Span;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The current round: who was dealt what, who has reported, and whom the phase waits for. */
final class Round {
  /** One seat's part in the round. */
  static final class Part {
    final Hand hand;

    /** From 1. */
    final int group;

    @Nullable Span report;
    OptionalLong guess = OptionalLong.empty();
    long decisionMillis;
    boolean ready;

    Part(Hand hand, int group) {
      this.hand = hand;
      this.group = group;
    }
  }

  final int number;
  final List<DealtGroup> groups;
  private final Map<Integer, Part> parts = new HashMap<>();
  private final int[] botsInGroup;
  private final Set<Integer> awaited = new HashSet<>();

  Round(RoundOpened opened, Roster roster) {
    number = opened.getRound();
    groups = opened.getGroupsList();
    botsInGroup = new int[groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      for (Hand hand : groups.get(group).getHandsList()) {
        parts.put(hand.getSeat(), new Part(hand, group + 1));
        botsInGroup[group] += roster.get(hand.getSeat()).isBot() ? 1 : 0;
      }
    }
    awaited.addAll(parts.keySet());
  }

  @Nullable Part partOf(int seat) {
    return parts.get(seat);
  }

  void report(Reported reported, long decisionMillis) {
    int seat = reported.getSeat();
    Part part = parts.get(seat);
    if (part == null || part.report != null) {
      throw new IllegalStateException("Seat " + seat + " cannot report in round " + number + ".");
    }
    part.report = reported.getReport();
    part.guess = reported.hasGuess() ? OptionalLong.of(reported.getGuess()) : OptionalLong.empty();
    part.decisionMillis = decisionMillis;
    awaited.remove(seat);
  }

  /** From now on the round waits for those who can look at its reveal. */
  void beginReveal(Roster roster) {
    awaited.clear();
    parts.keySet().stream()
        .map(roster::get)
        .filter(seat -> !seat.removed && !seat.isPlayedByServer())
        .forEach(seat -> awaited.add(seat.number));
  }

  void ready(int seat) {
    requireNonNull(parts.get(seat)).ready = true;
    awaited.remove(seat);
  }

  void stopWaitingFor(int seat) {
    awaited.remove(seat);
  }

  boolean awaits(int seat) {
    return awaited.contains(seat);
  }

  int awaitedCount() {
    return awaited.size();
  }

  Collection<Part> parts() {
    return parts.values();
  }

  int groupSize(Part part) {
    return groups.get(part.group - 1).getHandsCount();
  }

  int botsWith(Part part) {
    return botsInGroup[part.group - 1];
  }
}
