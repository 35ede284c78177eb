package io.whereabouts.server.faults;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.proto.v1.Venue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Judges a session by its calls and replies alone. It never sees the log or the server's state. */
final class Auditor {
  record Turn(int seat, int round) {}

  final DraftAudit drafts = new DraftAudit();
  final ClosingAudit closing = new ClosingAudit();
  final HostAudit host = new HostAudit(this::count);
  final TaskAudit tasks = new TaskAudit(this::count);

  private final Map<String, Integer> counts = new HashMap<>();
  private final LongSupplier clock;
  private final LeakDetector secrets = new LeakDetector();

  /** What was said once, and so must never be said otherwise. */
  private final Map<List<Object>, Object> facts = new HashMap<>();

  private final Map<Turn, Map<Interval, Long>> sent = new HashMap<>();
  private final Map<Turn, Interval> acknowledged = new HashMap<>();
  private final Map<Turn, Long> acknowledgedAt = new HashMap<>();
  private final Map<Turn, SeatResult> shown = new HashMap<>();
  private final Map<Turn, List<Interval>> othersKnown = new HashMap<>();
  private final Map<Turn, SeatResult> scored = new HashMap<>();
  private final Set<String> tokens = new LinkedHashSet<>();
  private final Map<Integer, Integer> furthest = new HashMap<>();
  private long version;
  private boolean stale;
  private HostView last;
  private Plan plan;
  private Throwable finding;

  Auditor(LongSupplier clock) {
    this.clock = clock;
    secrets.keepFor(LeakDetector.NOBODY, "a rude name", SimulatedPlayer.RUDE_NAME);
  }

  @com.google.errorprone.annotations.FormatMethod
  static void require(boolean holds, String otherwise, Object... values) {
    if (!holds) {
      throw new AssertionError(otherwise.formatted(values));
    }
  }

  /** Keeps a finding from being thrown into the server's code, which might swallow it. */
  void guard(Runnable check) {
    try {
      check.run();
    } catch (AssertionError | RuntimeException e) {
      finding = finding == null ? e : finding;
    }
  }

  void throwAnyFinding() {
    if (finding != null) {
      throw new AssertionError(finding.getMessage(), finding);
    }
  }

  Set<String> tokens() {
    return tokens;
  }

  void refused(Throwable failure) {
    guard(
        () ->
            require(
                failure instanceof Refusal refusal
                    && refusal.reason() != Reason.SET_ASIDE
                    && refusal.reason() != Reason.BAD_SECRET,
                "a seat or a session was lost: %s",
                failure));
  }

  void joined(String person, JoinResponse joined) {
    settled(joined.getView().getSeat(), "the seat of", person);
    settled(person, "the holder of seat", joined.getView().getSeat());
    secrets.keepFor(joined.getView().getSeat(), "the ID " + person, person);
    tokens.add(joined.getToken());
    saw(joined.getView());
  }

  void sent(int seat, int round, Interval report) {
    sent.computeIfAbsent(new Turn(seat, round), turn -> new HashMap<>())
        .putIfAbsent(report, clock.getAsLong());
  }

  void acknowledged(int seat, int round, Interval report) {
    settled(report, "the acknowledged report of", new Turn(seat, round));
    acknowledged.put(new Turn(seat, round), report);
    acknowledgedAt.putIfAbsent(new Turn(seat, round), clock.getAsLong());
  }

  void saw(PlayerView view) {
    secrets.sentTo(view.getSeat(), view, clock.getAsLong());
    sawVersion(view.getVersion());
    secrets.keepFor(view.getSeat(), "a resume code", view.getResumeCode());
    settled(view.getResumeCode(), "the resume code of seat", view.getSeat());
    if (view.hasTurn()) {
      if (view.getProgress().hasHomework() || view.getRules().getPuzzles()) {
        secrets.keepFor(view.getSeat(), "a student's own deal", view.getTurn().getKnown());
      }
      view.getTurn()
          .getOthersList()
          .forEach(other -> secrets.keepFor(view.getSeat(), "a puzzle", other));
      settled(
          view.getTurn().getOthersList(),
          "the puzzle of",
          new Turn(view.getSeat(), view.getProgress().getRound()));
      Turn turn = new Turn(view.getSeat(), view.getProgress().getRound());
      settled(view.getTurn().getOthersKnownList(), "the others' intervals of", turn);
      othersKnown.put(turn, view.getTurn().getOthersKnownList());
      sawProgress(view.getProgress());
      settled(view.getTurn().getKnown(), "the deal of", turn);
      if (view.getTurn().hasReport()) {
        acknowledged(view.getSeat(), view.getProgress().getRound(), view.getTurn().getReport());
      }
    }
    if (view.hasLastResult()) {
      saw(view.getLastResult());
    }
    if (view.getSubject().hasReceipt()) {
      settled(view.getSubject().getReceipt(), "the payment of seat", view.getSeat());
    }
  }

