package io.whereabouts.analysis.score;

import com.fasterxml.jackson.core.JsonGenerator;
import io.whereabouts.analysis.score.Game.Member;
import io.whereabouts.analysis.text.JsonWriter;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The scores as columns, with the names of an exported rounds.csv, and their JSON form. */
public final class ScoreColumns {
  static final List<Column<Member>> INPUTS =
      List.of(
          number("known_low", member -> member.play().known().low()),
          number("known_high", member -> member.play().known().high()),
          number(
              "report_low",
              member -> member.play().report() == null ? "" : member.play().report().low()),
          number(
              "report_high",
              member -> member.play().report() == null ? "" : member.play().report().high()),
          number("location", member -> member.located() ? member.play().location() : ""));

  /** A player's scores. */
  public static final List<Column<Member>> SCORES =
      List.of(
          number("cost", member -> member.located() ? member.score().cost() : ""),
          number("regret", member -> member.located() ? member.score().regret() : ""),
          number("max_regret", member -> member.score().maxRegret()));

  static final Column<Member> PLAYER = Column.text("player", "", Member::player);
  static final Column<Game> FACILITY = number("facility", game -> game.score().facility());

  private ScoreColumns() {}

  /** A group's scores under one objective, each named after the prefix. */
  public static List<Column<Game>> under(Objective objective, String prefix) {
    Function<Game, ObjectiveScore> of = game -> game.score().under(objective);
    return List.of(
        number(prefix + "cost", game -> game.isLocated() ? of.apply(game).cost() : ""),
        number(prefix + "regret", game -> game.isLocated() ? of.apply(game).regret() : ""),
        number(prefix + "max_regret", game -> of.apply(game).maxRegret()),
        number(prefix + "minimax_location", game -> of.apply(game).minimaxLocation()),
        number(prefix + "minimax_value", game -> of.apply(game).minimaxValue()),
        number(prefix + "excess", game -> of.apply(game).excess()));
  }

  /** A list of games, each with a list of players. */
  public static void writeJson(GameTable games, OutputStream out) throws IOException {
    List<Column<Game>> ofGame =
        Stream.of(keys(games), rules(games), List.of(FACILITY), objectives(), draw(games))
            .flatMap(List::stream)
            .toList();
    List<Column<Member>> ofMember =
        Stream.of(List.of(PLAYER), INPUTS, SCORES).flatMap(List::stream).toList();
    JsonWriter.write(
        out,
        json -> {
          json.writeArrayFieldStart("games");
          for (Game game : games.all()) {
            json.writeStartObject();
            writeFields(json, ofGame, game);
            json.writeArrayFieldStart("players");
            for (Member member : game.members()) {
              json.writeStartObject();
              writeFields(json, ofMember, member);
              json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static <R> void writeFields(JsonGenerator json, List<Column<R>> columns, R row)
      throws IOException {
    for (Column<R> column : columns) {
      String cell = column.cell().apply(row);
      if (column.kind() == Column.Kind.TEXT) {
        json.writeStringField(column.name(), cell);
      } else {
        JsonWriter.number(json, column.name(), cell);
      }
    }
  }

  static List<Column<Game>> keys(GameTable games) {
    return Stream.<Column<Game>>of(
            Column.text("session", "", game -> game.key.session()),
            Column.text("round", "", game -> games.has("round") ? game.key.round() : "1"),
            Column.text("group", "", game -> game.key.group()))
        .filter(column -> column.name().equals("round") || games.has(column.name()))
        .toList();
  }

  static List<Column<Game>> rules(GameTable games) {
    Stream<Column<Game>> parameters =
        Stream.concat(Stream.of("spacing"), games.parameters().stream())
            .distinct()
            .map(
                name ->
                    number(
                        name,
                        game -> game.setting().parameter(name).map(Exact::toString).orElse("")));
    return Stream.concat(
            Stream.<Column<Game>>of(
                Column.text("mechanism", "", game -> game.mechanism().name()),
                number("length", game -> game.setting().street().length()),
                number("delta", game -> game.setting().street().delta())),
            parameters)
        .toList();
  }

  /** A plugin's parameter that is older than this column keeps the name. */
  static List<Column<Game>> draw(GameTable games) {
    return games.parameters().contains("draw")
        ? List.of()
        : List.of(number("draw", game -> game.rules.draw() == 0 ? "" : game.rules.draw()));
  }

  static List<Column<Game>> objectives() {
    return Stream.of(Objective.values())
        .flatMap(objective -> under(objective, objective.word() + "_").stream())
        .toList();
  }

  private static <R> Column<R> number(String name, Function<R, Object> value) {
    return Column.number(name, "", row -> value.apply(row).toString());
  }
}
