package io.whereabouts.tournament.entrant;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.ReportCheck;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.server.live.OpenStreams;
import io.whereabouts.server.live.Watcher;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A program's seat, as the player API shows it. All its matches appear as one long session, with
 * rounds numbered consecutively. Any thread may call it.
 */
public final class RemoteSeat {
  private static final int STREAMS = 8;
  private static final int RESULTS_PER_PAGE = 100;

  /** Bridges the gap between two polls. */
  private static final long POLL_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final OpenStreams<PlayerView> streams = new OpenStreams<>(STREAMS);
  private final PlayerView.Builder view = PlayerView.newBuilder();
  private final List<RoundResult> results = new ArrayList<>();
  private BlockRules book;
  private @Nullable Answer answer;
  private long askedAt;
  private boolean greeted;
  private boolean shownEnd;
  private long seenAt;
  private long polledAt = System.nanoTime() - POLL_NANOS;

  /** The rounds up to {@code lastRound} were used before an interruption. */
  RemoteSeat(String title, String name, BlockRules book, int lastRound) {
    this.book = book;
    view.setName(name)
        .setSeat(1)
        .setRules(shown(book))
        .getProgressBuilder()
        .setTitle(title)
        .setPhase(Phase.PHASE_LOBBY);
    view.setVersion(4L * lastRound + 3);
  }

  /** The current view, for a program that polls. */
  public synchronized PlayerView poll() {
    greet();
    polledAt = seenAt;
    return view();
  }

  /** The current view. */
  public synchronized PlayerView view() {
    shownEnd = isFinished();
    if (isOpen()) {
      view.getProgressBuilder().setMillisLeft((int) Math.max(0, nanosLeft() / 1_000_000));
    } else {
      view.getProgressBuilder().clearMillisLeft();
    }
    return view.build();
  }

  /** Sends views from now on. */
  public synchronized void watch(Watcher<PlayerView> watcher) {
    streams.add(watcher);
    greet();
    repeat();
  }

  /** Takes the round's report. Unlike in a session, an invalid one is final too. */
  public synchronized SubmitResponse submit(SubmitRequest request) {
    seenAt = System.nanoTime();
    if (isOpen() && request.getRound() == view.getProgress().getRound() && nanosLeft() >= 0) {
      try {
        settle(
            request.getCrashed()
                ? Answer.of(Answer.Fault.CRASH, "It said that it had crashed.")
                : Answer.of(ReportCheck.of(request, book)));
      } catch (Refusal invalid) {
        settle(Answer.of(Answer.Fault.INVALID, invalid.getMessage()));
        throw new Refusal(
            Reason.BAD_INPUT, invalid.getMessage() + " In a tournament that loses the round.");
      }
      return view.getTurn().hasReport()
          ? SubmitResponse.newBuilder().setReport(view.getTurn().getReport()).build()
          : SubmitResponse.getDefaultInstance();
    }
    io.whereabouts.proto.v1.Interval stored =
        storedReport(request.getRound())
            .orElseThrow(
                () ->
                    new Refusal(
                        Reason.WRONG_TIME,
                        "Round "
                            + request.getRound()
                            + " is not open, and this report was not used."));
    if (!stored.equals(Wire.toProto(ReportCheck.of(request, book)))) {
      throw new Refusal(
          Reason.TAKEN,
          "You have already reported in round "
              + request.getRound()
              + ", and the first report is final.");
    }
    return SubmitResponse.newBuilder().setReport(stored).build();
  }

  /** A page of the current match's results. */
  public synchronized ListResultsResponse resultsAfter(int round) {
    return ListResultsResponse.newBuilder()
        .addAllResults(
            results.stream()
                .filter(result -> result.getRound() > round)
                .limit(RESULTS_PER_PAGE)
                .toList())
        .build();
  }

  /** Opens a round, from 1, of the match that starts with this round of the seat. */
  synchronized void ask(BlockRules rules, int matchStart, int seat, Situation situation) {
    if (view.getProgress().getMatchStart() != matchStart) {
      book = rules;
      results.clear();
      view.clearLastResult().setRules(shown(rules)).setSeat(seat);
    }
    int round = matchStart + situation.round() - 1;
    view.getProgressBuilder()
        .setPhase(Phase.PHASE_REPORT)
        .setMatchStart(matchStart)
        .setRound(round)
        .setRounds(matchStart + book.block().getRounds() - 1)
        .setMillisAllowed((int) book.block().getRoundMillis())
        .setPlayers(situation.groupSize())
        .setPlaying(situation.groupSize());
    view.setVersion(4L * round)
        .setTurn(
            Turn.newBuilder()
                .setKnown(Wire.toProto(situation.known()))
                .addAllOthersKnown(situation.othersKnown().stream().map(Wire::toProto).toList())
                .setGroupSize(situation.groupSize())
                .setGroupBots(situation.groupSize() - 1));
    answer = null;
    askedAt = System.nanoTime();
    repeat();
  }

