package io.whereabouts.tournament.file;

import io.whereabouts.engine.plan.BlockKeys;
import io.whereabouts.engine.plan.BlockReader;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.plan.SessionKeys;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Section;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /**
   * Programs' rounds are numbered on through every match, of which there are up to 60 for each one
   * counted here.
   */
  private static final long MAX_PROGRAM_ROUNDS = 10_000_000;

  /** Reads the text, finding as many of its faults as one pass can. */
  public static TournamentFile read(String text, Mechanisms mechanisms) {
    Section top = Section.ofFile(text, TournamentKeys.all(mechanisms), Map.of());
    Plan.Builder plan = Plan.newBuilder();
    List<Section> games =
        top.eachAs(TournamentKeys.mechanisms(mechanisms), BlockKeys.mechanism(mechanisms));
    games.forEach(keys -> plan.addBlocks(BlockReader.read(keys, mechanisms)));
    if (games.isEmpty()) {
      plan.addBlocks(BlockReader.read(top, mechanisms));
    }
    if (!top.has(TournamentKeys.SECONDS_PER_ROUND)) {
      long millis = top.get(TournamentKeys.SECONDS_PER_ROUND).orElseThrow();
      plan.getBlocksBuilderList().forEach(block -> block.setRoundMillis(millis));
    }
    List<Listed> entrants = EntrantReader.read(top);
    long connectMillis =
        top.find(TournamentKeys.SECONDS_TO_CONNECT)
            .map(millis -> millis.orElse(Long.MAX_VALUE))
            .orElse(
                entrants.stream().anyMatch(entrant -> entrant.kind == Kind.REMOTE)
                    ? 600_000L
                    : 30_000L);
    String title = top.get(TournamentKeys.TITLE);
    String seed = top.find(SessionKeys.SEED).orElse("");
    int matches = top.get(TournamentKeys.MATCHES);
    if (matches < 2) {
      top.fault(TournamentKeys.MATCHES, "It takes 2 or more matches to say how sure a ranking is.");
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
          SessionFile.problemsOf(top.problems()),
          List.of());
    }
    Schedule schedule = new Schedule(plan.build(), mechanisms);
    BlockReader.warn(schedule, games.isEmpty() ? List.of(top) : games, mechanisms);
    return new TournamentFile(
        title,
        seed,
        schedule.blocks(),
        matches,
        entrants,
        connectMillis,
        List.of(),
        SessionFile.problemsOf(top.warnings()));
  }

  private static void checkForPrograms(Section top, Plan.Builder plan, int matches) {
    if (!plan.getBlocks(0).hasRoundMillis()) {
      top.fault(
          TournamentKeys.SECONDS_PER_ROUND,
          "With commands or remote seats a round needs a time limit, or a dead bot would stop the"
              + " tournament.");
    }
    if ((long) Math.max(10, matches) * plan.getBlocksCount() * plan.getBlocks(0).getRounds()
        > MAX_PROGRAM_ROUNDS) {
      top.fault(
          TournamentKeys.MATCHES,
          "With commands or remote seats, matches × mechanisms × rounds can be at most "
              + MAX_PROGRAM_ROUNDS
              + ".");
    }
  }

  private static void check(Section top, Plan.Builder plan, Mechanisms mechanisms) {
    int size = plan.getBlocks(0).getGroupSize();
    if (size < 2 || size > TournamentKeys.MAX_GROUP) {
      top.fault(
          TournamentKeys.GROUP_SIZE,
          "A tournament's group_size is from 2 to " + TournamentKeys.MAX_GROUP + ".");
    }
    if (Set.copyOf(plan.getBlocksList()).size() < plan.getBlocksCount()) {
      top.fault(TournamentKeys.mechanisms(mechanisms), "A mechanism is listed twice.");
    }
    BlockKeys.parameters(mechanisms).stream()
        .filter(
            key ->
                top.has(key)
                    && plan.getBlocksList().stream()
                        .noneMatch(block -> block.containsParameters(key.name())))
        .forEach(key -> top.fault(key, "None of the mechanisms has a " + key.name() + "."));
  }
}
