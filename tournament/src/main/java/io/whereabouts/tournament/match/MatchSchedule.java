package io.whereabouts.tournament.match;

import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.TournamentFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says who plays each match (a fixture), and on which deals. That depends only on the seed and the
 * fixture, so matches can be played in any order. The fixtures that count for the standings are
 * numbered first.
 */
public final class MatchSchedule {
  /** Stands for opponents drawn from the built-in entrants. Those matches make the standings. */
  public static final int FIELD = -1;

  /**
   * Every side takes the same seat against the field, or among copies of the side with the index
   * {@code opponents}. A program cannot be copied, so its index stands for one way to pair off all
   * the programs, with the field in the other seats.
   */
  public record Fixture(int game, int opponents, int match) {}

  /**
   * A match before it is played.
   *
   * @param key fixes its deals
   * @param seatOfSide for each side whose result it gives
   */
  record LineUp(String key, List<Entrant> seats, Map<Integer, Integer> seatOfSide) {}

  public final TournamentFile file;

  /**
   * The entrants, and after them truthful if it is not one, since gains are measured against it.
   */
  public final List<Entrant> sides = new ArrayList<>();

  public final int entrants;
  public final int honest;

  /** The sides that play over the API. */
  public final List<Integer> programs;

  /**
   * Matches for each cell of the head-to-head table, which is as much work again as the standings.
   */
  public final int duels;

  private final List<Entrant> field;
  private final String seed;

  public MatchSchedule(TournamentFile file, List<Entrant> entered, String seed) {
    this.file = file;
    this.seed = seed;
    entrants = entered.size();
    sides.addAll(entered);
    Entrant truthful = new Entrant.BuiltIn("truthful");
    if (!sides.contains(truthful)) {
      sides.add(truthful);
    }
    honest = sides.indexOf(truthful);
    programs =
        IntStream.range(0, entrants)
            .filter(side -> sides.get(side) instanceof Entrant.Program)
            .boxed()
            .toList();
    field =
        (entered.stream().anyMatch(Entrant.BuiltIn.class::isInstance) ? entered : sides)
            .stream().filter(Entrant.BuiltIn.class::isInstance).toList();
    duels = Math.max(Math.min(10, file.matches()), file.matches() / sides.size());
  }

  public int count() {
    return file.games().size() * (file.matches() + sides.size() * duels);
  }

  Fixture numbered(int number) {
    int game = number % file.games().size();
    int within = number / file.games().size() - file.matches();
    return within < 0
        ? new Fixture(game, FIELD, within + file.matches())
        : new Fixture(game, within / duels, within % duels);
  }

  public int numberOf(Fixture fixture) {
    return fixture.game
        + file.games().size()
            * (fixture.match
                + (fixture.opponents == FIELD ? 0 : file.matches() + fixture.opponents * duels));
  }

  /** The {@code opponents} of the fixtures in which a side plays another, if there are any. */
  public OptionalInt meeting(int side, int other) {
    if (!programs.contains(other)) {
      return OptionalInt.of(other);
    }
    return side == other || !programs.contains(side)
        ? OptionalInt.empty()
        : OptionalInt.of(
            programs.get((programs.indexOf(side) + programs.indexOf(other)) % programs.size()));
  }

  /**
   * A fixture's matches. The sides' seat goes round from one fixture to the next.
   *
   * @param interruptions how often it was begun and not finished, each of which spent a set of
   *     deals
   */
  List<LineUp> lineUps(Fixture fixture, int interruptions) {
    String key =
        seed
            + "/"
            + file.games().get(fixture.game).block().getMechanism()
            + "/"
            + fixture.opponents
            + "/"
            + fixture.match
            + (interruptions == 0 ? "" : "/again " + interruptions);
    int size = file.games().get(fixture.game).block().getGroupSize();
    int seat = fixture.match % size;
    boolean paired = programs.contains(fixture.opponents);
    Dice dice = new Dice(key, "field", 0, 0);
    List<Entrant> others =
        Stream.generate(
                () ->
                    fixture.opponents == FIELD || paired
                        ? field.get((int) dice.upTo(field.size() - 1))
                        : sides.get(fixture.opponents))
            .limit(size - 1)
            .toList();
    // An opponent that is not built in would learn the deals by meeting them again.
    boolean common =
        fixture.opponents == FIELD || sides.get(fixture.opponents) instanceof Entrant.BuiltIn;
    List<LineUp> lineUps = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      List<Entrant> seats = new ArrayList<>(others);
      seats.add(seat, sides.get(side));
      if (!paired) {
        lineUps.add(new LineUp(common ? key : key + "/" + side, seats, Map.of(side, seat)));
      } else if (programs.contains(side)) {
        int partner =
            programs.get(
                Math.floorMod(
                    programs.indexOf(fixture.opponents) - programs.indexOf(side), programs.size()));
        if (side < partner) {
          seats.set((seat + 1) % size, sides.get(partner));
          lineUps.add(
              new LineUp(key + "/" + side, seats, Map.of(side, seat, partner, (seat + 1) % size)));
        }
      }
    }
    return lineUps;
  }
}