  /**
   * The answer to the open round, or nothing if its time runs out or the program is known to be
   * dead.
   */
  synchronized Optional<Answer> await(BooleanSupplier dead) throws InterruptedException {
    while (answer == null && nanosLeft() >= 0 && !dead.getAsBoolean()) {
      TimeUnit.NANOSECONDS.timedWait(this, nanosLeft());
    }
    Optional<Answer> given = Optional.ofNullable(answer);
    if (given.isEmpty()) {
      settle(Answer.late(book.block().getRoundMillis()));
    }
    return given;
  }

  /**
   * Nobody waits for a reveal to be read: it goes out with the next round, or by itself if it is
   * the last.
   */
  synchronized void reveal(RoundResult result, boolean last) {
    results.add(result);
    view.setLastResult(result)
        .setVersion(4L * result.getRound() + 2)
        .getProgressBuilder()
        .setPhase(Phase.PHASE_REVEAL);
    view.getTurnBuilder().setReady(true);
    if (last) {
      repeat();
    }
  }

  /** Whether there will be no more matches. */
  public synchronized boolean isFinished() {
    return view.getProgress().getPhase() == Phase.PHASE_FINISHED;
  }

  /** Whether the program has been told so. */
  public synchronized boolean hasShownEnd() {
    return shownEnd;
  }

  /** Tells the program that there will be no more matches. */
  public synchronized void finish() {
    view.clearTurn().setVersion(Long.MAX_VALUE).getProgressBuilder().setPhase(Phase.PHASE_FINISHED);
    repeat();
  }

  /** Sends the view again, which also shows that the connection is alive. */
  synchronized void repeat() {
    if (!streams.isEmpty()) {
      seenAt = System.nanoTime();
    }
    streams.show(this::view, shown -> shown.getProgress().getPhase() == Phase.PHASE_FINISHED);
  }

  /** Ends the streams as a server does when it restarts. */
  public synchronized void cut() {
    streams.refuse(new Refusal(Reason.TRY_AGAIN, "The connection was cut. Watch again."));
    greeted = false;
  }

  /** Makes {@link #await} look again at whether the program is dead. */
  synchronized void wake() {
    notifyAll();
  }

  /** Whether the program has asked for a view since the start, or since {@link #cut}. */
  synchronized boolean hasGreeted() {
    return greeted;
  }

  public synchronized boolean isConnected() {
    return !streams.isEmpty() || System.nanoTime() - polledAt < POLL_NANOS;
  }

  synchronized boolean wasSeenWithin(Duration time) {
    return isConnected() || (greeted && System.nanoTime() - seenAt < time.toNanos());
  }

  private Optional<io.whereabouts.proto.v1.Interval> storedReport(int round) {
    return round == view.getProgress().getRound() && view.getTurn().hasReport()
        ? Optional.of(view.getTurn().getReport())
        : results.stream()
            .filter(result -> result.getRound() == round)
            .map(result -> result.getOwn().getMember())
            .filter(MemberResult::hasReport)
            .map(MemberResult::getReport)
            .findFirst();
  }

  private void greet() {
    greeted = true;
    seenAt = System.nanoTime();
  }

  private void settle(Answer given) {
    answer = given;
    view.setVersion(view.getVersion() + 1);
    if (given.report() != null) {
      view.getTurnBuilder().setReport(Wire.toProto(given.report()));
    }
    notifyAll();
  }

  private boolean isOpen() {
    return view.getProgress().getPhase() == Phase.PHASE_REPORT && answer == null;
  }

  private long nanosLeft() {
    return TimeUnit.MILLISECONDS.toNanos(book.block().getRoundMillis())
        - (System.nanoTime() - askedAt);
  }

  private static Rules shown(BlockRules book) {
    return book.rules().toBuilder().setWhatIf(false).build();
  }
}
