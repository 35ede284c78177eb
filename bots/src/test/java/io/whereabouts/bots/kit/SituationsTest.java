package io.whereabouts.bots.kit;

import static io.whereabouts.proto.v1.Payoff.PAYOFF_MAX_REGRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.bots.strategy.PastRound;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Histogram;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.Source;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SituationsTest {
  private static final Interval KNOWN = Interval.of("41.1", "49.000001");
  private static final Rules RULES =
      Rules.newBuilder()
          .setMechanism("snapped-median")
          .putParameters("spacing", 0.3)
          .setLength(100)
          .setDelta(10)
          .setStep(0.1)
          .setPayoff(PAYOFF_MAX_REGRET)
          .build();
  private static final MemberResult OWN =
      MemberResult.newBuilder().setReport(Wire.toProto(KNOWN)).setLocation(42).build();

  private static Situation situation(Rules rules, List<RoundResult> history) {
    PlayerView view =
        PlayerView.newBuilder()
            .setRules(rules)
            .setProgress(Progress.newBuilder().setRound(7))
            .setTurn(Turn.newBuilder().setKnown(Wire.toProto(KNOWN)).setGroupSize(3))
            .build();
    return Situations.of(view, history, 1, Mechanisms.builtIn());
  }

  private static RoundResult.Builder result(GroupResult.Builder group) {
    return RoundResult.newBuilder()
        .setRound(6)
        .setRules(RULES)
        .setGroup(group.setFacility(45))
        .setOwn(
            SeatResult.newBuilder()
                .setKnown(Wire.toProto(KNOWN))
                .setMember(OWN)
                .setCost(3)
                .setRegret(2.7)
                .setMaxRegret(4)
                .setBestFacility(42.3));
  }

  @Test
  void aViewBecomesExactNumbers() {
    Situation situation = situation(RULES, List.of());
    assertThat(situation.known()).isEqualTo(KNOWN);
    assertThat(situation.setting())
        .isEqualTo(new Setting(Street.of("100", "10"), Map.of("spacing", Exact.of("0.3"))));
    assertThat(situation.step()).isEqualTo(Exact.of("0.1"));
    assertThat(situation.payoff()).isEqualTo(Payoff.MAX_REGRET);
    assertThat(situation.mechanism().map(Mechanism::name)).contains("snapped-median");
    assertThat(situation.round()).isEqualTo(7);
    assertThat(situation.groupSize()).isEqualTo(3);
  }

  @Test
  void anUnknownMechanismIsNoError() {
    assertThat(situation(RULES.toBuilder().setMechanism("newer").build(), List.of()).mechanism())
        .isEmpty();
  }

  @Test
  void theOthersLeaveOutThePlayerAndMissingReports() {
    GroupResult.Builder group =
        GroupResult.newBuilder()
            .addMembers(MemberResult.newBuilder().setSource(Source.SOURCE_TIMEOUT).setLocation(5))
            .addMembers(OWN)
            .addMembers(
                MemberResult.newBuilder()
                    .setReport(Wire.toProto(Interval.of("70", "78")))
                    .setLocation(71));
    PastRound past =
        situation(RULES, List.of(result(group).setOwnIndex(1).build())).history().get(0);
    assertThat(past.own()).isEqualTo(new Play(KNOWN, Location.of("42"), KNOWN));
    assertThat(past.score())
        .isEqualTo(new PlayerScore(Exact.of(3), Exact.of("2.7"), Exact.of(4), Exact.of("42.3")));
    assertThat(past.otherReports()).containsExactly(Interval.of("70", "78"));
    assertThat(past.otherLocations()).containsExactly(Location.of("5"), Location.of("71"));
    assertThat(past.approximate()).isFalse();
  }

  @Test
  void aHistogramIsSpreadOverItsBinsWithoutThePlayer() {
    Histogram histogram =
        Histogram.newBuilder()
            .addAllReports(List.of(2, 0, 1, 0, 1))
            .addAllLocations(List.of(0, 1, 2, 0, 0))
            .build();
    PastRound past =
        situation(RULES, List.of(result(GroupResult.newBuilder().setHistogram(histogram)).build()))
            .history()
            .get(0);
    assertThat(past.otherReports())
        .containsExactly(Interval.of("5", "5"), Interval.of("15", "15"), Interval.of("90", "90"));
    assertThat(past.otherLocations()).containsExactly(Location.of("30"), Location.of("50"));
    assertThat(past.approximate()).isTrue();
  }

  @Test
  void onlyThePastRoundsThatAStrategyReadsAreFetched() {
    List<Integer> fetched = new ArrayList<>();
    Situation situation =
        situation(
            RULES,
            new LazyList<>(
                1000,
                index -> {
                  fetched.add(index);
                  return result(GroupResult.newBuilder().addMembers(OWN).addMembers(OWN)).build();
                }));
    assertThat(fetched).isEmpty();
    Strategies.builtIn().find("best-response").orElseThrow().create().report(situation);
    assertThat(fetched).containsExactly(995, 996, 997, 998, 999);
  }
}
