package io.whereabouts.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.rules.Game.Seat;
import io.whereabouts.rules.Game.Span;
import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Substitution;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.ObjectiveScore;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** What holds for every mechanism in the catalogue. */
class MechanismContractTest {
  private static final double SLACK = 1e-6;
  private static final List<Mechanism> ALL = Mechanisms.builtIn().all();

  @Provide
  Arbitrary<Game> small() {
    return Game.any(8, 5);
  }

  @Provide
  Arbitrary<Game> larger() {
    return Game.any(24, 12);
  }

  @Property(seed = "21", tries = 200)
  void parIsTheLossOfTheHonestReportAndNoReportBeatsTheBest(@ForAll("small") Game game) {
    for (Mechanism mechanism : ALL) {
      Placement placement = new Placement(mechanism, game.setting(mechanism), game.plays());
      for (Payoff payoff : Payoff.values()) {
        int player = game.length() % game.seats().size();
        Play own = game.plays().get(player);
        Function<Interval, Placement> with =
            report -> {
              List<Play> plays = new ArrayList<>(game.plays());
              plays.set(player, new Play(own.known(), own.location(), report));
              return new Placement(mechanism, game.setting(mechanism), plays);
            };
        Function<Interval, Exact> loss = report -> payoff.loss(with.apply(report).scoreOf(player));
        Par par = placement.parOf(player, own.known(), payoff);
        String what = mechanism.name() + " " + payoff;

        assertThat(par.facility()).as(what).isEqualTo(with.apply(own.known()).facility());
        assertThat(par.loss()).as(what).isEqualTo(loss.apply(own.known()));
        // Reports have six decimal places, so the best can be missed by the last of them.
        Exact slack = Exact.ofMillionths(1);
        Exact best = loss.apply(placement.bestReportOf(player, own.known(), payoff));
        assertThat(best.min(loss.apply(own.report())).distanceTo(par.leastLoss()))
            .as(what)
            .isLessThanOrEqualTo(slack);
        for (Game.Span span : Game.spans(game.length(), game.delta(), 1)) {
          Interval report =
              Interval.ofMillionths(
                  ((long) span.low()) * game.unit(), ((long) span.high()) * game.unit());
          assertThat(best).as(what).isLessThanOrEqualTo(loss.apply(report).plus(slack));
        }
      }
    }
  }

