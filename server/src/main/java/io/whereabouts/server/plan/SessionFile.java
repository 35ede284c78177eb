package io.whereabouts.server.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A session file that has been read.
 *
 * @param text the file as it was written
 * @param plan fit to play only if there are no problems. Its seed is empty if the file gave none.
 * @param problems faults that stop the session from being created, in order of line
 * @param warnings settings under which a mechanism's guarantee does not hold
 */
public record SessionFile(String text, Plan plan, List<Problem> problems, List<Problem> warnings) {
  private static final List<String> TOP_ONLY = List.of("title", "seats", "seed", "bots", "blocks");
  private static final int MAX_PROBLEMS = 20;

  /** Reads the text, finding as many of its faults as one pass can. */
  public static SessionFile read(String text, Mechanisms mechanisms) {
    List<Problem> problems = new ArrayList<>();
    List<String> blockKeys = BlockReader.keys(mechanisms);
    List<String> topKeys = Stream.concat(TOP_ONLY.stream(), blockKeys.stream()).toList();
    Keys none = Keys.none(problems);
    Keys top =
        Yaml.parse(text, problems)
            .filter(root -> !isBlank(root))
            .map(root -> none.with(root, 0, topKeys, List.of()))
            .orElse(none);

    Plan.Builder plan =
        Plan.newBuilder()
            .setTitle(top.get("title", Values::text).orElse(""))
            .setSeed(top.get("seed", SessionFile::seed).orElse(""))
            .setSeats(
                top.get(
                        "seats",
                        (key, value) ->
                            Values.count(key, value, Limits.SEATS, ", or leave the key out"))
                    .orElse(0));
    top.node("bots")
        .flatMap(node -> top.attempt("bots", () -> BotList.parse(flattened(node, 0))))
        .ifPresent(plan::addAllBots);
    List<Keys> blocks = blocks(top, blockKeys);
    blocks.forEach(keys -> plan.addBlocks(BlockReader.read(keys, mechanisms)));
    if (problems.isEmpty()) {
      checkWhole(top, plan, mechanisms);
    }
    return new SessionFile(
        text,
        plan.build(),
        problems.stream()
            .distinct()
            .sorted(Comparator.comparingInt(Problem::getLine))
            .limit(MAX_PROBLEMS)
            .toList(),
        problems.isEmpty() ? warnings(plan.build(), blocks, mechanisms) : List.of());
  }

  /** Whether a file can have this key with no plugin. */
  public static boolean isKey(String name) {
    return Spelling.match(name, TOP_ONLY)
        .or(() -> Spelling.match(name, BlockReader.keys(Mechanisms.builtIn())))
        .isPresent();
  }

  /** The problems, a line each, as {@code lab.yaml line 7: message}. */
  public static String describe(String fileName, List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                fileName
                    + (problem.getLine() == 0 ? "" : " line " + problem.getLine())
                    + ": "
                    + problem.getMessage())
        .collect(Collectors.joining("\n"));
  }

  /** This file with another plan. */
  public SessionFile with(Plan changed) {
    return new SessionFile(text, changed, problems, warnings);
  }

  private static boolean isBlank(Node node) {
    return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
  }

  /** YAML's words for nothing would otherwise make a seed that anyone can guess. */
  private static String seed(String key, String value) {
    return value.matches("(?i)null|none|~") ? "" : Values.text(key, value);
  }

  private static List<Keys> blocks(Keys top, List<String> blockKeys) {
    Node node = top.node("blocks").orElse(null);
    if (node == null) {
      return List.of(top);
    }
    if (!(node instanceof SequenceNode list)
        || list.getValue().isEmpty()
        || list.getValue().size() > Limits.BLOCKS) {
      top.fault(
          "blocks",
          "blocks takes a list of 1 to "
              + Limits.BLOCKS
              + " entries, each starting with a dash: - mechanism: midpoint-mean");
      return List.of(top);
    }
    return IntStream.range(0, list.getValue().size())
        .mapToObj(index -> top.with(list.getValue().get(index), index + 1, blockKeys, TOP_ONLY))
        .toList();
  }

  /** Bots can be written in one line, as a list or as keys. */
  private static String flattened(Node node, int depth) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    if (depth == 0 && node instanceof SequenceNode list) {
      return list.getValue().stream()
          .map(entry -> flattened(entry, 1))
          .collect(Collectors.joining(","));
    }
    if (depth <= 1 && node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(pair -> flattened(pair.getKeyNode(), 2) + ":" + flattened(pair.getValueNode(), 2))
          .collect(Collectors.joining(","));
    }
    throw new IllegalArgumentException(
        "bots takes strategies and counts, such as {truthful: 3, random: 2}.");
  }

  private static void checkWhole(Keys top, Plan.Builder plan, Mechanisms mechanisms) {
    int rounds = plan.getBlocksList().stream().mapToInt(Block::getRounds).sum();
    if (rounds > Limits.ROUNDS) {
      top.fault(
          "blocks",
          "The blocks have " + rounds + " rounds in all. Use up to " + Limits.ROUNDS + ".");
    }
    if (plan.getSeats() > 0 && plan.getBotsCount() > plan.getSeats()) {
      top.fault(
          "bots",
          "There are more bots ("
              + plan.getBotsCount()
              + ") than seats ("
              + plan.getSeats()
              + "). Bots take seats too, so raise seats.");
    }
    for (String parameter : mechanisms.parameterNames()) {
      if (top.has(parameter)
          && plan.getBlocksList().stream()
              .noneMatch(block -> block.containsParameters(parameter))) {
        top.fault(
            parameter,
            plan.getBlocks(0).getMechanism()
                + " has no "
                + parameter
                + ". Remove the key, or change the mechanism.");
      }
    }
  }

  private static List<Problem> warnings(Plan plan, List<Keys> blocks, Mechanisms mechanisms) {
    List<Problem> warnings = new ArrayList<>();
    for (Rulebook book : new Schedule(plan, mechanisms).blocks()) {
      Keys keys = blocks.get(book.rules().getBlock() - 1);
      String key =
          Stream.of("spacing", "delta", "length").filter(keys::has).findFirst().orElse("mechanism");
      book.claims().warnings().forEach(warning -> warnings.add(keys.about(key, warning)));
    }
    return warnings.stream().distinct().toList();
  }
}
