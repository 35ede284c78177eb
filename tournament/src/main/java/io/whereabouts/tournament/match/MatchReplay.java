package io.whereabouts.tournament.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.StandaloneRound;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.MatchPlayer;
import io.whereabouts.tournament.entrant.UntrustedPlayer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plays a recorded match again. Deals and built-in strategies follow from the seed, and all other
 * reports come from the match log.
 */
public final class MatchReplay {
  private record Line(int round, int seat, Play play) {}

  private final BlockRules book;
  private final List<String> names;
  private final int seat;
  private final Match match;

  /** Of a match of the tournament. */
  public static MatchReplay of(MatchSchedule fixtures, MatchLog matchLog, GetMatchRequest wanted)
      throws IOException, InterruptedException {
    List<String> sides = fixtures.sides.stream().map(Entrant::name).toList();
    int game =
        indexOf(
            "mechanism",
            wanted.getMechanism(),
            fixtures.file.games().stream().map(rules -> rules.block().getMechanism()).toList());
    int side =
        indexOf(
            "entrant",
            wanted.getEntrant(),
            // Among entrants, truthful has no ranked matches unless it is one.
            fixtures.file.field().isEntrants() && wanted.getOpponent().isEmpty()
                ? sides.subList(0, fixtures.entrants)
                : sides);
    if (!wanted.getOpponent().isEmpty() && fixtures.duels == 0) {
      throw new Refusal(Reason.NOT_FOUND, "This tournament has no head-to-head matches.");
    }
    int opponents =
        wanted.getOpponent().isEmpty()
            ? MatchSchedule.FIELD
            : fixtures
                .meeting(side, indexOf("entrant", wanted.getOpponent(), sides))
                .orElseThrow(
                    () ->
                        new Refusal(
                            Reason.NOT_FOUND,
                            wanted.getOpponent()
                                + " cannot be copied, so only other programs play against it."));
    int matches = opponents == MatchSchedule.FIELD ? fixtures.file.matches() : fixtures.duels;
    if (wanted.getMatch() < 1 || wanted.getMatch() > matches) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "There is no match " + wanted.getMatch() + ". Use a number from 1 to " + matches + ".");
    }
    MatchSchedule.Fixture fixture =
        opponents == MatchSchedule.FIELD
            ? fixtures.rankedFixture(game, side, wanted.getMatch() - 1)
            : new MatchSchedule.Fixture(game, opponents, wanted.getMatch() - 1);
    int number = fixtures.numberOf(fixture);
    SidePlayed stored = matchLog.read(number, side);
    if (Double.isNaN(stored.getLoss())) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "That match was not played, since a program in it had stopped answering.");
    }
    MatchSchedule.LineUp lineUp =
        fixtures.lineUps(fixture, matchLog.interruptions(number)).stream()
            .filter(own -> own.seatOfSide().containsKey(side))
            .findFirst()
            .orElseThrow();
    return new MatchReplay(
        fixtures.file.games().get(game),
        lineUp,
        requireNonNull(lineUp.seatOfSide().get(side)),
        stored);
  }

  /** Of the match in which this seat, from 0, had the stored result. */
  MatchReplay(BlockRules book, MatchSchedule.LineUp lineUp, int seat, SidePlayed stored)
      throws InterruptedException {
    this.book = book;
    this.seat = seat;
    names = lineUp.seats().stream().map(Entrant::name).toList();
    List<MatchPlayer> bots = new ArrayList<>();
    int at = 0;
    for (Entrant entrant : lineUp.seats()) {
      if (entrant instanceof Entrant.BuiltIn builtIn) {
        bots.add(MatchPlayer.of(builtIn));
      } else {
        bots.add(
            UntrustedPlayer.repeating(
                stored.getReportsList().subList(at, at + 2 * book.block().getRounds())));
        at += 2 * book.block().getRounds();
      }
    }
    match = new Match(new MatchDeals(book, lineUp.key()), bots);
    Match.playTogether(List.of(match));
    if (!match
        .resultOf(seat)
        .equals(stored.toBuilder().clearHonestLoss().clearHonestGroupCost().build())) {
      throw new Refusal(
          Reason.SET_ASIDE,
          "This match does not come out as it was recorded. Replay it with the release and plugins"
              + " that played it.");
    }
  }

  /** Writes every round as a table that can be scored. */
  public void write(OutputStream out) throws IOException {
    List<Column<Line>> columns =
        new ArrayList<>(
            List.of(
                number("round", line -> line.round + 1),
                Column.text(
                    "player",
                    "",
                    line ->
                        line.seat == seat
                            ? "entrant"
                            : "p" + (line.seat + 1) + " " + names.get(line.seat)),
                Column.text("mechanism", "", line -> book.block().getMechanism()),
                number("length", line -> book.setting().street().length()),
                number("delta", line -> book.setting().street().delta())));
    new TreeMap<>(book.setting().parameters())
        .forEach((name, value) -> columns.add(number(name, line -> value)));
    columns.addAll(
        List.of(
            number("known_low", line -> line.play.known().low()),
            number("known_high", line -> line.play.known().high()),
            number(
                "report_low", line -> line.play.report() == null ? "" : line.play.report().low()),
            number(
                "report_high", line -> line.play.report() == null ? "" : line.play.report().high()),
            number("location", line -> line.play.location()),
            Column.text("fault", "", line -> match.faultOf(line.seat, line.round))));
    if (book.rules().getDraws() > 0) {
      columns.add(number("draw", line -> match.drawOf(line.round)));
    }
    CsvTable.write(
        columns,
        IntStream.range(0, match.played.size())
            .boxed()
            .flatMap(
                round ->
                    IntStream.range(0, names.size())
                        .mapToObj(own -> new Line(round, own, match.played.get(round).get(own))))
            .toList(),
        out);
  }

  /** One round, from 1, and if wanted the whole match as a table. */
  public GetMatchResponse shown(int round, boolean withCsv) throws IOException {
    GetMatchResponse.Builder shown = round(round);
    if (withCsv) {
      ByteArrayOutputStream table = new ByteArrayOutputStream();
      write(table);
      shown.setCsv(table.toString(UTF_8));
    }
    return shown.build();
  }

  /** One round, from 1. */
  public GetMatchResponse.Builder round(int round) {
    if (round < 1 || round > match.played.size()) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "There is no round " + round + ". Use 1 to " + match.played.size() + ".");
    }
    StandaloneRound shown =
        new StandaloneRound(book, round, match.played.get(round - 1), match.drawOf(round - 1));
    return GetMatchResponse.newBuilder()
        .setRules(book.rules())
        .setRounds(match.played.size())
        .setGroup(shown.resultOf(seat + 1).getGroup())
        .addAllSeats(shown.seats())
        .addAllNames(names)
        .addAllFaults(
            IntStream.range(0, names.size())
                .mapToObj(own -> match.faultOf(own, round - 1))
                .toList())
        .setSeat(seat + 1);
  }

  private static int indexOf(String kind, String name, List<String> names) {
    if (!names.contains(name)) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "This tournament has no "
              + kind
              + " "
              + Spelling.quote(name)
              + ". "
              + Spelling.suggest(name, names));
    }
    return names.indexOf(name);
  }

  private static Column<Line> number(String name, Function<Line, Object> value) {
    return Column.number(name, "", line -> value.apply(line).toString());
  }
}
