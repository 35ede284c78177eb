package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.yaml.AttachedFiles;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.MarkdownValue;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the keys that make a session an experiment. */
final class ExperimentReader {
  private final Section top;
  private final Mechanisms mechanisms;
  private final AttachedFiles files;
  private final int seats;
  private final Experiment.Builder experiment = Experiment.newBuilder();

  /** The keys of each treatment, and of each of its blocks. */
  final List<Section> treatments = new ArrayList<>();

  final List<List<Section>> blocks = new ArrayList<>();

  ExperimentReader(Section top, Mechanisms mechanisms, AttachedFiles files, int seats) {
    this.top = top;
    this.mechanisms = mechanisms;
    this.files = files;
    this.seats = seats;
  }

  /** The experiment, which is fit to run only if no problem was added. */
  Experiment read() {
    experiment
        .setOnline(top.find(SessionKeys.EXPERIMENT).equals(Optional.of("online")))
        .setCounterbalanced(top.get(ExperimentKeys.ORDER).equals("counterbalanced"));
    top.find(ExperimentKeys.STUDY).ifPresent(experiment::setStudy);
    treatments.addAll(top.overrides(ExperimentKeys.treatments(mechanisms)));
    treatments.forEach(this::readTreatment);
    PaymentReader.read(top, experiment);
    TaskReader.read(top, experiment);
    readPath();
    QuizReader.read(top, treatments, experiment);
    readAbsence();
    readEntry();
    // The rest builds on sound blocks, and would only repeat their faults.
    if (top.isSound()) {
      for (int index = 0; index < treatments.size(); index++) {
        readMatching(treatments.get(index), experiment.getTreatmentsBuilder(index));
      }
    }
    if (top.isSound()) {
      readDeals();
      checkSeats();
      DescriptionReader.read(blocks, experiment, mechanisms);
      TaskReader.checkBeliefs(top, blocks, experiment);
    }
    return experiment.build();
  }

  private void readTreatment(Section keys) {
    String name =
        keys.find(ExperimentKeys.NAME)
            .orElse(treatments.size() == 1 ? "main" : "t" + (blocks.size() + 1));
    if (experiment.getTreatmentsList().stream()
        .anyMatch(earlier -> earlier.getName().equals(name))) {
      keys.fault(ExperimentKeys.NAME, "Two treatments are called " + name + ".");
    }
    List<Section> own = BlockReader.blocksOf(keys, mechanisms);
    blocks.add(own);
    Treatment.Builder treatment = experiment.addTreatmentsBuilder().setName(name);
    own.forEach(block -> treatment.addBlocks(BlockReader.read(block, mechanisms)));
    if (treatment.getBlocksList().stream().allMatch(Block::getPractice)) {
      keys.fault(
          BlockKeys.blocks(mechanisms),
          "Every round is practice. Add a block that is played for pay.");
    }
  }

  private void readMatching(Section keys, Treatment.Builder treatment) {
    List<Block> all = treatment.getBlocksList();
    boolean partners =
        all.stream()
            .allMatch(block -> Matching.of(block) == Matching.PARTNER && block.getGroupSize() > 0);
    int size =
        keys.find(ExperimentKeys.MATCHING_GROUP)
            .orElseGet(
                () ->
                    partners
                        ? IntStream.rangeClosed(1, ExperimentKeys.MAX_MATCHING_GROUP)
                            .filter(people -> divides(all, people))
                            .findFirst()
                            .orElse(0)
                        : !experiment.getOnline()
                                && treatments.size() == 1
                                && !experiment.getCounterbalanced()
                                && seats <= ExperimentKeys.MAX_MATCHING_GROUP
                            ? seats
                            : 0);
    if (size == 0 || !divides(all, size)) {
      keys.fault(
          keys.has(ExperimentKeys.MATCHING_GROUP)
              ? ExperimentKeys.MATCHING_GROUP
              : BlockKeys.MATCHING,
          "Set matching_group: how many subjects play among themselves. It must be a multiple of"
              + " the people in each block's groups, and at most "
              + ExperimentKeys.MAX_MATCHING_GROUP
              + ".");
      return;
    }
    treatment.setMatchingGroup(size);
    MarkdownValue.html(keys, ExperimentKeys.INSTRUCTIONS, files, fillings(treatment))
        .ifPresent(treatment::setInstructionsHtml);
    List<Block> perfect =
        all.stream().filter(block -> Matching.of(block) == Matching.PERFECT_STRANGER).toList();
    if (perfect.stream()
            .map(block -> ExperimentDesign.peoplePerGroup(block, size))
            .distinct()
            .count()
        > 1) {
      keys.fault(
          BlockKeys.MATCHING,
          "Perfect-stranger blocks must all have the same number of people in a group.");
    } else if (!perfect.isEmpty()) {
      int perGroup = ExperimentDesign.peoplePerGroup(perfect.get(0), size);
      int wanted = perfect.stream().mapToInt(Block::getRounds).sum();
      PerfectStrangerSchedule.schedule(treatment.getMatchingGroup(), perGroup, wanted)
          .forEach(order -> treatment.addMeetingsBuilder().addAllPositions(order));
      if (treatment.getMeetingsCount() < wanted) {
        blocks
            .get(treatments.indexOf(keys))
            .get(all.indexOf(perfect.get(0)))
            .fault(
                BlockKeys.MATCHING,
                "For %d subjects in groups of %d, the most perfect-stranger rounds that can be scheduled is %d, and the file has %d. Play fewer, or raise matching_group."
                    .formatted(size, perGroup, treatment.getMeetingsCount(), wanted));
      }
    }
  }