  void saw(int seat, ListResultsResponse results) {
    secrets.sentTo(seat, results, clock.getAsLong());
    results.getResultsList().forEach(this::saw);
  }

  void saw(SpectatorView view) {
    secrets.sentTo(LeakDetector.ROOM, view, clock.getAsLong());
    sawVersion(view.getVersion());
  }

  void saw(HostView view) {
    sawVersion(view.getVersion());
    if (!stale) {
      host.saw(view);
    }
    settled(view.getProgress().getCode(), "the code of", "the session");
    if (view.getProgress().getVenue() == Venue.VENUE_UNSPECIFIED) {
      sawProgress(view.getProgress());
    }
    view.getMatchingGroupsList().forEach(group -> sawProgress(group.getProgress()));
    view.getSeatsList().stream()
        .filter(seat -> seat.getSubject().hasReceipt())
        .forEach(
            seat -> settled(seat.getSubject().getReceipt(), "the payment of seat", seat.getSeat()));
  }

  void sawAtLast(HostView view, Plan played) {
    saw(view);
    last = view;
    plan = played;
  }

  /** A round as the host is told it at the end. */
  void scored(int matchingGroup, int round, GetRoundResponse full) {
    long lastReport = 0;
    boolean showsIntervals = plan.getBlocks(full.getRules().getBlock() - 1).getShowsIntervals();
    for (SeatResult own : full.getSeatsList()) {
      Turn turn = new Turn(own.getSeat(), round);
      require(scored.put(turn, own) == null, "%s was scored twice", turn);
      checkPoints(turn, full.getRules(), own);
      drafts.check(turn, own);
      if (showsIntervals && othersKnown.containsKey(turn)) {
        checkOthersKnown(turn, own, full);
      }
      if (own.getFromDraft()) {
        count("drafts that counted");
      } else if (own.getMember().hasReport() && isRemote(own.getSeat())) {
        Long at = sent.getOrDefault(turn, Map.of()).get(own.getMember().getReport());
        require(at != null, "%s was scored on a report that was never sent", turn);
        lastReport = Math.max(lastReport, at);
        long knownAt = acknowledgedAt.getOrDefault(turn, clock.getAsLong());
        if (plan.hasHomework() && closing.check(plan.getHomework(), turn, at, knownAt)) {
          count("reports within an extension");
        }
      }
    }
    secrets.learn(matchingGroup, round, full, lastReport, showsIntervals);
  }

  void sawOwnAtLast(PlayerView view, ListResultsResponse list) {
    saw(view);
    saw(view.getSeat(), list);
    List<RoundResult> results = list.getResultsList();
    require(
        view.getProgress().getPhase() == Phase.PHASE_FINISHED,
        "seat %d is not told of the end",
        view.getSeat());
    require(
        results.stream()
            .map(RoundResult::getRound)
            .toList()
            .equals(
                scored.keySet().stream()
                    .filter(turn -> turn.seat == view.getSeat())
                    .map(Turn::round)
                    .sorted()
                    .toList()),
        "seat %d has other rounds than were scored",
        view.getSeat());
    Map<Integer, BigDecimal> points =
        results.stream()
            .filter(result -> !result.getRules().getPractice())
            .collect(
                Collectors.toMap(
                    RoundResult::getRound,
                    result -> BigDecimal.valueOf(result.getOwn().getPoints())));
    require(
        sum(points.values()).compareTo(BigDecimal.valueOf(view.getPoints())) == 0,
        "the points of seat %d do not add up",
        view.getSeat());
    if (view.hasSubject()) {
      results.stream()
          .filter(RoundResult::getUnpaid)
          .map(RoundResult::getRound)
          .forEach(points::remove);
      checkPayment(view.getSeat(), view.getSubject().getReceipt(), points);
    }
  }

  /** Returns counts of what it has checked. */
  Map<String, Integer> conclude() {
    acknowledged.forEach(
        (turn, report) ->
            require(
                scored.containsKey(turn) && scored.get(turn).getMember().getReport().equals(report),
                "the acknowledged report of %s was not scored",
                turn));
    shown.forEach(
        (turn, own) ->
            require(
                own.equals(scored.get(turn)),
                "the result that was shown for %s is not the one that stands",
                turn));
    secrets.check();
    counts.putAll(
        Map.of(
            "= sessions",
            1,
            "= acknowledged reports",
            acknowledged.size(),
            "= payments",
            (int) last.getSeatsList().stream().filter(SeatStatus::hasSubject).count(),
            "= payments with a bonus",
            (int)
                last.getSeatsList().stream()
                    .filter(seat -> seat.getSubject().getReceipt().getPaidRoundsCount() > 0)
                    .count()));
    return counts;
  }

