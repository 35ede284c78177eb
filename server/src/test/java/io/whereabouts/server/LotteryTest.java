package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.plan.MissingMechanismException;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.Session;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Tally;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Parameter;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Draws in sessions, and plugins that are older than a mechanism or a key of their name. */
class LotteryTest extends ServerFixtureTest {
  @Test
  void aDrawIsShownAtTheRevealExportedAndHeldFixedInAWhatIf() {
    SessionFixture hosted =
        fixture.create(
            "{seats: 2, seed: 1, rounds: 12, length: 90, delta: 0, mechanism: phantom-thirds}");
    List<PlayerFixture> players = hosted.join(2);
    assertThat(players.get(0).view().getRules())
        .matches(rules -> rules.getDraws() == 2 && !rules.hasPhantom());
    for (int round = 1; round <= 12; round++) {
      players.get(0).submit(round, 0, 0);
      players.get(1).submit(round, 90, 90);
      GroupResult group = players.get(0).results().get(round - 1).getGroup();
      assertThat(group.getFacility())
          .isEqualTo(30.0 * group.getDraw().getNumber())
          .isEqualTo(group.getDraw().getPhantom());
      assertThat(hosted.column("rounds.csv", "draw")).endsWith("" + group.getDraw().getNumber());
      assertThat(
              players
                  .get(0)
                  .calls()
                  .whatIf(
                      WhatIfRequest.newBuilder()
                          .setRound(round)
                          .setReport(PlayerFixture.interval(5, 5))
                          .build())
                  .getFacility())
          .isEqualTo(group.getFacility());
      hosted.advance();
    }
    assertThat(hosted.column("rounds.csv", "draw")).contains("1", "2");
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void aChangedDrawDoesNotVerify() {
    SessionFixture hosted = fixture.create("{seats: 1, seed: 1, mechanism: shifted-median}");
    hosted.join(1).get(0).reportHonestly();
    List<Entry> log =
        hosted.log().stream()
            .map(Event::toBuilder)
            .map(
                event -> {
                  if (event.hasRoundOpened()) {
                    event
                        .getRoundOpenedBuilder()
                        .getGroupsBuilderList()
                        .forEach(group -> group.setDraw(group.getDraw() % 10 + 1));
                  }
                  return new Entry(event.build(), null);
                })
            .toList();
    assertThat(Verification.of(log::iterator, Mechanisms.builtIn()).differences())
        .anyMatch(difference -> difference.contains("draws are not those that the seed gives"));
  }

  @Test
  void aSplitVoteIsShownAndThereIsNoDrawWithoutALottery() {
    SessionFixture hosted = fixture.create("{seats: 3, mechanism: split-median}");
    List<PlayerFixture> players = hosted.join(3);
    players.get(0).submit(1, 12, 22);
    players.get(1).submit(1, 13, 21);
    players.get(2).submit(1, 60, 60);
    RoundResult result = players.get(0).results().get(0);
    assertThat(result.getOwn().getMember())
        .matches(own -> own.getVote() == 15 && own.getSecondVote() == 20);
    assertThat(result.getGroup().getFacility()).isEqualTo(20);
    assertThat(result.getGroup().hasDraw()).isFalse();
    assertThat(hosted.column("rounds.csv", "draw")).containsOnly("");
  }

  @Test
  void aPuzzleUnderALotteryIsSolvedByTheTruthOnEveryDraw() {
    SessionFixture hosted =
        fixture.create("{seats: 1, seed: 3, puzzles: 8, mechanism: shifted-median}");
    PlayerFixture player = hosted.join(1).get(0);
    for (int round = 0; round < 8; round++) {
      player.reportHonestly();
      hosted.advance();
    }
    assertThat(player.results())
        .hasSize(8)
        .allMatch(result -> result.getSolved() && result.getGroup().hasDraw());
    assertThat(hosted.verify().differences()).isEmpty();
  }

  @Test
  void anOlderPluginKeepsItsNameAndItsParametersNames() {
    Mechanisms mechanisms = Mechanisms.builtIn().with(new Older());
    SessionFile file =
        SessionFile.read(
            "{mechanism: split-median, draw: 2, information: 3, blocks: [{homework: 4}]}",
            mechanisms);
    assertThat(file.problems()).isEmpty();
    Block block = file.plan().getBlocks(0);
    assertThat(block.getParametersMap()).containsOnlyKeys("draw", "information", "homework");
    assertThat(
            Session.replay(log(file, mechanisms).iterator(), mechanisms)
                .views(0)
                .spectator()
                .getRules())
        .matches(rules -> rules.getPlugin() && rules.getMechanismSummary().equals("Older."));
  }

  @Test
  void aPluginAndABuiltInMechanismOfOneNameNeverStandInForEachOther() {
    Mechanisms with = Mechanisms.builtIn().with(new Older());
    List<Entry> ofPlugin = log(SessionFile.read("mechanism: split-median", with), with);
    assertThatThrownBy(() -> Session.replay(ofPlugin.iterator(), Mechanisms.builtIn()))
        .isInstanceOf(MissingMechanismException.class);
    List<Entry> ofBuiltIn =
        log(
            SessionFile.read("mechanism: split-median", Mechanisms.builtIn()),
            Mechanisms.builtIn());
    assertThat(
            Session.replay(ofBuiltIn.iterator(), with).views(0).spectator().getRules().getTally())
        .isEqualTo(Tally.TALLY_SPLIT_MEDIAN);
  }

  private static List<Entry> log(SessionFile file, Mechanisms mechanisms) {
    return Session.create(
            Created.newBuilder().setCode("ABCDEF").setPlan(file.plan()).build(), "", 0, mechanisms)
        .takeUnstored();
  }

  private record Older() implements Mechanism {
    @Override
    public String name() {
      return "split-median";
    }

    @Override
    public String summary() {
      return "Older.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          new Parameter("draw", "A column now."),
          new Parameter("information", "A key now."),
          new Parameter("homework", "A key of the top now."));
    }

    @Override
    public Exact place(Setting setting, List<Interval> reports) {
      return Exact.of(1);
    }
  }
}
