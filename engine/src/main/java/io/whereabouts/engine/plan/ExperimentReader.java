package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Exact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys that make a session an experiment. */
final class ExperimentReader {
  /** The keys that a treatment can set, besides a block's. */
  static final List<String> TREATMENT_KEYS = List.of("matching_group", "instructions");

  static final List<String> KEYS =
      List.of(
          "treatments",
          "order",
          "deals",
          "consent",
          "quiz",
          "quiz_attempts",
          "survey",
          "payment",
          "completion_codes",
          "room",
          "roster",
          "seconds_in_lobby",
          "dropout_after",
          "on_dropout",
          "dropout_bot");

  private static final int MAX_TREATMENTS = 20;
  private static final int MAX_MATCHING_GROUP = 200;

  private final Keys top;
  private final Mechanisms mechanisms;
  private final Attachments files;
  private final int seats;
  private final Experiment.Builder experiment = Experiment.newBuilder();

  /** The keys of each treatment, and of each of its blocks. */
  final List<Keys> treatments = new ArrayList<>();

  final List<List<Keys>> blocks = new ArrayList<>();

  ExperimentReader(Keys top, Mechanisms mechanisms, Attachments files, int seats) {
    this.top = top;
    this.mechanisms = mechanisms;
    this.files = files;
    this.seats = seats;
  }

  /** The experiment, which is fit to run only if no problem was added. */
  Experiment read() {
    experiment
        .setOnline(top.choice("experiment", List.of("lab", "online")).equals("online"))
        .setCounterbalanced(
            top.choice("order", List.of("fixed", "counterbalanced")).equals("counterbalanced"));
    List<String> allowed =
        Stream.of(List.of("name", "blocks"), TREATMENT_KEYS, BlockReader.keys(mechanisms))
            .flatMap(List::stream)
            .toList();
    treatments.addAll(
        top.has("treatments")
            ? top.overridden(
                "treatments", MAX_TREATMENTS, allowed, "- {name: mean, mechanism: midpoint-mean}")
            : List.of(top));
    treatments.forEach(this::readTreatment);
    PaymentReader.read(top, experiment);
    readPath();
    readAbsence();
    readRoom();
    // The rest builds on sound blocks, and would only repeat their faults.
    if (top.isSound()) {
      for (int index = 0; index < treatments.size(); index++) {
        readMatching(treatments.get(index), experiment.getTreatmentsBuilder(index));
      }
    }
    if (top.isSound()) {
      readDeals();
      checkSeats();
    }
    return experiment.build();
  }

  private void readTreatment(Keys keys) {
    String name =
        keys.get("name", Values::name)
            .orElse(treatments.size() == 1 ? "main" : "t" + (blocks.size() + 1));
    if (experiment.getTreatmentsList().stream()
        .anyMatch(earlier -> earlier.getName().equals(name))) {
      keys.fault("name", "Two treatments are called " + name + ".");
    }
    List<Keys> own = BlockReader.blocksOf(keys, mechanisms);
    blocks.add(own);
    Treatment.Builder treatment = experiment.addTreatmentsBuilder().setName(name);
    own.forEach(block -> treatment.addBlocks(BlockReader.read(block, mechanisms)));
    if (treatment.getBlocksList().stream().allMatch(Block::getPractice)) {
      keys.fault("blocks", "Every round is practice. Add a block that is played for pay.");
    }
  }

