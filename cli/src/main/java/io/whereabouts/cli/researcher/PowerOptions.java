package io.whereabouts.cli.researcher;

import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.power.Behaviour;
import io.whereabouts.analysis.power.Difference;
import io.whereabouts.analysis.power.SimulatedStudy;
import io.whereabouts.analysis.results.Numbers;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a power analysis assumes, as a mixin. */
final class PowerOptions {
  private static final double USUAL_EFFECT_SIZE = 0.8;
  private static final int MOST_GROUPS = 1_000;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "The measure to be tested, as analyse names it. Default: honest")
  private String measure = "honest";

  @Option(
      names = "--behaviour",
      paramLabel = "[NAME=]LIST",
      description =
          "The shares of strategies among subjects, such as mean=truthful:40,exaggerate:60. NAME"
              + " is a treatment, a mechanism or treatment/mechanism; without it, everybody else."
              + " Repeat it for each. Default: "
              + Behaviour.USUAL)
  private List<String> behaviour = new ArrayList<>();

  @Option(
      names = "--effect",
      paramLabel = "X",
      description =
          "The true difference, in the measure's own units: 0.1 in honest is ten points of a"
              + " hundred. The behaviour then gives only the spread.")
  private @Nullable Double effect;

  @Option(
      names = "--effect-size",
      paramLabel = "D",
      description =
          "The same, in standard deviations of a matching group's mean. Default: 0.8, unless"
              + " --effect or --behaviour is given.")
  private @Nullable Double effectSize;

  @Option(
      names = "--consistency",
      paramLabel = "C",
      description =
          "The chance that a subject plays their own strategy in a round, and does not draw one"
              + " anew. Default: 0.7")
  double consistency = 0.7;

  @Option(
      names = "--groups",
      paramLabel = "N",
      split = ",",
      description =
          "The numbers of matching groups in each treatment to try. Default: 2 to 40, and the"
              + " file's own.")
  private List<Integer> groups = new ArrayList<>();

  @Option(
      names = "--alpha",
      paramLabel = "P",
      description = "A result counts if p is below this. Default: 0.05")
  double alpha = 0.05;

  @Option(
      names = "--studies",
      paramLabel = "N",
      description = "How many studies are simulated for each figure. Default: 2000")
  int studies = 2000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same result. Default: 1")
  long seed = 1;

  void check() {
    require(effect == null || effectSize == null, "Give --effect or --effect-size, not both.");
    require(effect == null || Math.abs(effect) <= 1e6, "--effect is out of range.");
    require(effectSize == null || Math.abs(effectSize) <= 100, "--effect-size is out of range.");
    require(
        effect == null || measure() != Measure.HONEST || Math.abs(effect) <= 1,
        "honest is a share, so --effect is at most 1. For ten points of a hundred, write 0.1.");
    require(consistency >= 0 && consistency <= 1, "--consistency is out of range. Use 0 to 1.");
    require(alpha >= 0.001 && alpha <= 0.5, "--alpha is out of range. Use 0.001 to 0.5.");
    require(studies >= 100 && studies <= 100_000, "--studies is out of range. Use 100 to 100000.");
    require(
        groups.stream().allMatch(count -> count >= 1 && count <= MOST_GROUPS),
        "--groups is out of range. Use 1 to " + MOST_GROUPS + ".");
  }

  Measure measure() {
    List<String> words = Measure.OF_PLAY.stream().map(Measure::word).toList();
    return Spelling.match(measure, words)
        .map(word -> Measure.OF_PLAY.get(words.indexOf(word)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--measure: there is none called %s. Use one of: %s."
                        .formatted(Spelling.quote(measure), String.join(", ", words))));
  }

  Behaviour behaviour(List<Arm> arms) {
    try {
      return new Behaviour(behaviour, arms, consistency);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--behaviour: " + e.getMessage(), e);
    }
  }

  /** By default only those with which every order is played equally often, and the file's own. */
  List<Integer> groups(Experiment design, int own) {
    int unit = SimulatedStudy.groupsInEveryOrder(design);
    return (groups.isEmpty()
            ? IntStream.concat(
                IntStream.of(2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 40)
                    .map(count -> (count + unit - 1) / unit * unit),
                IntStream.of(own).filter(count -> count > 0 && count <= MOST_GROUPS))
            : groups.stream().mapToInt(count -> count))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** Whether the effect is set, and not left to the behaviour. */
  boolean statesEffect() {
    return effect != null || effectSize != null || behaviour.isEmpty();
  }

  /** What the bots' play gave, with any stated effect in place of its own. */
  Difference withEffect(Difference played) {
    if (effect != null) {
      return played.withEffect(effect);
    }
    if (!statesEffect()) {
      return played;
    }
    require(
        played.deviation() > 0,
        "Under this behaviour every group has the same "
            + measure().word()
            + ", so an effect size means nothing. Give a mix of strategies, or --effect.");
    return played.withEffect(
        played.deviation() * (effectSize == null ? USUAL_EFFECT_SIZE : effectSize));
  }

  String describeEffect() {
    if (effect == null && effectSize == null) {
      return behaviour.isEmpty()
          ? "None was stated, so each comparison has 0.8 standard deviations of a group's mean."
              + " State yours with --effect, --effect-size or --behaviour."
          : "Whatever that behaviour brings about.";
    }
    return "Each comparison has a difference of "
        + (effect != null
            ? Numbers.brief(effect)
            : Numbers.brief(effectSize == null ? 0 : effectSize)
                + " standard deviations of a group's mean")
        + ", the same in every group. The behaviour gives only the spread.";
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }
}
