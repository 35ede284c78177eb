package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A tournament file that has been read. It is fit to play only if there are no problems.
 *
 * @param seed empty if the file gave none
 * @param games the rules under each mechanism
 * @param matches how many each entrant plays under each
 * @param connectMillis how long play waits for programs to connect
 */
public record TournamentFile(
    String title,
    String seed,
    List<BlockRules> games,
    int matches,
    List<Listed> entrants,
    long connectMillis,
    List<Problem> problems,
    List<Problem> warnings) {
  /** How an entrant plays. */
  public enum Kind {
    BUILT_IN,
    JAR,
    COMMAND,
    REMOTE
  }

  /**
   * An entrant as the file lists it.
   *
   * @param source the jar's path or the command, and otherwise empty
   */
  public record Listed(String name, Kind kind, String source) {
    /** Whether it plays over the API. */
    public boolean isProgram() {
      return kind == Kind.COMMAND || kind == Kind.REMOTE;
    }
  }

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
          "seconds_per_round",
          "seconds_to_connect");
  private static final int MAX_MATCHES = 100_000;
  private static final int MAX_ENTRANTS = 50;
  private static final int MAX_GROUP = 50;
  private static final long ROUND_MILLIS = 5_000;

  /**
   * Programs' rounds are numbered on through every match, of which there are up to 60 for each one
   * counted here.
   */
  private static final long MAX_PROGRAM_ROUNDS = 10_000_000;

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
    if (!top.has("seconds_per_round")) {
      plan.getBlocksBuilderList().forEach(block -> block.setRoundMillis(ROUND_MILLIS));
    }
    List<Listed> entrants = EntrantReader.read(top, MAX_ENTRANTS);
    long connectMillis =
        top.millis("seconds_to_connect", "0")
            .map(millis -> millis.orElse(Long.MAX_VALUE))
            .orElse(
                entrants.stream().anyMatch(entrant -> entrant.kind == Kind.REMOTE)
                    ? 600_000L
                    : 30_000L);
    String title = top.text("title", Values::text).orElse("Tournament");
    String seed = top.text("seed", SessionFile::seed).orElse("");
    int matches =
        top.get("matches", (key, value) -> Values.count(key, value, MAX_MATCHES, "")).orElse(100);
    if (matches < 2) {
      top.fault("matches", "It takes 2 or more matches to say how sure a ranking is.");
    }
    if (top.isSound()) {
      check(top, plan, mechanisms);
      if (entrants.stream().anyMatch(Listed::isProgram)) {
        checkForPrograms(top, plan, matches);
      }
    }
    if (!top.isSound()) {
      return new TournamentFile(
          title,
          seed,
          List.of(),
          matches,
          entrants,
          connectMillis,
          SessionFile.inOrder(problems),
          List.of());
    }
    Schedule schedule = new Schedule(plan.build(), mechanisms);
    return new TournamentFile(
        title,
        seed,
        schedule.blocks(),
        matches,
        entrants,
        connectMillis,
        List.of(),
        top.warningsAnd(SessionFile.warnings(schedule, games.isEmpty() ? List.of(top) : games)));
  }

  private static void checkForPrograms(Keys top, Plan.Builder plan, int matches) {
    if (!plan.getBlocks(0).hasRoundMillis()) {
      top.fault(
          "seconds_per_round",
          "With commands or remote seats a round needs a time limit, or a dead bot would stop the"
              + " tournament.");
    }
    if ((long) Math.max(10, matches) * plan.getBlocksCount() * plan.getBlocks(0).getRounds()
        > MAX_PROGRAM_ROUNDS) {
      top.fault(
          "matches",
          "With commands or remote seats, matches × mechanisms × rounds can be at most "
              + MAX_PROGRAM_ROUNDS
              + ".");
    }
  }

  private static void check(Keys top, Plan.Builder plan, Mechanisms mechanisms) {
    int size = plan.getBlocks(0).getGroupSize();
    if (size < 2 || size > MAX_GROUP) {
      top.fault("group_size", "A tournament's group_size is from 2 to " + MAX_GROUP + ".");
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
