package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.YamlProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A session file that has been read.
 *
 * @param text the file as it was written
 * @param plan fit to play only if there are no problems. Its seed is empty if the file gave none.
 * @param problems faults that stop the session from being created, in order of line
 * @param warnings what is allowed, but may not be what was meant
 */
public record SessionFile(String text, Plan plan, List<Problem> problems, List<Problem> warnings) {
  private static final String FOR_TOURNAMENTS = "It belongs in a file for the command tournament.";

  /** Reads the text, finding as many of its faults as one pass can. */
  public static SessionFile read(String text, Mechanisms mechanisms) {
    return read(text, mechanisms, Attachments.NONE);
  }

  /** The same, for a file that may name others. */
  public static SessionFile read(String text, Mechanisms mechanisms, Attachments files) {
    Section top =
        Section.ofFile(
            text,
            SessionKeys.all(mechanisms),
            Map.of("entrants", FOR_TOURNAMENTS, "matches", FOR_TOURNAMENTS));
    Plan.Builder plan =
        Plan.newBuilder()
            .setTitle(top.find(SessionKeys.TITLE).orElse(""))
            .setSeed(top.find(SessionKeys.SEED).orElse(""))
            .setSeats(top.find(SessionKeys.SEATS).orElse(0))
            .addAllBots(top.find(SessionKeys.BOTS).orElse(List.of()));
    String language =
        top.find(SessionKeys.LANGUAGE).orElse(top.has(SessionKeys.EXPERIMENT) ? "en" : "auto");
    plan.setLanguage(language.equals("auto") ? "" : language);
    if (top.has(SessionKeys.EXPERIMENT)) {
      readExperiment(top, plan, mechanisms, files);
    } else {
      readGame(top, plan, mechanisms);
    }
    return new SessionFile(
        text, plan.build(), problemsOf(top.problems()), problemsOf(top.warnings()));
  }

  /** Faults or warnings in the API's form. */
  public static List<Problem> problemsOf(List<YamlProblem> found) {
    return found.stream()
        .map(
            one ->
                Problem.newBuilder()
                    .setLine(one.line())
                    .setKey(one.key())
                    .setBlock(one.block())
                    .setMessage(one.message())
                    .build())
        .toList();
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

  private static void readGame(Section top, Plan.Builder plan, Mechanisms mechanisms) {
    String advice = " is for an experiment. Add experiment: lab or experiment: online.";
    ExperimentKeys.all(mechanisms).stream()
        .filter(top::has)
        .forEach(key -> top.fault(key, key.name() + advice));
    plan.setAskId(top.find(SessionKeys.ASK_ID).orElse(false))
        .setGeneratedNames(top.get(SessionKeys.NAMES).equals("generated"))
        .setExplain(top.get(SessionKeys.EXPLAIN));
    List<Section> blocks = new ArrayList<>();
    for (Section keys : BlockReader.blocksOf(top, mechanisms)) {
      Block block = BlockReader.read(keys, mechanisms);
      for (Block part : BlockReader.withPuzzles(block, keys)) {
        plan.addBlocks(part);
        blocks.add(keys);
      }
      Stream.of(
              Map.entry(BlockKeys.MATCHING, Matching.of(block) == Matching.PERFECT_STRANGER),
              Map.entry(BlockKeys.BOTS_PER_GROUP, block.getGroupBots() > 0),
              Map.entry(BlockKeys.FEEDBACK, Feedback.of(block) != Feedback.EVERYTHING),
              Map.entry(BlockKeys.DESCRIPTION, block.getMenu()),
              Map.entry(BlockKeys.DISTRIBUTION, !block.getDistribution().isEmpty()),
              Map.entry(TaskKeys.BELIEF, !block.getBelief().isEmpty()),
              Map.entry(BlockKeys.GUESS, block.getGuess()))
          .filter(Map.Entry::getValue)
          .map(Map.Entry::getKey)
          .forEach(key -> keys.fault(key, "This value of " + key.name() + advice));
    }
    if (top.has(HomeworkKeys.HOMEWORK)) {
      HomeworkKeys.read(top, plan, blocks);
    }
    if (top.isSound()) {
      checkWhole(top, plan, List.of(plan.getBlocksList()), mechanisms);
    }
    if (top.isSound()) {
      BlockReader.warn(new Schedule(plan.build(), mechanisms), blocks, mechanisms);
    }
  }

  private static void readExperiment(
      Section top, Plan.Builder plan, Mechanisms mechanisms, Attachments files) {
    ExperimentReader reader =
        new ExperimentReader(top, mechanisms, files.asBytes(), plan.getSeats());
    Experiment experiment = reader.read();
    plan.setExperiment(experiment).addAllBlocks(experiment.getTreatments(0).getBlocksList());
    String advice = " is for a class or homework, not for an experiment.";
    Stream.of(SessionKeys.NAMES, SessionKeys.EXPLAIN, HomeworkKeys.HOMEWORK)
        .filter(top::has)
        .forEach(key -> top.fault(key, key.name() + advice));
    reader.blocks.stream()
        .flatMap(List::stream)
        .filter(keys -> keys.has(BlockKeys.PUZZLES))
        .forEach(keys -> keys.fault(BlockKeys.PUZZLES, "puzzles" + advice));
    if (top.has(SessionKeys.BOTS)) {
      top.fault(SessionKeys.BOTS, "In an experiment, bots join groups by bots_per_group.");
    }
    if (top.isSound()) {
      checkWhole(
          top,
          plan,
          experiment.getTreatmentsList().stream().map(Treatment::getBlocksList).toList(),
          mechanisms);
    }
    if (top.isSound()) {
      ExperimentWarnings.add(top, experiment, plan.getSeats(), mechanisms);
      List<List<Schedule>> schedules = Schedule.ofTreatments(experiment, mechanisms);
      for (int index = 0; index < schedules.size(); index++) {
        BlockReader.warn(schedules.get(index).get(0), reader.blocks.get(index), mechanisms);
      }
    }
  }

  private static void checkWhole(
      Section top, Plan.Builder plan, List<List<Block>> treatments, Mechanisms mechanisms) {
    int rounds =
        treatments.stream()
            .mapToInt(blocks -> blocks.stream().mapToInt(Block::getRounds).sum())
            .max()
            .orElse(0);
    if (rounds > Limits.ROUNDS) {
      top.fault(
          BlockKeys.blocks(mechanisms),
          "The blocks have " + rounds + " rounds in all. Use up to " + Limits.ROUNDS + ".");
    }
    if (plan.getSeats() > 0 && plan.getBotsCount() > plan.getSeats()) {
      top.fault(
          SessionKeys.BOTS,
          "There are more bots ("
              + plan.getBotsCount()
              + ") than seats ("
              + plan.getSeats()
              + "). Bots take seats too, so raise seats.");
    }
    for (Key<?> parameter : BlockKeys.parameters(mechanisms)) {
      if (top.has(parameter)
          && treatments.stream()
              .flatMap(List::stream)
              .noneMatch(block -> block.containsParameters(parameter.name()))) {
        BlockReader.refuseParameter(top, parameter, plan.getBlocks(0).getMechanism());
      }
    }
  }
}
