package io.whereabouts.server.faults;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.HostCalls;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.MatchingGroupStatus;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.Venue;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.LiveSession;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.live.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One seed: a classroom, lab or online session with its host and players, played to its end and
 * audited.
 */
public final class Scenario {
  private static final long STORM_MILLIS = 60_000;
  private static final long LONGEST_MILLIS = 600_000;

  private final SimulatedServer server;
  private final SessionFile file;
  private final boolean online;
  private final long start;
  private final List<SimulatedPlayer> players = new ArrayList<>();
  private SimulatedServer.Line<SpectatorView> projector;
  private HostView view;
  private int requests;

  private Scenario(long seed) {
    server = new SimulatedServer(seed);
    start = server.clock.now();
    online = seed % 3 == 2;
    // Places are drawn from 10¹² values, so that the auditor can know a secret wherever it turns
    // up.
    String common =
        "seed: "
            + seed
            + ", length: 1000000, step: 0.000001, widths: random, seconds_per_round: 6,"
            + " seconds_per_reveal: 2, mechanism: "
            + pick(Mechanisms.builtIn().names().toArray(String[]::new))
            + ", blocks: [{rounds: 1"
            + (seed % 3 == 0 ? "" : pick("", ", practice: true"))
            + "}, {rounds: 3"
            + (seed % 3 == 0 ? "" : pick("", ", feedback: reports", ", feedback: own"))
            + "}], ";
    String paid =
        "payment: {currency: EUR, show_up: 2, per_point: 0.0137"
            + pick("", ", rounds: 2", ", cap: 4.5")
            + "}, dropout_after: 2, on_dropout: "
            + pick("shrink", "end", "bot, dropout_bot: random")
            + ", quiz_attempts: "
            + pick("4", "9")
            + pick("", ", survey: [{id: a, type: text, question: Why}]");
    file =
        SessionFile.read(
            "{"
                + common
                + switch ((int) (seed % 3)) {
                  case 0 ->
                      "group_size: "
                          + pick("2", "3", "all")
                          + pick("", ", matching: random")
                          + pick("", ", seats: 5")
                          + pick("", ", bots: [random]");
                  case 1 ->
                      "experiment: lab, group_size: 2, "
                          + pick("", "matching: stranger, matching_group: 4, ")
                          + pick("", "seats: 4, ")
                          + paid;
                  default ->
                      "experiment: online, group_size: 2, seconds_in_lobby: 20, "
                          + pick("", "seats: 4, ")
                          + pick("", "treatments: [{name: a}, {name: b, payoff: cost}], ")
                          + paid;
                }
                + "}",
            Mechanisms.builtIn());
    if (!file.problems().isEmpty()) {
      throw new IllegalStateException(file.text() + file.problems());
    }
  }

  /** Runs the seeds from the first argument up to the second, and prints what they dealt. */
  public static void main(String[] args) {
    Map<String, Long> all = new ConcurrentSkipListMap<>();
    LongStream.range(Long.parseLong(args[0]), Long.parseLong(args[1]))
        .parallel()
        .forEach(
            seed -> run(seed).forEach((what, count) -> all.merge(what, (long) count, Long::sum)));
    all.forEach((what, count) -> System.out.printf("%,12d  %s%n", count, what));
  }

