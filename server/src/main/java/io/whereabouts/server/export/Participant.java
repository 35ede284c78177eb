package io.whereabouts.server.export;

import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.tables.Column;
import java.util.List;

/** One seat and its totals: a row of participants.csv and of identities.csv. */
final class Participant {
  private static final Column<Participant> SESSION =
      Column.text("session", "The session's code.", row -> row.code);
  private static final Column<Participant> PLAYER =
      Column.text("player", "The seat, as in rounds.csv.", row -> label(row.seat));

  static final List<Column<Participant>> COLUMNS =
      List.of(
          SESSION,
          PLAYER,
          Column.text("played_by", "human or bot.", row -> kind(row.seat)),
          Column.text("strategy", "A bot's strategy.", row -> row.seat.getStrategy()),
          Column.number(
              "filler",
              "1 for a bot that only filled a short group.",
              row -> row.seat.getOccupant() == Occupant.OCCUPANT_FILLER_BOT ? "1" : "0"),
          Column.number(
              "removed", "1 if the host removed the player.", row -> row.removed ? "1" : "0"),
          Column.number(
              "rounds",
              "The scored rounds that they were dealt into.",
              row -> Integer.toString(row.rounds)),
          Column.number(
              "timeouts",
              "Those in which they made no report.",
              row -> Integer.toString(row.timeouts)),
          Column.number(
              "points", "Points over all those rounds.", row -> RoundRow.result(row.points)));

  static final List<Column<Participant>> IDENTITY_COLUMNS =
      List.of(SESSION, PLAYER, Column.text("name", "The name they played under.", row -> row.name));

  final Joined seat;
  private final String code;
  private final String name;
  private int rounds;
  private int timeouts;
  private long points;
  boolean removed;

  Participant(String code, Joined seat, String name) {
    this.code = code;
    this.seat = seat;
    this.name = name;
  }

  static String label(Joined seat) {
    return "p" + seat.getSeat();
  }

  static String kind(Joined seat) {
    return seat.getOccupant() == Occupant.OCCUPANT_HUMAN ? "human" : "bot";
  }

  void add(ScoredMember round) {
    rounds++;
    timeouts += round.hasReport() ? 0 : 1;
    points += round.getPoints();
  }
}
