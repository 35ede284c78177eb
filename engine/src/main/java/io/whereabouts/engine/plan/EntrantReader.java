package io.whereabouts.engine.plan;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.plan.TournamentFile.Kind;
import io.whereabouts.engine.plan.TournamentFile.Listed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads a tournament's list of entrants. */
final class EntrantReader {
  private static final List<String> KEYS = List.of("name", "command", "remote", "jar");

  private EntrantReader() {}

  static List<Listed> read(Keys top, int most) {
    List<String> builtIn = Strategies.builtIn().names();
    if (!top.has("entrants")) {
      return builtIn.stream().map(name -> new Listed(name, Kind.BUILT_IN, "")).toList();
    }
    List<Listed> entrants = new ArrayList<>();
    for (Node node :
        top.listed(
            "entrants", most, "[truthful, mine.jar, {name: ours, command: python3 bot.py}]")) {
      Keys at = top.withValue("entrant", node);
      (node instanceof MappingNode
              ? described(top.entryAlone(node, KEYS))
              : at.get(
                  "entrant",
                  (key, value) ->
                      value.endsWith(".jar")
                          ? new Listed(nameOfJar(value), Kind.JAR, value)
                          : new Listed(BotList.strategy(value), Kind.BUILT_IN, "")))
          .ifPresent(
              entrant -> {
                if (entrants.stream()
                    .anyMatch(other -> other.name().equalsIgnoreCase(entrant.name()))) {
                  at.fault(
                      "entrant",
                      entrant.name() + " is listed twice. Each entrant needs a name of its own.");
                } else if (entrant.kind() != Kind.BUILT_IN && builtIn.contains(entrant.name())) {
                  at.fault(
                      "entrant",
                      entrant.name()
                          + " is the name of a built-in strategy. Give this entrant another.");
                }
                entrants.add(entrant);
              });
    }
    return entrants;
  }

  private static Optional<Listed> described(Keys keys) {
    boolean remote = keys.get("remote", Values::yes).orElse(false);
    if (!keys.has("name")
        || Stream.of(remote, keys.has("command"), keys.has("jar")).filter(given -> given).count()
            != 1) {
      if (keys.isSound()) {
        keys.fault("name", "Give this entrant a name, and one of command, jar or remote: true.");
      }
      return Optional.empty();
    }
    Kind kind = remote ? Kind.REMOTE : keys.has("jar") ? Kind.JAR : Kind.COMMAND;
    Optional<String> source =
        remote
            ? Optional.of("")
            : keys.text(kind == Kind.JAR ? "jar" : "command", EntrantReader::notEmpty);
    return keys.get("name", Values::name)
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
