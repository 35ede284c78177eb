package io.whereabouts.tournament.match;

import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.Field;
import io.whereabouts.tournament.file.TournamentFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says who plays each match (a fixture), and on which deals. That depends only on the seed and the
 * fixture, so matches can be played in any order. The fixtures that count for the standings are
 * numbered first.
 */
public final class MatchSchedule {
  /** Stands for the opponents of the matches that make the standings. */
  public static final int FIELD = -1;

  /**
   * Every side takes the same seat against the field, or among copies of the side with the index
   * {@code opponents}. A program cannot be copied, so its index stands for one way to pair off all
   * the programs, with built-in strategies in the other seats. Where the field is the entrants, a
   * ranked fixture is a wave of the {@link RoundRobin}, and some sides sit it out.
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

  /** How many fixtures make the standings under each mechanism. */
  public final int ranked;

  /** The built-in strategies that are drawn for the seats that no side has. */
  private final List<Entrant> field;

  private final @Nullable RoundRobin roundRobin;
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
    field = builtInOpponents(file.field(), entered);
    roundRobin =
        file.field().isEntrants()
            ? new RoundRobin(
                entrants, file.games().get(0).block().getGroupSize(), file.matches(), seed)
            : null;
    ranked = roundRobin == null ? file.matches() : roundRobin.waves();
    duels =
        file.headToHead()
            ? Math.max(Math.min(10, file.matches()), file.matches() / sides.size())
            : 0;
  }

  private static List<Entrant> builtInOpponents(Field field, List<Entrant> entered) {
    List<String> own =
        entered.stream().filter(Entrant.BuiltIn.class::isInstance).map(Entrant::name).toList();
    List<String> names =
        switch (field.kind()) {
          case LISTED -> field.strategies();
          case BUILT_IN_ENTRANTS -> own.isEmpty() ? List.of("truthful") : own;
          case ENTRANTS -> own.isEmpty() ? TournamentFile.DEFAULT_ENTRANTS : own;
        };
    return names.stream().<Entrant>map(Entrant.BuiltIn::new).toList();
  }

  /** A sentence that says whom the ranked matches are against. */
  public String describeField() {
    return roundRobin == null
        ? describeBuiltInOpponents()
        : "The field is the entrants, who play one another.";
  }

  /** A sentence that says which strategies fill a group. */
  public String describeBuiltInOpponents() {
    return field.stream().distinct().count() == 1
        ? "Every opponent in the field is " + field.get(0).name() + "."
        : field.stream()
            .map(Entrant::name)
            .collect(Collectors.joining(", ", "Opponents are drawn from this field: ", "."));
  }

  public int count() {
    return rankedCount() + file.games().size() * sides.size() * duels;
  }

  /** The fixtures with lower numbers than this make the standings. */
  public int rankedCount() {
    return file.games().size() * ranked;
  }

  Fixture numbered(int number) {
    int game = number % file.games().size();
    int within = number / file.games().size() - ranked;
    return within < 0
        ? new Fixture(game, FIELD, within + ranked)
        : new Fixture(game, within / duels, within % duels);
  }

  public int numberOf(Fixture fixture) {
    return fixture.game
        + file.games().size()
            * (fixture.match
                + (fixture.opponents == FIELD ? 0 : ranked + fixture.opponents * duels));
  }

  /** The fixture in which a side plays its ranked match of this number, from 0. */
  Fixture rankedFixture(int game, int side, int match) {
    return new Fixture(game, FIELD, roundRobin == null ? match : roundRobin.waveOf(side, match));
  }

  /** Whether the entrants play one another for the standings in this fixture. */
  boolean isAmongEntrants(Fixture fixture) {
    return roundRobin != null && fixture.opponents == FIELD;
  }

  /** Built-in strategies for all the seats of a group but one. */
  List<Entrant> drawOpponents(String key, int groupSize) {
    Dice dice = new Dice(key, "field", 0, 0);
    return Stream.generate(() -> field.get((int) dice.upTo(field.size() - 1)))
        .limit(groupSize - 1)
        .toList();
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
    if (roundRobin != null && fixture.opponents == FIELD) {
      return roundRobin.groups(fixture.match).stream().map(group -> among(group, key)).toList();
    }
    int size = file.games().get(fixture.game).block().getGroupSize();
    int seat = fixture.match % size;
    boolean paired = programs.contains(fixture.opponents);
    List<Entrant> others =
        fixture.opponents == FIELD || paired
            ? drawOpponents(key, size)
            : Collections.nCopies(size - 1, sides.get(fixture.opponents));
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

  /** Each group has deals of its own, since one that shared them could tell another what it saw. */
  private LineUp among(List<Integer> group, String key) {
    Map<Integer, Integer> seatOfSide = new HashMap<>();
    group.forEach(side -> seatOfSide.put(side, seatOfSide.size()));
    return new LineUp(
        key + "/group " + group.get(0), group.stream().map(sides::get).toList(), seatOfSide);
  }
}