  private static boolean divides(List<Block> blocks, int people) {
    return blocks.stream()
        .allMatch(block -> people % ExperimentDesign.peoplePerGroup(block, people) == 0);
  }

  /** What {name} stands for in an experimenter's text. Rules are those of the first paid block. */
  private Map<String, String> fillings(Treatment.@Nullable Builder treatment) {
    Terms terms = experiment.getTerms();
    Map<String, String> fillings =
        new HashMap<>(
            Map.of(
                "currency",
                terms.getCurrency(),
                "show_up",
                terms.getShowUp(),
                "per_point",
                terms.getPerPoint()));
    if (treatment != null) {
      List<Block> paid =
          treatment.getBlocksList().stream().filter(block -> !block.getPractice()).toList();
      Block first = paid.get(0);
      Map.of("length", first.getLength(), "delta", first.getDelta(), "penalty", first.getPenalty())
          .forEach((name, value) -> fillings.put(name, Exact.ofMillionths(value).toString()));
      fillings.put("rounds", String.valueOf(paid.stream().mapToInt(Block::getRounds).sum()));
      fillings.put(
          "group_size",
          String.valueOf(
              ExperimentDesign.peoplePerGroup(first, treatment.getMatchingGroup())
                  + first.getGroupBots()));
    }
    return fillings;
  }

  private void readPath() {
    MarkdownValue.html(top, ExperimentKeys.CONSENT, files, fillings(null))
        .ifPresent(experiment::setConsentHtml);
    experiment
        .setQuiz(top.get(ExperimentKeys.QUIZ))
        .setQuizAttempts(limit(ExperimentKeys.QUIZ_ATTEMPTS))
        .addAllSurvey(SurveyReader.read(top));
  }

  private void readAbsence() {
    top.find(ExperimentKeys.SECONDS_IN_LOBBY)
        .orElse(experiment.getOnline() ? OptionalLong.of(600_000) : OptionalLong.empty())
        .ifPresent(experiment::setLobbyMillis);
    experiment
        .setDropoutAfter(limit(ExperimentKeys.DROPOUT_AFTER))
        .setOnDropout(top.get(ExperimentKeys.ON_DROPOUT))
        .setDropoutBot(top.get(ExperimentKeys.DROPOUT_BOT));
  }

  /**
   * Online there is a limit of 3 by default. In a lab there is none, since somebody is there to
   * help.
   */
  private int limit(Key<Integer> key) {
    return top.find(key).orElse(experiment.getOnline() ? 3 : 0);
  }

  private void readEntry() {
    boolean asksId = top.find(SessionKeys.ASK_ID).orElse(experiment.getOnline());
    if (experiment.getOnline() && !asksId) {
      top.fault(SessionKeys.ASK_ID, "An online experiment always asks for an ID. Remove ask_id.");
    }
    experiment.setAskId(asksId && !experiment.getOnline());
    if (top.has(ExperimentKeys.ROOM) != top.has(ExperimentKeys.ROSTER)
        || (top.has(ExperimentKeys.ROOM) && experiment.getOnline())) {
      top.fault(
          top.has(ExperimentKeys.ROOM) ? ExperimentKeys.ROOM : ExperimentKeys.ROSTER,
          "room and roster go together, and only in a lab.");
      return;
    }
    top.find(ExperimentKeys.ROOM).ifPresent(experiment::setRoom);
    top.parse(
            ExperimentKeys.ROSTER,
            (key, name) ->
                RosterFile.read(name, files, note -> top.warn(ExperimentKeys.ROSTER, note)))
        .ifPresent(experiment::addAllLabels);
  }

  private void readDeals() {
    top.parse(
        ExperimentKeys.DEALS,
        (key, value) ->
            value.contains(".")
                ? experiment.addAllTableDeals(
                    DealTable.read(
                        value,
                        files,
                        experiment.getTreatmentsList(),
                        note -> top.warn(ExperimentKeys.DEALS, note)))
                : experiment.setCommonDeals(
                    Values.choice(key, value, ExperimentKeys.DRAWN_DEALS).equals("common")));
  }

  private void checkSeats() {
    List<Integer> sizes =
        experiment.getTreatmentsList().stream().map(Treatment::getMatchingGroup).toList();
    int unit =
        Set.copyOf(sizes).size() == 1 ? sizes.get(0) : sizes.stream().mapToInt(size -> size).sum();
    if (seats % unit != 0) {
      top.fault(
          SessionKeys.SEATS,
          "seats ("
              + seats
              + ") does not make whole matching groups. Use a multiple of "
              + unit
              + ".");
    }
    if (experiment.getLabelsCount() > 0 && seats > experiment.getLabelsCount()) {
      top.fault(
          SessionKeys.SEATS,
          "There are more seats ("
              + seats
              + ") than computers in the roster ("
              + experiment.getLabelsCount()
              + ").");
    }
  }
}