  @Property(seed = "22", tries = 300)
  void aSubstitutionGivesTheFacilityOfTheChangedReports(@ForAll("larger") Game game) {
    List<Interval> reports =
        game.plays().stream().map(Play::report).filter(Objects::nonNull).toList();
    for (Mechanism mechanism : ALL) {
      Substitution substitution = mechanism.substitution(game.setting(mechanism), reports);
      for (Play play : game.plays()) {
        int index = play.report() == null ? Influence.SILENT : reports.indexOf(play.report());
        List<Interval> changed = new ArrayList<>(reports);
        changed.remove(play.report());
        changed.add(Math.max(0, index), play.known());
        assertThat(substitution.facility(index, play.known()))
            .as(mechanism.name())
            .isEqualTo(mechanism.place(game.setting(mechanism), changed));
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void facilityAndPlayerScoresMatchTheDefinitions(@ForAll("small") Game game) {
    requireVariety(game);
    for (Mechanism mechanism : BruteForce.DEFINED.stream().map(Rounds::mechanism).toList()) {
      BruteForce brute = new BruteForce(mechanism, game);
      GroupScore group = game.score(mechanism);
      double facility = brute.place(game.reports());
      same(game, group.facility(), facility, mechanism.name() + " facility");
      for (int i = 0; i < game.seats().size(); i++) {
        Seat seat = game.seats().get(i);
        PlayerScore score = group.players().get(i);
        double[] outcomes = brute.outcomes(game, i);
        String who = mechanism.name() + " player " + i;
        same(game, score.cost(), Math.abs(seat.location() - facility), who + " cost");
        same(
            game,
            score.regret(),
            brute.regret(seat.location(), facility, outcomes),
            who + " regret");
        same(
            game,
            score.maxRegret(),
            brute.maxRegret(seat.known(), facility, outcomes),
            who + " max regret");
        same(
            game,
            score.cost().minus(score.regret()),
            Math.abs(game.cells(score.bestFacility()) - seat.location()),
            who + " best facility");
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void groupScoresMatchTheDefinitions(@ForAll("small") Game game) {
    double[] locations = game.seats().stream().mapToDouble(Seat::location).toArray();
    for (Objective objective : Objective.values()) {
      BruteRegret brute =
          new BruteRegret(objective, game.seats().stream().map(Seat::known).toList());
      double minimax = brute.minimaxLocation(game.length());
      for (Mechanism mechanism : ALL) {
        GroupScore group = game.score(mechanism);
        ObjectiveScore score = group.under(objective);
        double facility = game.cells(group.facility());
        double cost = brute.cost(locations, facility);
        String what = mechanism.name() + " " + objective;
        same(game, score.cost(), cost, what + " cost");
        same(game, score.regret(), cost - brute.leastCost(locations), what + " regret");
        same(game, score.maxRegret(), brute.at(facility), what + " max regret");
        same(game, score.minimaxLocation(), minimax, what + " minimax location");
        same(game, score.excess(), brute.at(facility) - brute.at(minimax), what + " excess");
      }
    }
  }

  @Property(seed = "3", tries = 300)
  void theOrderOfPlayersDoesNotMatter(@ForAll("larger") Game game, @ForAll long seed) {
    List<Play> plays = new ArrayList<>(game.plays());
    Collections.shuffle(plays, new Random(seed));
    for (Mechanism mechanism : ALL) {
      GroupScore before = game.score(mechanism);
      List<PlayerScore> players = new ArrayList<>(before.players());
      Collections.shuffle(players, new Random(seed));
      assertThat(Scoring.score(mechanism, game.setting(mechanism), plays))
          .as(mechanism.name())
          .isEqualTo(
              new GroupScore(before.facility(), players, before.average(), before.maximum()));
    }
  }

  @Property(seed = "4", tries = 300)
  void regretIsNeverNegativeNorAboveMaxRegret(@ForAll("larger") Game game) {
    for (Mechanism mechanism : ALL) {
      GroupScore group = game.score(mechanism);
      assertThat(group.facility()).isBetween(Exact.ZERO, game.setting().street().length());
      for (PlayerScore score : group.players()) {
        assertThat(score.regret()).as(mechanism.name()).isBetween(Exact.ZERO, score.maxRegret());
      }
      for (ObjectiveScore score : List.of(group.average(), group.maximum())) {
        assertThat(score.regret()).as(mechanism.name()).isBetween(Exact.ZERO, score.maxRegret());
        assertThat(score.excess()).as(mechanism.name()).isGreaterThanOrEqualTo(Exact.ZERO);
      }
    }
  }

  @Property(seed = "5", tries = 1000)
  void honestPlayKeepsExcessWithinTheClaimedBounds(@ForAll("larger") Game game) {
    for (Mechanism mechanism : ALL) {
      GroupScore group = game.honest().score(mechanism);
      mechanism
          .claims(game.setting(), game.seats().size())
          .excessBounds()
          .forEach(
              (objective, bound) ->
                  assertThat(group.under(objective).excess())
                      .as(mechanism.name())
                      .isLessThanOrEqualTo(bound));
    }
  }

  @Property(seed = "7", tries = 1000)
  void honestPlayKeepsALotterysMeanExcessWithinTheClaimedBounds(@ForAll("larger") Game game) {
    for (Mechanism mechanism : ALL) {
      int draws = mechanism.draws(game.setting());
      mechanism
          .claims(game.setting())
          .meanExcessBounds()
          .forEach(
              (objective, bound) ->
                  assertThat(
                          IntStream.rangeClosed(1, draws)
                              .mapToObj(
                                  draw ->
                                      Scoring.score(
                                              mechanism,
                                              game.setting().withDraw(draw),
                                              game.honest().plays())
                                          .under(objective)
                                          .excess())
                              .reduce(Exact.ZERO, Exact::plus)
                              .dividedBy(draws))
                      .as(mechanism.name())
                      .isLessThanOrEqualTo(bound));
    }
  }

  @Property(seed = "6", tries = 300)
  void noLieBeatsHonestyWhereDominanceIsClaimed(@ForAll("small") Game game) {
    Span known = game.seats().get(0).known();
    for (Mechanism mechanism : ALL) {
      Claims claims = mechanism.claims(game.setting());
      if (!claims.minimaxDominant() && !claims.veryWeaklyDominant()) {
        continue;
      }
      BruteForce brute = new BruteForce(mechanism, game);
      double[] outcomes = brute.outcomes(game, 0);
      double honest = brute.place(game.reportsWith(0, known));
      double maxRegret = brute.maxRegret(known, honest, outcomes);
      for (double lie : outcomes) {
        assertThat(maxRegret)
            .as(mechanism.name())
            .isLessThanOrEqualTo(brute.maxRegret(known, lie, outcomes) + SLACK);
      }
      if (claims.veryWeaklyDominant()) {
        assertThat(maxRegret).as(mechanism.name()).isZero();
      }
    }
  }

  private static void requireVariety(Game game) {
    Map.of(
            "even", game.seats().size() % 2 == 0,
            "delta 0", game.delta() == 0,
            "delta B", game.delta() == game.length(),
            "a silent player", game.reports().size() < game.seats().size(),
            "no reports", game.reports().isEmpty())
        .forEach(
            (label, holds) ->
                Statistics.label(label)
                    .collect(holds)
                    .coverage(
                        checker -> {
                          checker.check(true).count(count -> count >= 3);
                          checker.check(false).count(count -> count >= 3);
                        }));
  }

  private static void same(Game game, Exact actual, double expected, String what) {
    assertThat(game.cells(actual)).as(what).isCloseTo(expected, within(SLACK));
  }
}
