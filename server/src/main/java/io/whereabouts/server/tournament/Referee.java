package io.whereabouts.server.tournament;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.server.tournament.Fixtures.Fixture;
import io.whereabouts.server.tournament.Fixtures.LineUp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays fixtures into the ledger. Where there are programs, it is for one thread. */
final class Referee {
  private static final SidePlayed DID_NOT_PLAY =
      SidePlayed.newBuilder().setLoss(Double.NaN).build();

  private final Fixtures fixtures;
  private final Ledger ledger;
  private final Arena arena;

  Referee(Fixtures fixtures, Ledger ledger, Arena arena) {
    this.fixtures = fixtures;
    this.ledger = ledger;
    this.arena = arena;
  }

  void play(int number) throws IOException, InterruptedException {
    Fixture fixture = fixtures.numbered(number);
    BlockRules book = fixtures.file.games().get(fixture.game());
    int matchStart = ledger.beginnings() * book.block().getRounds() + 1;
    if (!fixtures.programs.isEmpty()) {
      ledger.begin(number);
    }
    List<LineUp> lineUps =
        fixtures.lineUps(fixture, ledger.interruptions(number)).stream()
            .filter(
                lineUp ->
                    fixture.opponents() == Fixtures.FIELD
                        || programsIn(lineUp).noneMatch(Contestant::isStruckOut))
            .toList();
    if (!fixtures.programs.isEmpty()) {
      arena.prepare(lineUps.stream().flatMap(this::programsIn).toList());
    }
    List<SidePlayed> results =
        new ArrayList<>(Collections.nCopies(fixtures.sides.size(), DID_NOT_PLAY));
    Map<String, Deals> deals = new HashMap<>();
    Map<Match, LineUp> inStep = new LinkedHashMap<>();
    for (LineUp lineUp : lineUps) {
      Match match =
          new Match(
              deals.computeIfAbsent(lineUp.key(), key -> new Deals(book, key)),
              IntStream.range(0, lineUp.seats().size())
                  .mapToObj(seat -> bot(lineUp.seats().get(seat), arena, book, matchStart, seat))
                  .toList());
      if (match.bots.stream().anyMatch(Outsider.class::isInstance)) {
        inStep.put(match, lineUp);
      } else {
        Match.playTogether(List.of(match));
        note(match, lineUp, results);
      }
    }
    Match.playTogether(List.copyOf(inStep.keySet()));
    inStep.forEach((match, lineUp) -> note(match, lineUp, results));
    ledger.add(number, results);
  }

  /** A fresh bot for a seat from 0. */
  static Bot bot(Entrant entrant, Arena arena, BlockRules book, int matchStart, int seat) {
    if (entrant instanceof Entrant.Program program) {
      return arena.of(program).bot(book, matchStart, seat);
    }
    return entrant instanceof Entrant.Jar jar
        ? new JarBot(jar, book)
        : Bot.of((Entrant.BuiltIn) entrant);
  }

  private static void note(Match match, LineUp lineUp, List<SidePlayed> results) {
    lineUp.seatOfSide().forEach((side, seat) -> results.set(side, match.resultOf(seat)));
  }

  private Stream<Contestant> programsIn(LineUp lineUp) {
    return lineUp.seats().stream()
        .filter(Entrant.Program.class::isInstance)
        .map(entrant -> arena.of((Entrant.Program) entrant));
  }
}
