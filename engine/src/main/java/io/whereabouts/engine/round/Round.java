package io.whereabouts.engine.round;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.seat.Roster;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Drafted;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.RoundOpened;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.rules.street.Interval;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The current round: who was dealt what, who has reported, and whom the phase waits for. */
public final class Round {
  /** One seat's part in the round. */
  public static final class Part {
    private final Hand hand;
    private final int group;
    private @Nullable Interval report;
    private OptionalLong guess = OptionalLong.empty();
    private long decisionMillis;
    private boolean ready;
    private @Nullable Drafted draft;
    private int drafts;
    private boolean fromDraft;

    private Part(Hand hand, int group) {
      this.hand = hand;
      this.group = group;
    }

    public int seat() {
      return hand.getSeat();
    }

    public Interval known() {
      return Conversions.interval(hand.getKnown());
    }

    /** From 1. */
    public int group() {
      return group;
    }

    public @Nullable Interval report() {
      return report;
    }

    /** In millionths. */
    public OptionalLong guess() {
      return guess;
    }

    public boolean isReady() {
      return ready;
    }

    /** The latest draft, until a report is made. */
    public Optional<Drafted> draft() {
      return Optional.ofNullable(report == null ? draft : null);
    }

    /** How many drafts have been saved. */
    public int drafts() {
      return drafts;
    }

    boolean isFromDraft() {
      return fromDraft;
    }

    long decisionMillis() {
      return decisionMillis;
    }
  }

  private final int number;
  private final List<DealtGroup> groups;
  private final Map<Integer, Part> parts = new HashMap<>();
  private final int[] botsInGroup;
  private final int[] reportsInGroup;

  /** By number, the groups that were scored as soon as all their members had reported. */
  final Map<Integer, ScoredGroup> scoredEarly = new HashMap<>();

  private final Map<Integer, KnownIntervals> knownByGroup = new HashMap<>();
  private final Set<Integer> awaited = new HashSet<>();

  Round(RoundOpened opened, Roster roster) {
    number = opened.getRound();
    groups = opened.getGroupsList();
    botsInGroup = new int[groups.size()];
    reportsInGroup = new int[groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      for (Hand hand : groups.get(group).getHandsList()) {
        parts.put(hand.getSeat(), new Part(hand, group + 1));
        botsInGroup[group] += roster.get(hand.getSeat()).isBot() ? 1 : 0;
      }
    }
    awaited.addAll(parts.keySet());
  }

  /** From 1; 0 before the first. */
  public int number() {
    return number;
  }

  public List<DealtGroup> groups() {
    return groups;
  }

  public @Nullable Part partOf(int seat) {
    return parts.get(seat);
  }

  void report(Reported reported, long decisionMillis) {
    int seat = reported.getSeat();
    Part part = parts.get(seat);
    if (part == null || part.report() != null) {
      throw new IllegalStateException("Seat " + seat + " cannot report in round " + number + ".");
    }
    part.report = Conversions.interval(reported.getReport());
    part.guess = reported.hasGuess() ? OptionalLong.of(reported.getGuess()) : OptionalLong.empty();
    part.decisionMillis = decisionMillis;
    part.fromDraft = reported.getFromDraft();
    reportsInGroup[part.group - 1]++;
    awaited.remove(seat);
  }

  /** From now on the round waits for those who can look at its reveal. */
  void beginReveal(Roster roster) {
    awaited.clear();
    parts.keySet().stream()
        .map(roster::get)
        .filter(seat -> !seat.isRemoved() && !seat.isPlayedByServer())
        .forEach(seat -> awaited.add(seat.number()));
  }

  void ready(int seat) {
    requireNonNull(parts.get(seat)).ready = true;
    awaited.remove(seat);
  }

  void draft(Drafted drafted) {
    Part part = requireNonNull(parts.get(drafted.getSeat()));
    part.draft = drafted;
    part.drafts++;
  }

  void waitFor(int seat) {
    awaited.add(seat);
  }

  void stopWaitingFor(int seat) {
    awaited.remove(seat);
  }

  public boolean awaits(int seat) {
    return awaited.contains(seat);
  }

  public int awaitedCount() {
    return awaited.size();
  }

  public Collection<Part> parts() {
    return parts.values();
  }

  public int groupSize(Part part) {
    return groups.get(part.group() - 1).getHandsCount() + given(part).size();
  }

  /** In a puzzle, the reports of everybody else. */
  public List<Span> given(Part part) {
    return groups.get(part.group() - 1).getGivenList();
  }

  /** The known intervals of the rest of the group, or an even sample of a large one. */
  public List<Span> othersKnown(Part part) {
    return knownByGroup
        .computeIfAbsent(part.group(), group -> new KnownIntervals(groups.get(group - 1)))
        .without(part.hand.getKnown());
  }

  boolean hasAllReports(int group) {
    return reportsInGroup[group - 1] == groups.get(group - 1).getHandsCount();
  }

  public int botsWith(Part part) {
    return botsInGroup[part.group() - 1];
  }
}
