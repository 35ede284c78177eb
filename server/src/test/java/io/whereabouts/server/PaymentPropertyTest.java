package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.ConsentRequest;
import io.whereabouts.proto.v1.Fee;
import io.whereabouts.proto.v1.FinishReadingRequest;
import io.whereabouts.proto.v1.GetBriefingRequest;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The promise before consent, the last screen, payments.csv and Prolific's lists are one amount.
 */
class PaymentPropertyTest extends ServerFixtureTest {
  private static final int STUDIES = 80;

  private final Set<Outcome> met = EnumSet.noneOf(Outcome.class);
  private int roundsCutShort;
  private final Set<String> draws = new HashSet<>();

  @Test
  void whatIsPromisedIsWhatIsShownListedAndPaid() {
    for (int seed = 0; seed < STUDIES; seed++) {
      try {
        new Study(new SplittableRandom(seed)).playAndCheck();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(met).containsAll(ExperimentDesign.outcomes());
    assertThat(roundsCutShort).isGreaterThan(10);
    assertThat(draws)
        .contains("belief won", "belief lost", "row won", "row lost", "row missed", "capped");
  }

  private final class Study {
    final SplittableRandom random;
    final ExperimentFixture experiment;
    final String currency;
    final BigDecimal reward;
    final List<PlayerFixture> subjects = new ArrayList<>();
    final Map<PlayerFixture, GetBriefingResponse> promises = new HashMap<>();
    final Map<PlayerFixture, PromisedPrizes> prizes = new HashMap<>();
    final Set<PlayerFixture> agreed = new HashSet<>();
    final Set<PlayerFixture> absent = new HashSet<>();

    /** Each is a matching group and a round that the host closed while somebody was deciding. */
    final Set<List<Integer>> cutShort = new HashSet<>();

    Study(SplittableRandom random) {
      this.random = random;
      currency = List.of("GBP", "USD", "GBP", "EUR", "JPY").get(random.nextInt(5));
      BigDecimal showUp = amount(0, 500);
      Map<String, BigDecimal> fees = new TreeMap<>();
      ExperimentDesign.outcomes().stream()
          .filter(outcome -> random.nextInt(3) == 0)
          .forEach(outcome -> fees.put(ExperimentDesign.word(outcome), amount(0, 500)));
      reward = showUp.min(fees.getOrDefault("completed", showUp));
      boolean beliefs = random.nextBoolean();
      experiment =
          new ExperimentFixture(
              fixture,
              "experiment: online",
              "seats: 4",
              "group_size: 2",
              "mechanism: midpoint-median",
              "penalty: 10",
              "seed: " + random.nextInt(1000),
              "blocks: [{rounds: 1, practice: yes}, {rounds: 3}]",
              "quiz_attempts: 1",
              "seconds_in_lobby: 20",
              "seconds_per_round: 10",
              "seconds_per_reveal: 5",
              "dropout_after: " + random.nextInt(1, 3),
              "on_dropout: " + List.of("bot", "shrink", "end").get(random.nextInt(3)),
              beliefs ? "belief: position" : "",
              random.nextBoolean() ? priceLists() : "",
              "payment:",
              beliefs ? "  belief_prize: " + amount(1, 500) : "",
              "  currency: " + currency,
              "  show_up: " + showUp,
              "  per_point: 0.0" + random.nextInt(1000),
              "  rounds: " + List.of("all", "1", beliefs ? "2" : "3").get(random.nextInt(3)),
              random.nextBoolean() ? "  cap: " + amount(500, 1500) : "",
              fees.isEmpty() ? "" : "  fees: " + fees.toString().replace("=", ": "));
    }

    String priceLists() {
      return """
      seconds_per_list: 6
      price_list_order: random
      price_lists:
      - {type: ambiguity, prize: %s}
      - {type: risk, risky_low: %s, safe_low: %s, safe_high: %s, risky_high: %s}\
      """
          .formatted(
              amount(1, 500), amount(0, 100), amount(100, 200), amount(200, 300), amount(300, 900));
    }

    BigDecimal amount(int least, int most) {
      return BigDecimal.valueOf(random.nextInt(least, most), currency.equals("JPY") ? 0 : 2);
    }

    void playAndCheck() {
      for (int steps = random.nextInt(5, 220); steps > 0; steps--) {
        step();
      }
      experiment
          .hosted
          .view()
          .getMatchingGroupsList()
          .forEach(group -> noteIfCutShort(group.getProgress()));
      experiment.hosted.end();
      Map<String, String> files = experiment.hosted.files(false);
      assertThat(files.containsKey("prolific-bonuses.csv"))
          .isEqualTo(Set.of("GBP", "USD").contains(currency));
      assertThat(SessionFixture.parse(files.get("payments.csv")))
          .zipSatisfy(subjects, (row, subject) -> check(subject, row, files));
      assertThat(experiment.hosted.verify().differences()).isEmpty();
    }

    void step() {
      int kind = random.nextInt(100);
      if (subjects.isEmpty() || (kind < 20 && subjects.size() < 7)) {
        PlayerFixture subject = experiment.arrive();
        subjects.add(subject);
        prizes.put(subject, new PromisedPrizes(subject, random));
        promises.put(subject, subject.calls().getBriefing(GetBriefingRequest.getDefaultInstance()));
        return;
      }
      PlayerFixture subject = subjects.get(random.nextInt(subjects.size()));
      PlayerView view = subject.view();
      if (kind < 90) {
        act(subject, view);
      } else if (kind < 94) {
        fixture.clock.pass(6_000);
      } else if (kind < 96) {
        absent.add(subject);
      } else if (kind < 97 && view.getSubject().getStage() != Stage.STAGE_DONE) {
        experiment.hosted.remove(view.getSeat());
      } else if (view.getSubject().getStage() == Stage.STAGE_PLAYING) {
        noteIfCutShort(view.getProgress());
        experiment.hosted.advanceGroup(view.getProgress().getMatchingGroup());
      }
    }

    void act(PlayerFixture subject, PlayerView view) {
      switch (view.getSubject().getStage()) {
        case STAGE_CONSENT -> {
          boolean yes = random.nextInt(10) > 0;
          subject.calls().consent(ConsentRequest.newBuilder().setAgreed(yes).build());
          agreed.add(subject);
        }
        case STAGE_INSTRUCTIONS -> {
          subject.calls().finishReading(FinishReadingRequest.getDefaultInstance());
          ExperimentFixture.answerQuiz(subject, random.nextInt(10) > 0);
        }
        case STAGE_PLAYING -> {
          if (view.getProgress().getPhase() == Phase.PHASE_REVEAL) {
            subject.ready();
          } else if (!absent.contains(subject)) {
            prizes.get(subject).report(view);
          }
        }
        case STAGE_PRICE_LISTS -> {
          if (!absent.contains(subject) && random.nextInt(3) > 0) {
            prizes.get(subject).answer(view.getSubject().getPriceList().getList());
          }
        }
        default -> {}
      }
    }

    void noteIfCutShort(Progress group) {
      if (group.getPhase() == Phase.PHASE_REPORT) {
        cutShort.add(List.of(group.getMatchingGroup(), group.getRound()));
      }
    }

    void check(PlayerFixture subject, Map<String, String> row, Map<String, String> files) {
      Receipt shown = ExperimentFixture.receipt(subject);
      met.add(shown.getOutcome());
      assertThat(row.get("total")).isEqualTo(shown.getTotal());
      if (shown.hasParts()) {
        checkParts(shown, row);
      }
      if (agreed.contains(subject)) {
        assertThat(shown.getTotal()).isEqualTo(promised(subject, shown).toPlainString());
      }
      if (files.containsKey("prolific-bonuses.csv")) {
        String id = "pid" + (subjects.indexOf(subject) + 1);
        BigDecimal paid =
            files
                .get("prolific-bonuses.csv")
                .lines()
                .filter(line -> line.startsWith(id + ","))
                .map(line -> new BigDecimal(line.substring(id.length() + 1)))
                .peek(bonus -> assertThat(bonus).isPositive())
                .reduce(
                    files.get("prolific-approvals.csv").lines().anyMatch(id::equals)
                        ? reward
                        : BigDecimal.ZERO,
                    BigDecimal::add);
        assertThat(paid).isEqualByComparingTo(shown.getTotal());
      }
    }

    /** The lines of the last screen are those of payments.csv, and add up to the total. */
    void checkParts(Receipt shown, Map<String, String> row) {
      BonusParts parts = shown.getParts();
      assertThat(row.getOrDefault("belief_pay", "")).isEqualTo(parts.getBelief().getAmount());
      assertThat(row.getOrDefault("price_list_pay", "")).isEqualTo(parts.getRow().getAmount());
      BigDecimal overCap = new BigDecimal(parts.getOverCap());
      assertThat(
              Stream.of(
                      shown.getFee(),
                      parts.getForPoints(),
                      parts.getBelief().getAmount(),
                      parts.getRow().getAmount())
                  .filter(line -> !line.isEmpty())
                  .map(BigDecimal::new)
                  .reduce(overCap.negate(), BigDecimal::add))
          .hasToString(shown.getTotal());
      if (parts.hasBelief()) {
        draws.add(parts.getBelief().getWon() ? "belief won" : "belief lost");
      }
      if (parts.hasRow()) {
        RowDraw drawn = parts.getRow();
        draws.add(drawn.getWon() ? "row won" : drawn.hasGamble() ? "row lost" : "row missed");
      }
      if (overCap.signum() > 0) {
        draws.add("capped");
      }
    }

    /** Worked out from what the subject was told before consent, and the results that they saw. */
    BigDecimal promised(PlayerFixture subject, Receipt shown) {
      Terms terms = promises.get(subject).getTerms();
      Fee fee =
          promises.get(subject).getFeesList().stream()
              .filter(own -> own.getOutcome() == shown.getOutcome())
              .findFirst()
              .orElseThrow();
      int group = subject.view().getProgress().getMatchingGroup();
      Map<Integer, BigDecimal> points = new HashMap<>();
      for (RoundResult result : subject.results()) {
        assertThat(result.getUnpaid())
            .isEqualTo(cutShort.contains(List.of(group, result.getRound())));
        roundsCutShort += result.getUnpaid() ? 1 : 0;
        if (fee.getWithPoints() && !result.getUnpaid() && !result.getRules().getPractice()) {
          points.put(result.getRound(), BigDecimal.valueOf(result.getOwn().getPoints()));
        }
      }
      BigDecimal won = prizes.get(subject).forLists(terms, shown.getParts());
      assertThat(shown.getParts().hasBelief())
          .isEqualTo(!terms.getBeliefPrize().isEmpty() && !points.isEmpty());
      if (shown.getParts().hasBelief()) {
        BeliefDraw drawn = shown.getParts().getBelief();
        assertThat(points.remove(drawn.getRound())).isNotNull();
        RoundResult result = subject.results().get(drawn.getRound() - 1);
        won = won.add(prizes.get(subject).forBelief(terms, drawn, result));
      }
      assertThat(points.keySet()).containsAll(shown.getPaidRoundsList());
      assertThat(shown.getPaidRoundsList())
          .doesNotHaveDuplicates()
          .hasSize(
              terms.getPaidRounds() == 0
                  ? points.size()
                  : Math.min(points.size(), terms.getPaidRounds()));
      BigDecimal total =
          shown.getPaidRoundsList().stream()
              .map(points::get)
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .multiply(new BigDecimal(terms.getPerPoint()))
              .add(won)
              .add(new BigDecimal(fee.getAmount()));
      return (terms.getCap().isEmpty() ? total : total.min(new BigDecimal(terms.getCap())))
          .setScale(reward.scale(), RoundingMode.HALF_UP);
    }
  }
}
