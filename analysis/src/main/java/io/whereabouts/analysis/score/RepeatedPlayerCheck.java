package io.whereabouts.analysis.score;

import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.read.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses a table in which a player comes twice in a round, as when rounds are not told apart. */
final class RepeatedPlayerCheck {
  /** Labels such as 2, p2, Player 2 or B may be places in a group, which every group has. */
  private static final Pattern NUMBERED = Pattern.compile("\\D*\\d+|\\p{L}");

  private RepeatedPlayerCheck() {}

  /** Returns notes of names that come in two groups of a round, which may be two people's. */
  static List<String> check(
      Table table, StoredRows rows, Collection<GameRows> games, List<String> advice) {
    if (!table.has("player")) {
      return List.of();
    }
    Map<List<String>, List<GameRows>> rounds =
        games.stream()
            .collect(
                Collectors.groupingBy(
                    game -> List.of(game.key.session(), game.key.round()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> notes = List.of();
    for (List<GameRows> round : rounds.values()) {
      Map<String, Integer> seen = new HashMap<>();
      for (GameRows game : round) {
        for (Integer row : game.rows()) {
          String label = rows.label(row);
          Integer earlier = label.isEmpty() ? null : seen.put(label, row);
          if (earlier == null) {
            continue;
          }
          if (rows.game(earlier).equals(game)) {
            throw table.fault(
                rows.number(row),
                "player",
                "%s comes twice in one round, here and in row %d. %s"
                    .formatted(
                        Spelling.quote(label),
                        rows.number(earlier),
                        advice.isEmpty()
                            ? "Remove one row, give two people different labels, or tell the rounds"
                                + " apart in a column round."
                            : String.join(" ", advice)));
          }
          if (notes.isEmpty() && !NUMBERED.matcher(label).matches()) {
            notes =
                List.of(
                    "%s is in two groups of one round, in rows %d and %d, and is scored as two players."
                        .formatted(Spelling.quote(label), rows.number(earlier), rows.number(row)));
          }
        }
      }
    }
    return notes;
  }
}
