package io.whereabouts.tournament.file;

import io.whereabouts.engine.plan.BotList;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tournament.file.TournamentFile.Kind;
import io.whereabouts.tournament.file.TournamentFile.Listed;
import java.util.List;

/** Reads the key {@code field}, and checks it against the entrants. */
final class FieldReader {
  private FieldReader() {}

  static Field read(Section top) {
    if (!top.has(TournamentKeys.FIELD)) {
      return Field.UNSET;
    }
    if (top.hasList(TournamentKeys.FIELD)) {
      return new Field(
          Field.Kind.LISTED,
          top.eachAs(TournamentKeys.FIELD, TournamentKeys.ENTRANT).stream()
              .flatMap(
                  at -> at.parse(TournamentKeys.ENTRANT, (key, name) -> strategy(name)).stream())
              .sorted()
              .toList());
    }
    return top.parse(
            TournamentKeys.FIELD,
            (key, value) -> {
              if (!meansEntrants(value)) {
                throw new IllegalArgumentException(
                    "field cannot be "
                        + Spelling.quote(value)
                        + ". Use entrants, or a list of strategies such as [truthful, hedge].");
              }
              return new Field(Field.Kind.ENTRANTS, List.of());
            })
        .orElse(Field.UNSET);
  }

  /** Returns how many matches each entrant plays: among entrants, as many in every seat. */
  static int check(Section top, Field field, List<Listed> entrants, int groupSize, int matches) {
    if (field.equals(Field.UNSET)
        && entrants.stream().filter(entrant -> entrant.kind() != Kind.BUILT_IN).count() > 1
        && entrants.stream()
            .noneMatch(
                entrant -> entrant.kind() == Kind.BUILT_IN && !entrant.name().equals("truthful"))) {
      top.warn(
          TournamentKeys.ENTRANTS,
          "In the ranked matches these entrants never meet, and every opponent is truthful. Add"
              + " \"field: entrants\", or list the opponents under field.");
    }
    if (!field.isEntrants()) {
      return matches;
    }
    if (entrants.size() < groupSize) {
      top.fault(
          TournamentKeys.FIELD,
          "With field: entrants, a group of %d needs %d entrants, and the file has %d. Add entrants, such as built-in strategies, or lower group_size."
              .formatted(groupSize, groupSize, entrants.size()));
    }
    int even = (matches + groupSize - 1) / groupSize * groupSize;
    if (even != matches) {
      top.warn(
          top.has(TournamentKeys.MATCHES) ? TournamentKeys.MATCHES : TournamentKeys.FIELD,
          "Each entrant will play %d matches, not %d, so that it has each of the %d seats equally often."
              .formatted(even, matches, groupSize));
    }
    return even;
  }

  private static String strategy(String name) {
    if (meansEntrants(name)) {
      throw new IllegalArgumentException(
          "For the entrants to play one another, write \"field: entrants\", with no list.");
    }
    return BotList.strategy(name);
  }

  private static boolean meansEntrants(String value) {
    return Spelling.match(value, List.of("entrants")).isPresent();
  }
}