  /** Returns counts of what happened, or throws with the seed. */
  public static Map<String, Integer> run(long seed) {
    try {
      return new Scenario(seed).play();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "Seed %d failed: %s. Run it again with: scripts/faults simulate %d %d"
              .formatted(seed, e.getMessage(), seed, seed + 1),
          e);
    }
  }

  private String pick(String... choices) {
    return choices[server.random.nextInt(choices.length)];
  }

  private Map<String, Integer> play() {
    host();
    while (!server.isCalm()
        || view == null
        || view.getProgress().getPhase() != Phase.PHASE_FINISHED) {
      server.clock.pass(1_000);
      server.auditor.throwAnyFinding();
      if (server.strikes("crash", 0.05)) {
        server.crash();
      }
      if (server.strikes("frozen process", 0.02)) {
        server.clock.freezeFor(server.random.nextInt(20_000));
      }
      if (elapsed() > STORM_MILLIS) {
        server.calm();
      }
      Auditor.require(elapsed() < LONGEST_MILLIS, "the session cannot finish");
    }
    // What is audited last must have come from the store.
    server.crash();
    server.clock.pass(16_000);
    collect();
    Auditor.require(server.disk.list().size() == 1, "one request made two sessions");
    List<String> differences =
        Verification.of(() -> server.disk.read(code()), Mechanisms.builtIn()).differences();
    Auditor.require(differences.isEmpty(), "the log does not verify: %s", differences);
    server.faults.putAll(server.auditor.conclude());
    return server.faults;
  }

  private void collect() {
    HostView last = now(sessions -> sessions.find(code()).thenCompose(LiveSession::viewAsHost));
    server.auditor.sawAtLast(last, file.plan().getExperiment().getTerms());
    List<Integer> scored =
        Stream.concat(
                Stream.of(last.getRoundsScored()),
                last.getMatchingGroupsList().stream().map(MatchingGroupStatus::getRoundsScored))
            .toList();
    for (int group = 0; group < scored.size(); group++) {
      for (int round = 1; round <= scored.get(group); round++) {
        int[] which = {group, round};
        server.auditor.scored(
            group,
            round,
            now(
                sessions ->
                    sessions
                        .find(code())
                        .thenCompose(
                            session -> session.asHost(host -> host.round(which[0], which[1])))));
      }
    }
    for (String token : server.auditor.tokens()) {
      server.auditor.sawOwnAtLast(
          now(
              sessions ->
                  sessions.findByToken(token).thenCompose(session -> session.viewAsPlayer(token))),
          now(
              sessions ->
                  sessions
                      .findByToken(token)
                      .thenCompose(
                          session -> session.asPlayer(token, player -> player.resultsAfter(0)))));
    }
  }

  private <T> T now(Function<SessionRegistry, CompletableFuture<T>> call) {
    List<T> answer = new ArrayList<>();
    server.call(call, answer::add, reply -> {});
    server.clock.pass(100);
    server.auditor.throwAnyFinding();
    Auditor.require(!answer.isEmpty(), "a finished session does not answer");
    return answer.get(0);
  }

  private void host() {
    if (view != null && view.getProgress().getPhase() == Phase.PHASE_FINISHED) {
      return;
    }
    server.after(1_500, this::host);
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
    while (players.size() < 7) {
      players.add(new SimulatedPlayer(server, code(), players.size()));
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
    Consumer<HostCalls> action = server.strikes("host action", 0.4) ? meddle() : runToPlan();
    server.call(
        sessions -> sessions.find(code()).thenCompose(session -> session.change(action)),
        server.auditor::saw,
        this::take);
  }

  private Watcher<SpectatorView> newProjector() {
    projector = server.new Line<>(server.auditor::saw);
    return projector;
  }

  /** The host ends only what waits for people who may never come. Rounds must end by themselves. */
  private Consumer<HostCalls> runToPlan() {
    Progress progress = view.getProgress();
    if (progress.getPaused()) {
      return host -> host.setPaused(false);
    }
    boolean playing =
        progress.getVenue() == Venue.VENUE_UNSPECIFIED
            ? progress.getPhase() != Phase.PHASE_LOBBY
            : view.getMatchingGroupsList().stream()
                .anyMatch(group -> group.getProgress().getPhase() != Phase.PHASE_FINISHED);
    if (!playing && elapsed() > 2 * STORM_MILLIS) {
      return HostCalls::end;
    }
    return !online
            && progress.getPhase() == Phase.PHASE_LOBBY
            && elapsed() > (progress.getVenue() == Venue.VENUE_LAB ? 25_000 : 8_000)
        ? HostCalls::start
        : host -> {};
  }

  private Consumer<HostCalls> meddle() {
    String request = "request " + requests++;
    int seat = 1 + server.random.nextInt(8);
    Progress seen =
        view.getMatchingGroupsCount() == 0
            ? view.getProgress()
            : view.getMatchingGroups(seat % view.getMatchingGroupsCount()).getProgress();
    return switch (server.random.nextInt(25) / 4) {
      case 0 -> host -> host.setPaused(true);
      case 1 -> host -> host.extend(3, request);
      case 2 -> host -> host.advance(seen.getMatchingGroup(), seen.getRound(), seen.getPhase());
      case 3 -> host -> host.remove(seat);
      case 4 -> host -> host.addBots(List.of("random"), request);
      case 5 -> host -> host.setLocked(seat > 6);
      default -> HostCalls::end;
    };
  }

  private void take(HostView shown) {
    view = view == null || shown.getVersion() >= view.getVersion() ? shown : view;
  }

  private String code() {
    return view.getProgress().getCode();
  }

  private long elapsed() {
    return server.clock.now() - start;
  }
}
