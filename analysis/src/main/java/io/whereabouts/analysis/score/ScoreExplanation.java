package io.whereabouts.analysis.score;

import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.score.Game.Member;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Tally;
import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains in sentences how a game's facility and scores were computed. */
public final class ScoreExplanation {
  private static final int MOST_LISTED = 50;

  private ScoreExplanation() {}

  /** The working, a line at a time. */
  public static Stream<String> of(Game game) {
    if (game.isMean()) {
      return Stream.concat(
          Stream.of(game.mechanism().summary()),
          IntStream.rangeClosed(1, game.draws()).mapToObj(draw -> onDraw(game, draw)));
    }
    return Stream.of(
            Stream.of(game.mechanism().summary()),
            placing(game),
            game.members().stream().map(ScoreExplanation::player),
            Stream.of(Objective.values()).map(objective -> group(game, objective)))
        .flatMap(Function.identity());
  }

  private static String onDraw(Game game, int draw) {
    GroupScore score = game.scoreOn(draw);
    return "On draw %d the facility goes to %s, with an excess of %s for average cost and %s for maximum cost."
        .formatted(draw, score.facility(), score.average().excess(), score.maximum().excess());
  }

  private static Stream<String> placing(Game game) {
    Exact facility = game.score().facility();
    List<Member> reporting =
        game.members().stream().filter(member -> member.play().report() != null).toList();
    Voting voting = game.mechanism().voting(game.setting()).orElse(null);
    if (reporting.isEmpty() || voting == null) {
      return Stream.of(
          (reporting.isEmpty() ? "Nobody reported, so the" : "The")
              + " facility goes to "
              + facility
              + ".");
    }
    Stream<String> grid =
        voting.grid().stream()
            .map(
                own ->
                    "The grid has a point every " + own.spacing() + ", from " + own.first() + ".");
    List<Interval> reports =
        reporting.stream().map(member -> requireNonNull(member.play().report())).toList();
    Function<Interval, List<Exact>> votesOf = voting.votesAmong(reports);
    Stream<String> each =
        reporting.stream()
            .map(
                member -> {
                  Interval report = requireNonNull(member.play().report());
                  List<Exact> own = votesOf.apply(report);
                  return own.size() > 1
                      ? "%s reports %s, which holds the same two grid points as another report, and gives half a vote each to %s and %s."
                          .formatted(member.player(), report, own.get(0), own.get(1))
                      : "%s reports %s, with midpoint %s, and votes for %s."
                          .formatted(
                              member.player(), report, report.midpoint(), voting.vote(report));
                });
    List<Exact> votes =
        reports.stream()
            .map(votesOf)
            .flatMap(
                own ->
                    voting.tally() == Tally.SPLIT_MEDIAN
                        ? Stream.of(own.get(0), own.get(own.size() - 1))
                        : own.stream())
            .sorted()
            .toList();
    String tally =
        switch (voting.tally()) {
          case MEDIAN, SPLIT_MEDIAN ->
              "The median is %s %d of %d in rising order%s"
                  .formatted(
                      voting.tally() == Tally.MEDIAN ? "vote" : "half-vote",
                      votes.size() / 2 + 1,
                      votes.size(),
                      votes.size() > MOST_LISTED
                          ? ""
                          : votes.stream()
                              .map(Exact::toString)
                              .collect(Collectors.joining(", ", " (", ")")));
          case MEAN ->
              "The votes add up to %s, to be divided by %d"
                  .formatted(votes.stream().reduce(Exact.ZERO, Exact::plus), votes.size());
          case PHANTOM ->
              "The median is taken of the least vote (%s), the target (%s) and the greatest vote (%s)"
                  .formatted(
                      votes.get(0),
                      voting.phantom().map(Exact::toString).orElse("fixed"),
                      votes.get(votes.size() - 1));
          case PHANTOM_HALF ->
              "The median is taken of the least vote (%s), the middle (%s) and the greatest vote (%s)"
                  .formatted(
                      votes.get(0), game.setting().street().middle(), votes.get(votes.size() - 1));
        };
    return Stream.of(grid, each, Stream.of(tally + ", so the facility goes to " + facility + "."))
        .flatMap(Function.identity());
  }

  private static String player(Member member) {
    PlayerScore score = member.score();
    String worst =
        "Over %s, the most that another report could gain is %s."
            .formatted(member.play().known(), score.maxRegret());
    if (!member.located()) {
      return member.player() + ": " + worst;
    }
    String regret =
        score.regret().equals(Exact.ZERO)
            ? "No other report does better, so regret is 0."
            : "They could have had %s, so regret is %s − %s = %s."
                .formatted(
                    score.bestFacility(),
                    score.cost(),
                    score.cost().minus(score.regret()),
                    score.regret());
    return "%s is at %s, at a cost of %s. %s %s"
        .formatted(member.player(), member.play().location(), score.cost(), regret, worst);
  }

  private static String group(Game game, Objective objective) {
    ObjectiveScore score = game.score().under(objective);
    return "For %s cost, max regret is %s at the facility and least at %s, so the excess is %s − %s = %s."
        .formatted(
            objective.word(),
            score.maxRegret(),
            score.minimaxLocation(),
            score.maxRegret(),
            score.minimaxValue(),
            score.excess());
  }
}