  private void count(String what) {
    counts.merge("= " + what, 1, Integer::sum);
  }

  /** The host's view leaves out the bots of homework. */
  private boolean isRemote(int seat) {
    return last.getSeatsList().stream()
        .anyMatch(listed -> listed.getSeat() == seat && !listed.getSeatedByServer());
  }

  private void checkOthersKnown(Turn turn, SeatResult own, GetRoundResponse full) {
    List<Interval> dealt =
        full.getSeatsList().stream()
            .filter(other -> other.getGroup() == own.getGroup() && !other.equals(own))
            .map(SeatResult::getKnown)
            .sorted(Comparator.comparingDouble(known -> known.getLow() + known.getHigh()))
            .toList();
    require(dealt.equals(othersKnown.get(turn)), "%s was not shown its group's intervals", turn);
    count("turns with the others' intervals");
  }

  private void checkPoints(Turn turn, Rules rules, SeatResult own) {
    PointsAudit.check(turn, rules, own);
    if (rules.getPuzzles()) {
      count(own.getPoints() > 0 ? "puzzles solved" : "puzzles not solved");
    } else if (rules.getParPoints() && own.getMember().hasReport()) {
      count(PointsAudit.isHonest(own) ? "honest reports against par" : "lies against par");
    }
  }

  private void checkPayment(int seat, Receipt receipt, Map<Integer, BigDecimal> points) {
    Terms terms = plan.getExperiment().getTerms();
    Outcome outcome = receipt.getOutcome();
    BigDecimal prizes =
        tasks.prizes(
            seat,
            receipt.getParts(),
            round -> scored.get(new Turn(seat, round)).getMember().hasReport());
    points.remove(receipt.getParts().getBelief().getRound());
    int due =
        outcome == Outcome.OUTCOME_COMPLETED || outcome == Outcome.OUTCOME_STOPPED
            ? Math.min(
                points.size(),
                terms.getPaidRounds() == 0 ? Integer.MAX_VALUE : terms.getPaidRounds())
            : 0;
    require(
        outcome != Outcome.OUTCOME_UNSPECIFIED
            && Set.copyOf(receipt.getPaidRoundsList()).size() == due
            && points.keySet().containsAll(receipt.getPaidRoundsList()),
        "seat %d is paid for the wrong rounds",
        seat);
    BigDecimal fee = new BigDecimal(receipt.getFee());
    BigDecimal earned =
        fee.add(prizes)
            .add(
                sum(receipt.getPaidRoundsList().stream().map(points::get).toList())
                    .multiply(new BigDecimal(terms.getPerPoint())));
    BigDecimal owed =
        (terms.getCap().isEmpty() ? earned : earned.min(new BigDecimal(terms.getCap())))
            .setScale(2, RoundingMode.HALF_UP);
    require(
        owed.toPlainString().equals(receipt.getTotal())
            && fee.add(new BigDecimal(receipt.getBonus())).compareTo(owed) == 0
            && (points.isEmpty() || fee.compareTo(new BigDecimal(terms.getShowUp())) == 0),
        "the payment of seat %d does not add up to %s",
        seat,
        owed);
  }

  private void saw(RoundResult result) {
    Turn turn = new Turn(result.getOwn().getSeat(), result.getRound());
    settled(result, "the result of", turn);
    settled(result.getOwn().getKnown(), "the deal of", turn);
    shown.put(turn, result.getOwn());
  }

  /** A step's answers go out after its views, though they were decided before them. */
  private void sawVersion(long seen) {
    version = Math.max(version, seen);
    stale = seen < version;
  }

  private void sawProgress(Progress progress) {
    if (progress.getPhase() == Phase.PHASE_FINISHED || stale) {
      return;
    }
    host.saw(progress);
    int place =
        3 * progress.getRound()
            + switch (progress.getPhase()) {
              case PHASE_REVEAL -> 1;
              case PHASE_EXPLAIN -> 2;
              default -> 0;
            };
    require(
        furthest.merge(progress.getMatchingGroup(), place, Math::max) == place,
        "round %d was open again after it had closed",
        progress.getRound());
    if (progress.getPhase() == Phase.PHASE_REPORT) {
      secrets.wasOpen(progress.getMatchingGroup(), progress.getRound(), clock.getAsLong());
    }
  }

  private void settled(Object value, String what, Object of) {
    Object before = facts.putIfAbsent(List.of(what, of), value);
    require(before == null || before.equals(value), "%s %s changed", what, of);
  }

  private static BigDecimal sum(Collection<BigDecimal> values) {
    return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
