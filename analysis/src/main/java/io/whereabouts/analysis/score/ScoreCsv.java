package io.whereabouts.analysis.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.analysis.score.Game.Member;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a row of scores for each row of a table, in its order, scoring on every core. */
public final class ScoreCsv {
  private static final int ROWS_PER_PART = 1_000;
  private static final int PARTS_PER_CORE = 16;

  private final GameTable games;
  private final List<Column<Game>> keys;
  private final List<Column<Member>> player = List.of(ScoreColumns.PLAYER);
  private final List<Column<Game>> rules;
  private final List<Column<Game>> facility = List.of(ScoreColumns.FACILITY);
  private final List<Column<Game>> outcome;

  private ScoreCsv(GameTable games) {
    this.games = games;
    keys = ScoreColumns.keys(games);
    rules = ScoreColumns.rules(games);
    outcome =
        Stream.concat(ScoreColumns.objectives().stream(), ScoreColumns.draw(games).stream())
            .toList();
  }

  public static void write(GameTable games, OutputStream out) throws IOException {
    ScoreCsv csv = new ScoreCsv(games);
    CsvTable.write(csv.headings(), List.of(), out);
    int parts = (games.rowCount() + ROWS_PER_PART - 1) / ROWS_PER_PART;
    int atOnce = PARTS_PER_CORE * Runtime.getRuntime().availableProcessors();
    for (int first = 0; first < parts; first += atOnce) {
      for (byte[] part :
          IntStream.range(first, Math.min(parts, first + atOnce))
              .parallel()
              .mapToObj(csv::part)
              .toList()) {
        out.write(part);
      }
    }
    out.flush();
  }

  private List<Column<String>> headings() {
    return Stream.of(
            keys, player, rules, ScoreColumns.INPUTS, facility, ScoreColumns.SCORES, outcome)
        .flatMap(List::stream)
        .map(column -> Column.<String>text(column.name(), "", cell -> cell))
        .toList();
  }

  private byte[] part(int index) {
    StringBuilder text = new StringBuilder();
    GameCells shared = null;
    for (Member member :
        games.rows(
            index * ROWS_PER_PART, Math.min(games.rowCount(), (index + 1) * ROWS_PER_PART))) {
      Game game = member.game();
      if (shared == null || !shared.game.equals(game)) {
        shared =
            new GameCells(
                game,
                cells(keys, game),
                cells(rules, game),
                cells(facility, game),
                cells(outcome, game));
      }
      CsvTable.appendCells(text.append(shared.keys), player, member);
      CsvTable.appendCells(text.append(shared.rules), ScoreColumns.INPUTS, member);
      CsvTable.appendCells(text.append(shared.facility), ScoreColumns.SCORES, member);
      text.append(shared.outcome).setCharAt(text.length() - 1, '\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private static String cells(List<Column<Game>> columns, Game game) {
    return CsvTable.appendCells(new StringBuilder(), columns, game).toString();
  }

  /** The runs of cells that all the rows of a game have. */
  private record GameCells(Game game, String keys, String rules, String facility, String outcome) {}
}