  private void readMatching(Keys keys, Treatment.Builder treatment) {
    List<Block> all = treatment.getBlocksList();
    boolean partners =
        all.stream().allMatch(block -> !block.getRematch() && block.getGroupSize() > 0);
    int size =
        keys.get("matching_group", (key, value) -> Values.count(key, value, MAX_MATCHING_GROUP, ""))
            .orElseGet(
                () ->
                    partners
                        ? IntStream.rangeClosed(1, MAX_MATCHING_GROUP)
                            .filter(people -> divides(all, people))
                            .findFirst()
                            .orElse(0)
                        : !experiment.getOnline()
                                && treatments.size() == 1
                                && !experiment.getCounterbalanced()
                                && seats <= MAX_MATCHING_GROUP
                            ? seats
                            : 0);
    if (size == 0 || !divides(all, size)) {
      keys.fault(
          keys.has("matching_group") ? "matching_group" : "matching",
          "Set matching_group: how many subjects play among themselves. It must be a multiple of"
              + " the people in each block's groups, and at most "
              + MAX_MATCHING_GROUP
              + ".");
      return;
    }
    treatment.setMatchingGroup(size);
    Texts.html(keys, "instructions", files, fillings(treatment))
        .ifPresent(treatment::setInstructionsHtml);
    List<Block> perfect = all.stream().filter(Block::getPerfectStranger).toList();
    if (perfect.stream()
            .map(block -> ExperimentDesign.peoplePerGroup(block, size))
            .distinct()
            .count()
        > 1) {
      keys.fault(
          "matching",
          "Perfect-stranger blocks must all have the same number of people in a group.");
    } else if (!perfect.isEmpty()) {
      int perGroup = ExperimentDesign.peoplePerGroup(perfect.get(0), size);
      int wanted = perfect.stream().mapToInt(Block::getRounds).sum();
      Strangers.schedule(treatment.getMatchingGroup(), perGroup, wanted)
          .forEach(order -> treatment.addMeetingsBuilder().addAllPositions(order));
      if (treatment.getMeetingsCount() < wanted) {
        blocks
            .get(treatments.indexOf(keys))
            .get(all.indexOf(perfect.get(0)))
            .fault(
                "matching",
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
    Texts.html(top, "consent", files, fillings(null)).ifPresent(experiment::setConsentHtml);
    experiment
        .setQuiz(top.get("quiz", Values::yes).orElse(true))
        .setQuizAttempts(limit("quiz_attempts"))
        .addAllSurvey(SurveyReader.read(top));
  }

  private void readAbsence() {
    top.millis("seconds_in_lobby", "1")
        .orElse(experiment.getOnline() ? OptionalLong.of(600_000) : OptionalLong.empty())
        .ifPresent(experiment::setLobbyMillis);
    experiment
        .setDropoutAfter(limit("dropout_after"))
        .setOnDropout(top.choice("on_dropout", List.of("bot", "shrink", "end")))
        .setDropoutBot(
            top.get("dropout_bot", (key, value) -> BotList.strategy(value)).orElse("truthful"));
  }

  /**
   * Online there is a limit of 3 by default. In a lab there is none, since somebody is there to
   * help.
   */
  private int limit(String name) {
    return top.get(
            name,
            (key, value) ->
                Values.isWord(value, "none")
                    ? 0
                    : Values.count(key, value, Limits.QUIZ_ATTEMPTS, ", or none for no limit"))
        .orElse(experiment.getOnline() ? 3 : 0);
  }

  private void readRoom() {
    if (top.has("room") != top.has("roster") || (top.has("room") && experiment.getOnline())) {
      top.fault(
          top.has("room") ? "room" : "roster", "room and roster go together, and only in a lab.");
      return;
    }
    top.get("room", Values::name).ifPresent(experiment::setRoom);
    top.get("roster", (key, name) -> RosterFile.read(name, files, note -> top.warn(key, note)))
        .ifPresent(experiment::addAllLabels);
  }

  private void readDeals() {
    top.get(
        "deals",
        (key, value) ->
            value.contains(".")
                ? experiment.addAllTableDeals(
                    DealTable.read(
                        value, files, experiment.getTreatmentsList(), note -> top.warn(key, note)))
                : experiment.setCommonDeals(
                    Values.choice(key, value, List.of("independent", "common")).equals("common")));
  }

  private void checkSeats() {
    List<Integer> sizes =
        experiment.getTreatmentsList().stream().map(Treatment::getMatchingGroup).toList();
    int unit =
        Set.copyOf(sizes).size() == 1 ? sizes.get(0) : sizes.stream().mapToInt(size -> size).sum();
    if (seats % unit != 0) {
      top.fault(
          "seats",
          "seats ("
              + seats
              + ") does not make whole matching groups. Use a multiple of "
              + unit
              + ".");
    }
    if (experiment.getLabelsCount() > 0 && seats > experiment.getLabelsCount()) {
      top.fault(
          "seats",
          "There are more seats ("
              + seats
              + ") than computers in the roster ("
              + experiment.getLabelsCount()
              + ").");
    }
  }

  /** What is allowed, but is probably not what an experimenter wants. */
  List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    if (!top.has("payment")) {
      warnings.add(top.about("experiment", "There is no payment, so subjects are paid nothing."));
    }
    PaymentReader.prolificWarning(top, experiment).ifPresent(warnings::add);
    if (!top.has("consent")) {
      warnings.add(
          top.about(
              "experiment",
              "Subjects get a short standard consent text. Give the one that your ethics board"
                  + " approved as consent."));
    }
    if (experiment.getOnline()
        && experiment.getTreatmentsList().stream()
            .flatMap(treatment -> treatment.getBlocksList().stream())
            .anyMatch(block -> !block.hasRoundMillis() || !block.hasRevealMillis())) {
      warnings.add(
          top.about(
              "experiment",
              "A phase has no time limit, so somebody who leaves would hold their group until you"
                  + " move it on."));
    }
    int cycle = ExperimentDesign.fullCycle(experiment.build());
    if (seats % cycle != 0) {
      warnings.add(
          top.about(
              "seats",
              "The treatments and orders are equally filled only at a multiple of "
                  + cycle
                  + " seats."));
    }
    if (experiment.getTreatmentsList().stream()
            .map(treatment -> treatment.toBuilder().clearName().build())
            .distinct()
            .count()
        < treatments.size()) {
      warnings.add(
          top.about(
              "treatments",
              "Two treatments are the same. A key that a block sets wins over a treatment's."));
    }
    return warnings;
  }
}
