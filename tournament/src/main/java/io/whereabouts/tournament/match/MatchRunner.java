package io.whereabouts.tournament.match;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.JarBot;
import io.whereabouts.tournament.entrant.MatchPlayer;
import io.whereabouts.tournament.entrant.NobodyConnectedException;
import io.whereabouts.tournament.entrant.ProgramEntrant;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.entrant.UntrustedPlayer;
import io.whereabouts.tournament.match.MatchSchedule.Fixture;
import io.whereabouts.tournament.match.MatchSchedule.LineUp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays scheduled matches and records their results. If any entrant is a program, only one thread
 * may call it.
 */
public final class MatchRunner {
  private static final SidePlayed DID_NOT_PLAY =
      SidePlayed.newBuilder().setLoss(Double.NaN).build();

  private final MatchSchedule fixtures;
  private final MatchLog matchLog;
  private final ProgramRegistry registry;

  public MatchRunner(MatchSchedule fixtures, MatchLog matchLog, ProgramRegistry registry) {
    this.fixtures = fixtures;
    this.matchLog = matchLog;
    this.registry = registry;
  }

  /**
   * Plays a fixture and records it.
   *
   * @throws NobodyConnectedException if it is ranked, and the remote entrants have all gone and do
   *     not come back
   */
  public void play(int number) throws IOException, InterruptedException {
    boolean ranked = number < fixtures.rankedCount();
    if (ranked) {
      registry.awaitReturn();
    }
    List<SidePlayed> results = attempt(number);
    // When all drop at once the fault is the organiser's, so the match is void. Only once, so that
    // programs that always die cannot keep it from ending.
    if (ranked
        && registry.isDeserted()
        && results.stream().anyMatch(side -> side.getTimeouts() + side.getCrashes() > 0)) {
      registry.awaitReturn();
      results = attempt(number);
    }
    matchLog.add(number, results);
  }

  private List<SidePlayed> attempt(int number) throws IOException, InterruptedException {
    Fixture fixture = fixtures.numbered(number);
    BlockRules book = fixtures.file.games().get(fixture.game());
    int matchStart = matchLog.roundsUsed(book.block().getRounds()) + 1;
    if (!fixtures.programs.isEmpty()) {
      matchLog.begin(number);
    }
    List<LineUp> lineUps =
        fixtures.lineUps(fixture, matchLog.interruptions(number)).stream()
            .filter(
                lineUp ->
                    fixture.opponents() == MatchSchedule.FIELD
                        || programsIn(lineUp).noneMatch(ProgramEntrant::isStruckOut))
            .toList();
    if (!fixtures.programs.isEmpty()) {
      registry.prepare(lineUps.stream().flatMap(this::programsIn).toList());
    }
    List<SidePlayed> results =
        new ArrayList<>(Collections.nCopies(fixtures.sides.size(), DID_NOT_PLAY));
    Map<String, MatchDeals> deals = new HashMap<>();
    Map<Match, LineUp> inStep = new LinkedHashMap<>();
    for (LineUp lineUp : lineUps) {
      Match match =
          new Match(
              deals.computeIfAbsent(lineUp.key(), key -> new MatchDeals(book, key)),
              IntStream.range(0, lineUp.seats().size())
                  .mapToObj(seat -> bot(lineUp.seats().get(seat), registry, book, matchStart, seat))
                  .toList());
      if (match.bots.stream().anyMatch(UntrustedPlayer.class::isInstance)) {
        inStep.put(match, lineUp);
      } else {
        Match.playTogether(List.of(match));
        note(fixture, match, lineUp, results);
      }
    }
    Match.playTogether(List.copyOf(inStep.keySet()));
    inStep.forEach((match, lineUp) -> note(fixture, match, lineUp, results));
    return results;
  }

  /** A fresh bot for a seat from 0. */
  static MatchPlayer bot(
      Entrant entrant, ProgramRegistry registry, BlockRules book, int matchStart, int seat) {
    if (entrant instanceof Entrant.Program program) {
      return registry.of(program).bot(book, matchStart, seat);
    }
    return entrant instanceof Entrant.Jar jar
        ? new JarBot(jar, book)
        : MatchPlayer.of((Entrant.BuiltIn) entrant);
  }

  private void note(Fixture fixture, Match match, LineUp lineUp, List<SidePlayed> results) {
    lineUp
        .seatOfSide()
        .forEach(
            (side, seat) ->
                results.set(
                    side,
                    fixtures.isAmongEntrants(fixture)
                        ? match.resultBesideHonesty(seat)
                        : match.resultOf(seat)));
  }

  private Stream<ProgramEntrant> programsIn(LineUp lineUp) {
    return lineUp.seats().stream()
        .filter(Entrant.Program.class::isInstance)
        .map(entrant -> registry.of((Entrant.Program) entrant));
  }
}
