package io.whereabouts.tournament.file;

import io.whereabouts.engine.plan.BotList;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tournament.file.TournamentFile.Kind;
import io.whereabouts.tournament.file.TournamentFile.Listed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a tournament's list of entrants. */
final class EntrantReader {
  private EntrantReader() {}

  static List<Listed> read(Section top) {
    if (!top.has(TournamentKeys.ENTRANTS)) {
      return TournamentFile.DEFAULT_ENTRANTS.stream()
          .map(name -> new Listed(name, Kind.BUILT_IN, ""))
          .toList();
    }
    List<Listed> entrants = new ArrayList<>();
    for (Section at : top.eachAs(TournamentKeys.ENTRANTS, TournamentKeys.ENTRANT)) {
      (at.hasNested(TournamentKeys.ENTRANT)
              ? described(at.entry(TournamentKeys.ENTRANT, TournamentKeys.ENTRANTS))
              : at.parse(
                  TournamentKeys.ENTRANT,
                  (key, value) ->
                      value.endsWith(".jar")
                          ? new Listed(nameOfJar(value), Kind.JAR, value)
                          : new Listed(BotList.strategy(value), Kind.BUILT_IN, "")))
          .ifPresent(
              entrant -> {
                if (entrants.stream()
                    .anyMatch(other -> other.name().equalsIgnoreCase(entrant.name()))) {
                  at.fault(
                      TournamentKeys.ENTRANT,
                      entrant.name() + " is listed twice. Each entrant needs a name of its own.");
                } else if (entrant.kind() != Kind.BUILT_IN
                    && TournamentFile.DEFAULT_ENTRANTS.contains(entrant.name())) {
                  at.fault(
                      TournamentKeys.ENTRANT,
                      entrant.name()
                          + " is the name of a built-in strategy. Give this entrant another.");
                }
                entrants.add(entrant);
              });
    }
    return entrants;
  }

  private static Optional<Listed> described(Section keys) {
    boolean remote = keys.get(TournamentKeys.REMOTE);
    if (!keys.has(TournamentKeys.NAME)
        || Stream.of(
                    remote,
                    keys.has(TournamentKeys.COMMAND),
                    keys.has(TournamentKeys.JAR),
                    keys.has(ModelKeys.MODEL),
                    keys.has(ModelKeys.REPLAY))
                .filter(given -> given)
                .count()
            != 1) {
      if (keys.isSound()) {
        keys.fault(
            TournamentKeys.NAME,
            "Give this entrant a name, and one of command, jar or remote: true, or else model or"
                + " replay.");
      }
      return Optional.empty();
    }
    if (ModelKeys.isModel(keys)) {
      return ModelKeys.read(keys);
    }
    ModelKeys.refuseAny(keys);
    Kind kind = remote ? Kind.REMOTE : keys.has(TournamentKeys.JAR) ? Kind.JAR : Kind.COMMAND;
    Optional<String> source =
        remote
            ? Optional.of("")
            : keys.parse(
                kind == Kind.JAR ? TournamentKeys.JAR : TournamentKeys.COMMAND,
                EntrantReader::notEmpty);
    return keys.find(TournamentKeys.NAME)
        .flatMap(name -> source.map(given -> new Listed(name, kind, given)));
  }

  private static String notEmpty(String key, String value) {
    if (value.isEmpty() || value.indexOf(0) >= 0) {
      throw new IllegalArgumentException(key + " needs some text.");
    }
    return value;
  }

  private static String nameOfJar(String path) {
    return path.replaceAll("^.*[/\\\\]|\\.jar$", "").replaceAll("[\\s:]", "-");
  }
}
