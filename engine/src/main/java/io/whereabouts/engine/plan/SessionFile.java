package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
 * @param warnings what is allowed, but may not be what was meant
 */
public record SessionFile(String text, Plan plan, List<Problem> problems, List<Problem> warnings) {
  private static final List<String> EXPERIMENT_ONLY =
      Stream.concat(ExperimentReader.KEYS.stream(), ExperimentReader.TREATMENT_KEYS.stream())
          .toList();
  static final List<String> TOP_ONLY =
      Stream.concat(
              Stream.of("title", "seats", "seed", "bots", "blocks", "language", "experiment"),
              EXPERIMENT_ONLY.stream())
          .toList();
  private static final int MAX_PROBLEMS = 20;

  /** Reads the text, finding as many of its faults as one pass can. */
  public static SessionFile read(String text, Mechanisms mechanisms) {
    return read(text, mechanisms, Attachments.NONE);
  }

  /** The same, for a file that may name others. */
  public static SessionFile read(String text, Mechanisms mechanisms, Attachments files) {
    List<Problem> problems = new ArrayList<>();
    List<String> blockKeys = BlockReader.keys(mechanisms);
    List<String> topKeys = Stream.concat(TOP_ONLY.stream(), blockKeys.stream()).toList();
    Keys top = Keys.ofFile(text, topKeys, problems);

    Plan.Builder plan =
        Plan.newBuilder()
            .setTitle(top.text("title", Values::text).orElse(""))
            .setSeed(top.text("seed", SessionFile::seed).orElse(""))
            .setSeats(
                top.get(
                        "seats",
                        (key, value) ->
                            Values.count(key, value, Limits.SEATS, ", or leave the key out"))
                    .orElse(0));
    top.node("bots")
        .flatMap(node -> top.attempt("bots", () -> BotList.parse(flattened(node, 0))))
        .ifPresent(plan::addAllBots);
    String language =
        top.get("language", Languages::code).orElse(top.has("experiment") ? "en" : "auto");
    plan.setLanguage(language.equals("auto") ? "" : language);
    List<Problem> warnings =
        top.has("experiment")
            ? readExperiment(top, plan, mechanisms, files)
            : readGame(top, plan, mechanisms);
    return new SessionFile(text, plan.build(), inOrder(problems), top.warningsAnd(warnings));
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

  static List<Problem> inOrder(List<Problem> problems) {
    return problems.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Problem::getLine))
        .limit(MAX_PROBLEMS)
        .toList();
  }

  /** YAML's words for nothing would otherwise make a seed that anyone can guess. */
  static String seed(String key, String value) {
    return value.matches("(?i)null|none|~") ? "" : Values.text(key, value);
  }

  /** Returns the warnings. */
  private static List<Problem> readGame(Keys top, Plan.Builder plan, Mechanisms mechanisms) {
    String advice = " is for an experiment. Add experiment: lab or experiment: online.";
    EXPERIMENT_ONLY.stream().filter(top::has).forEach(key -> top.fault(key, key + advice));
    List<Keys> blocks = BlockReader.blocksOf(top, mechanisms);
    for (Keys keys : blocks) {
      Block block = BlockReader.read(keys, mechanisms);
      plan.addBlocks(block);
      Map.of(
              "matching",
              block.getPerfectStranger(),
              "bots_per_group",
              block.getGroupBots() > 0,
              "feedback",
              !block.getFeedback().isEmpty(),
              "guess",
              block.getGuess())
          .forEach(
              (key, set) -> {
                if (set) {
                  keys.fault(key, "This value of " + key + advice);
                }
              });
    }
    if (top.isSound()) {
      checkWhole(top, plan, List.of(plan.getBlocksList()), mechanisms);
    }
    return top.isSound() ? warnings(new Schedule(plan.build(), mechanisms), blocks) : List.of();
  }

  /** Returns the warnings. */
  private static List<Problem> readExperiment(
      Keys top, Plan.Builder plan, Mechanisms mechanisms, Attachments files) {
    ExperimentReader reader = new ExperimentReader(top, mechanisms, files, plan.getSeats());
    Experiment experiment = reader.read();
    plan.setExperiment(experiment).addAllBlocks(experiment.getTreatments(0).getBlocksList());
    if (top.has("bots")) {
      top.fault("bots", "In an experiment, bots join groups by bots_per_group.");
    }
    if (top.isSound()) {
      checkWhole(
          top,
          plan,
          experiment.getTreatmentsList().stream().map(Treatment::getBlocksList).toList(),
          mechanisms);
    }
    if (!top.isSound()) {
      return List.of();
    }
    List<Problem> warnings = new ArrayList<>(reader.warnings());
    List<List<Schedule>> schedules = Schedule.ofTreatments(experiment, mechanisms);
    IntStream.range(0, schedules.size())
        .forEach(
            index ->
                warnings.addAll(warnings(schedules.get(index).get(0), reader.blocks.get(index))));
    return warnings;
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

  private static void checkWhole(
      Keys top, Plan.Builder plan, List<List<Block>> treatments, Mechanisms mechanisms) {
    int rounds =
        treatments.stream()
            .mapToInt(blocks -> blocks.stream().mapToInt(Block::getRounds).sum())
            .max()
            .orElse(0);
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
          && treatments.stream()
              .flatMap(List::stream)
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

  static List<Problem> warnings(Schedule schedule, List<Keys> blocks) {
    List<Problem> warnings = new ArrayList<>();
    for (BlockRules book : schedule.blocks()) {
      Keys keys = blocks.get(book.rules().getBlock() - 1);
      String key =
          Stream.of("spacing", "delta", "length").filter(keys::has).findFirst().orElse("mechanism");
      book.claims().warnings().forEach(warning -> warnings.add(keys.about(key, warning)));
      Block block = book.block();
      if (block.getAdvice()
          && !(book.claims().minimaxDominant()
              && block.getPayoff().equals("max_regret")
              && !block.getPointReports())) {
        warnings.add(
            keys.about(
                "advice",
                "Players are advised that honesty is best, which is true only for an honest"
                    + " mechanism with payoff: max_regret and interval reports. Here it may mislead"
                    + " them."));
      }
    }
    return warnings.stream().distinct().toList();
  }
}
