package io.whereabouts.server.tournament;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.server.plan.TournamentFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Who meets whom, and on which deals. In a fixture every entrant in turn takes the same seat,
 * against the same opponents. Everything follows from the seed and the fixture, so their order does
 * not matter.
 */
final class Fixtures {
  /** Stands for opponents drawn from the built-in entrants. Those matches make the standings. */
  static final int FIELD = -1;

  /** The opponents are the field, or else all of them are the entrant with that index. */
  record Fixture(int game, int opponents, int match) {}

  final TournamentFile file;

  /**
   * The entrants, and after them truthful if it is not one, since gains are measured against it.
   */
  final List<Entrant> sides = new ArrayList<>();

  final int entrants;
  final int honest;

  /**
   * Matches for each cell of the head-to-head table, which is as much work again as the standings.
   */
  final int duels;

  private final List<Entrant> field;
  private final String seed;
  private final Executor guests;

  Fixtures(TournamentFile file, List<Entrant> entered, String seed, Executor guests) {
    this.file = file;
    this.seed = seed;
    this.guests = guests;
    entrants = entered.size();
    sides.addAll(entered);
    honest =
        IntStream.range(0, entrants)
            .filter(
                index ->
                    entered.get(index).builtIn() && entered.get(index).name().equals("truthful"))
            .findFirst()
            .orElse(entrants);
    if (honest == entrants) {
      sides.add(Entrant.of("truthful"));
    }
    field =
        (entered.stream().anyMatch(Entrant::builtIn) ? entered : sides)
            .stream().filter(Entrant::builtIn).toList();
    duels = Math.max(Math.min(10, file.matches()), file.matches() / sides.size());
  }

  int count() {
    return file.games().size() * perGame();
  }

  Fixture numbered(int number) {
    int within = number % perGame() - file.matches();
    return within < 0
        ? new Fixture(number / perGame(), FIELD, number % perGame())
        : new Fixture(number / perGame(), within / duels, within % duels);
  }

  int numberOf(int game, int opponents, int match) {
    return game * perGame() + (opponents == FIELD ? 0 : file.matches() + opponents * duels) + match;
  }

  /** A result for each side. */
  List<Match.Result> play(Fixture fixture) throws InterruptedException {
    Match common = new Match(file.games().get(fixture.game()), key(fixture));
    List<Match.Result> results = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      // An opponent that is not built in would learn the deals by meeting them again.
      boolean fresh = fixture.opponents() != FIELD && !sides.get(fixture.opponents()).builtIn();
      results.add(
          play(
              fresh
                  ? new Match(file.games().get(fixture.game()), key(fixture) + "/" + side)
                  : common,
              fixture,
              side,
              plays -> {}));
    }
    return results;
  }

  /** Plays one match of the standings again, for a watcher. */
  void replay(Fixture fixture, int side, Consumer<List<Play>> watcher) throws InterruptedException {
    play(new Match(file.games().get(fixture.game()), key(fixture)), fixture, side, watcher);
  }

  /** Who is in each seat. The side's own seat goes round from match to match. */
  List<Entrant> lineUp(Fixture fixture, int side) {
    Dice dice = new Dice(key(fixture), "field", 0, 0);
    List<Entrant> seats = new ArrayList<>();
    for (int seat = 1; seat < groupSize(); seat++) {
      seats.add(
          fixture.opponents() == FIELD
              ? field.get((int) dice.upTo(field.size() - 1))
              : sides.get(fixture.opponents()));
    }
    seats.add(seatIn(fixture), sides.get(side));
    return seats;
  }

  int seatIn(Fixture fixture) {
    return fixture.match() % groupSize();
  }

  private Match.Result play(Match match, Fixture fixture, int side, Consumer<List<Play>> watcher)
      throws InterruptedException {
    Block block = file.games().get(fixture.game()).block();
    long patience = block.hasRoundMillis() ? block.getRoundMillis() : Long.MAX_VALUE;
    return match.play(
        lineUp(fixture, side).stream().map(entrant -> new Bot(entrant, guests, patience)).toList(),
        seatIn(fixture),
        watcher);
  }

  private String key(Fixture fixture) {
    return seed
        + "/"
        + file.games().get(fixture.game()).block().getMechanism()
        + "/"
        + fixture.opponents()
        + "/"
        + fixture.match();
  }

  private int groupSize() {
    return file.games().get(0).block().getGroupSize();
  }

  private int perGame() {
    return file.matches() + sides.size() * duels;
  }
}
