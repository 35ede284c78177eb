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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A tournament file that has been read. It is fit to play only if there are no problems.
 *
 * @param seed empty if the file gave none
 * @param games the rules under each mechanism
 * @param matches how many each entrant plays under each
 * @param entrants by name if the file has a field, so that their order in it changes nothing
 * @param headToHead whether unranked matches follow the ranked ones
 * @param overall whether there are standings over all the mechanisms
 * @param connectMillis how long play waits for programs to connect
 */
public record TournamentFile(
    String title,
    String seed,
    List<BlockRules> games,
    int matches,
    List<Listed> entrants,
    Field field,
    boolean headToHead,
    boolean overall,
    long connectMillis,
    List<Problem> problems,
    List<Problem> warnings) {
  /** What the standings over all the mechanisms have in place of a mechanism's name. */
  public static final String OVERALL = "overall";

  /** The entrants of a file that lists none. A new built-in strategy must not change them. */
  public static final List<String> DEFAULT_ENTRANTS =
      List.of(
          "truthful",
          "midpoint",
          "random",
          "exaggerate",
          "best-response",
          "endpoint",
          "extreme",
          "rounder",
          "bayesian",
          "minimax-regret",
          "fictitious-play",
          "logit",
          "hedge",
          "exp3");

  /** How an entrant plays. */
  public enum Kind {
    BUILT_IN,
    JAR,
    COMMAND,
    REMOTE,
    MODEL
  }

  /**
   * An entrant as the file lists it.
   *
   * @param source the jar's path, the command or the transcript to replay, and otherwise empty
   * @param flags for the command that plays a model
   */
  public record Listed(String name, Kind kind, String source, List<String> flags) {
    Listed(String name, Kind kind, String source) {
      this(name, kind, source, List.of());
    }

    /** Whether it plays over the API. */
    public boolean isProgram() {
      return kind == Kind.COMMAND || kind == Kind.REMOTE || kind == Kind.MODEL;
    }
  }

  /**
   * Programs' rounds are numbered on through every match, of which there are up to 80 for each one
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
    Field field = FieldReader.read(top);
    List<Listed> entrants = EntrantReader.read(top);
    boolean hasModel = entrants.stream().anyMatch(entrant -> entrant.kind == Kind.MODEL);
    if (!top.has(TournamentKeys.SECONDS_PER_ROUND)) {
      long millis =
          hasModel
              ? ModelKeys.ROUND_MILLIS
              : top.get(TournamentKeys.SECONDS_PER_ROUND).orElseThrow();
      plan.getBlocksBuilderList().forEach(block -> block.setRoundMillis(millis));
    }
    if (!field.equals(Field.UNSET)) {
      entrants = entrants.stream().sorted(Comparator.comparing(Listed::name)).toList();
    }
    boolean headToHead = top.get(TournamentKeys.HEAD_TO_HEAD);
    boolean overall = top.get(TournamentKeys.OVERALL);
    long connectMillis =
        top.find(TournamentKeys.SECONDS_TO_CONNECT)
            .map(millis -> millis.orElse(Long.MAX_VALUE))
            .orElse(
                hasModel || entrants.stream().anyMatch(entrant -> entrant.kind == Kind.REMOTE)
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
    }
    if (top.isSound()) {
      matches = FieldReader.check(top, field, entrants, plan.getBlocks(0).getGroupSize(), matches);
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
          field,
          headToHead,
          overall,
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
        field,
        headToHead,
        overall,
        connectMillis,
        List.of(),
        SessionFile.problemsOf(top.warnings()));
  }

  /** Whether any entrant connects from a machine of its own. */
  public boolean hasRemoteEntrants() {
    return entrants.stream().anyMatch(entrant -> entrant.kind == Kind.REMOTE);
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
    if (top.get(TournamentKeys.OVERALL)
        && plan.getBlocksList().stream().anyMatch(block -> block.getMechanism().equals(OVERALL))) {
      top.fault(TournamentKeys.OVERALL, "A mechanism is called overall, so no other table can be.");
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
