package io.whereabouts.server.plan;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A tournament file that has been read. It is fit to play only if there are no problems.
 *
 * @param seed empty if the file gave none
 * @param games the rules under each mechanism
 * @param matches how many each entrant plays under each
 * @param entrants each the name of a built-in strategy, or the path of a jar
 */
public record TournamentFile(
    String title,
    String seed,
    List<Rulebook> games,
    int matches,
    List<String> entrants,
    List<Problem> problems,
    List<Problem> warnings) {
  private static final List<String> KEYS =
      List.of(
          "title",
          "seed",
          "mechanisms",
          "matches",
          "entrants",
          "length",
          "delta",
          "group_size",
          "rounds",
          "payoff",
          "centres",
          "widths",
          "locations",
          "step",
          "seconds_per_round");
  private static final int MAX_MATCHES = 100_000;
  private static final int MAX_ENTRANTS = 50;
  private static final int MAX_GROUP = 50;

  /** Reads the text, finding as many of its faults as one pass can. */
  public static TournamentFile read(String text, Mechanisms mechanisms) {
    List<Problem> problems = new ArrayList<>();
    Keys top =
        Keys.ofFile(
            text,
            Stream.concat(KEYS.stream(), mechanisms.parameterNames().stream()).toList(),
            problems);

    Plan.Builder plan = Plan.newBuilder();
    List<Keys> games =
        top.listed("mechanisms", Limits.BLOCKS, "[equispaced-median, midpoint-mean]").stream()
            .map(name -> top.withValue("mechanism", name))
            .toList();
    games.forEach(keys -> plan.addBlocks(BlockReader.read(keys, mechanisms)));
    if (games.isEmpty()) {
      plan.addBlocks(BlockReader.read(top, mechanisms));
    }
    List<String> entrants =
        top.has("entrants")
            ? top.listed("entrants", MAX_ENTRANTS, "[truthful, hedge, mine.jar]").stream()
                .flatMap(entry -> entrant(top, entry).stream())
                .toList()
            : Strategies.builtIn().names();
    String title = top.get("title", Values::text).orElse("Tournament");
    String seed = top.get("seed", SessionFile::seed).orElse("");
    int matches =
        top.get("matches", (key, value) -> Values.count(key, value, MAX_MATCHES, "")).orElse(100);
    if (matches < 2) {
      top.fault("matches", "It takes 2 or more matches to say how sure a ranking is.");
    }
    if (top.isSound()) {
      check(top, plan, entrants, mechanisms);
    }
    if (!top.isSound()) {
      return new TournamentFile(
          title, seed, List.of(), matches, entrants, SessionFile.inOrder(problems), List.of());
    }
    Schedule schedule = new Schedule(plan.build(), mechanisms);
    return new TournamentFile(
        title,
        seed,
        schedule.blocks(),
        matches,
        entrants,
        List.of(),
        SessionFile.warnings(schedule, games.isEmpty() ? List.of(top) : games));
  }

  private static Optional<String> entrant(Keys top, Node entry) {
    return top.withValue("entrant", entry)
        .get("entrant", (key, value) -> value.endsWith(".jar") ? value : BotList.strategy(value));
  }

  private static void check(
      Keys top, Plan.Builder plan, List<String> entrants, Mechanisms mechanisms) {
    int size = plan.getBlocks(0).getGroupSize();
    if (size < 2 || size > MAX_GROUP) {
      top.fault("group_size", "A tournament's group_size is from 2 to " + MAX_GROUP + ".");
    }
    if (Set.copyOf(entrants).size() < entrants.size()) {
      top.fault("entrants", "An entrant is listed twice.");
    }
    if (Set.copyOf(plan.getBlocksList()).size() < plan.getBlocksCount()) {
      top.fault("mechanisms", "A mechanism is listed twice.");
    }
    mechanisms.parameterNames().stream()
        .filter(
            name ->
                top.has(name)
                    && plan.getBlocksList().stream()
                        .noneMatch(block -> block.containsParameters(name)))
        .forEach(name -> top.fault(name, "None of the mechanisms has a " + name + "."));
  }
}
