package io.whereabouts.tables.read;

import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row that may name a table's columns.
 *
 * @param row its number, or 0 for the header that a bare list is given
 */
record Header(long row, List<String> cells) {
  /** What z-Tree and oTree call our columns. The first that a table has is used. */
  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          "session", List.of("session.code"),
          "round", List.of("Period", "subsession.round_number", "round_number"),
          "group", List.of("group.id_in_subsession", "id_in_subsession"),
          "player",
              List.of(
                  "Subject",
                  "participant.id_in_session",
                  "participant.code",
                  "player.id_in_group",
                  "id_in_group"),
          "label", List.of("participant_label"));

  /** oTree puts the name of its model before each field. */
  private static final List<String> PREFIXES = List.of("player.", "group.", "subsession.");

  /** The places of the cells that name this column, under the best name that any has. */
  List<Integer> find(String column) {
    List<String> names = cells.stream().map(Spelling::fold).toList();
    List<Integer> exact = places(names, Spelling.fold(column));
    if (!exact.isEmpty()) {
      return exact;
    }
    // R writes a dot where a name had a space.
    List<String> undotted = names.stream().map(name -> name.replace(".", "")).toList();
    return Stream.of(
            Stream.of(column),
            OTHER_NAMES.getOrDefault(column, List.of()).stream(),
            PREFIXES.stream().map(prefix -> prefix + column))
        .flatMap(some -> some)
        .map(name -> places(undotted, Spelling.fold(name).replace(".", "")))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Whether it has every column of one of these sets. */
  boolean namesAny(List<List<String>> sets) {
    return sets.stream().anyMatch(set -> set.stream().noneMatch(name -> find(name).isEmpty()));
  }

  /** Whether it is one cell under every separator. */
  boolean isOneCell() {
    return cells.size() == 1 && cells.get(0).chars().noneMatch(c -> ";\t|".indexOf(c) >= 0);
  }

  private static List<Integer> places(List<String> names, String wanted) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equals(wanted))
        .boxed()
        .toList();
  }
}
