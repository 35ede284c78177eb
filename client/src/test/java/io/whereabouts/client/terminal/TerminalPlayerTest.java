package io.whereabouts.client.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.client.Patience;
import io.whereabouts.client.ScriptedServer;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class TerminalPlayerTest {
  private final StringWriter out = new StringWriter();
  private ScriptedServer server;

  @BeforeEach
  void start() throws IOException {
    server = new ScriptedServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aScriptPlaysOneLinePerRoundAndSeesEveryRevealEvenIfItLastsNoTime() throws Exception {
    assertThat(play("41 49\n\n41-48\r\n45")).isEqualTo(TerminalPlayer.Ending.FINISHED);
    assertThat(out.toString())
        .containsSubsequence(
            "Round 1 of 3",
            "somewhere in [41, 49]",
            "[41, 49] is stored",
            "Round 1: the reveal",
            "Regret 1: another report could have put the facility at 50, a cost of 2.",
            "[41, 48] is stored",
            "Round 2: the reveal",
            "45 is stored",
            "Round 3: the reveal",
            "270 points: rank 1 of 1");
  }

  @Test
  void afterARefusalTheNextLineIsTriedAndReadyIsSaidUnasked() throws Exception {
    server.reveals = true;
    play("what\n0 90\n1\n2\n3\n");
    assertThat(out.toString())
        .containsSubsequence("not a report", "That is too wide.", "1 is stored");
    assertThat(server.results)
        .extracting(result -> result.getOwn().getMember().getReport().getLow())
        .containsExactly(1.0, 2.0, 3.0);
    assertThat(server.readies).containsExactly(1, 2, 3);
  }

  @Test
  void whenTheInputRunsOutThePlayerLeavesAndIsToldTheWayBack() throws Exception {
    assertThat(play("45\n")).isEqualTo(TerminalPlayer.Ending.LEFT);
    assertThat(out.toString())
        .containsSubsequence("Round 1: the reveal", "input has ended", "the way back");
  }

  @Test
  void aTitleCannotCommandTheTerminal() throws Exception {
    server.title = "a\033[2Jb\233c\rd";
    play("");
    assertThat(out.toString()).contains("a?[2Jb?c?d").doesNotContain("\033");
  }

  @Test
  void theOthersKnownIntervalsAreDrawnAndASampleIsCalledOne() {
    PlayerView.Builder view = PlayerView.newBuilder();
    view.getRulesBuilder().setLength(100).setDelta(10).setShowsIntervals(true);
    view.getTurnBuilder()
        .setKnown(ScriptedServer.interval(41, 49))
        .addOthersKnown(ScriptedServer.interval(12, 20))
        .setGroupSize(60);
    Page page = new Page(120);

    DealPage.draw(page, view.build());

    assertThat(page.lines())
        .map(Object::toString)
        .anyMatch(line -> line.matches("  other +━+ +\\[12, 20]"))
        .anyMatch(line -> line.contains("1 of the 59 others"));
  }

  @Test
  void aBigGroupIsDrawnAsAHistogram() {
    server.score(ScriptedServer.interval(41, 49));
    var result = server.results.get(0).toBuilder().clearOwnIndex();
    result
        .getGroupBuilder()
        .clearMembers()
        .getHistogramBuilder()
        .addAllReports(List.of(80, 0, 10))
        .addAllLocations(List.of(0, 90, 0));
    Page page = new Page(79);
    RevealPage.draw(page, result.build(), WhatIfResponse.getDefaultInstance());
    assertThat(page.lines())
        .map(Object::toString)
        .anyMatch(line -> line.matches("  reports +█+ +▁+ .*"))
        .anyMatch(line -> line.matches("  you .*●.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30 | 124 | 140 | Your lie gained you 24 points.
          30 |  99 | 100 | Your lie cost you 1 point.
          30 | 100 | 100 | Your lie changed nothing.
          41 | 100 | 100 | You told the truth, and no report would have paid more.
          41 | 100 | 112 | You told the truth. A lie would have gained you 12 points.
          """)
  void underParAResultOpensByComparingWithTheTruth(
      double low, double points, double most, String sentence) {
    server.score(ScriptedServer.interval(low, low + 8));
    var result = server.results.get(0).toBuilder();
    result.getRulesBuilder().setParPoints(true);
    result
        .getOwnBuilder()
        .setPoints(points)
        .getParBuilder()
        .setReport(ScriptedServer.interval(41, 49))
        .setFacility(52)
        .setPoints(100)
        .setMostPoints(most);
    Page page = new Page(79);
    RevealPage.draw(page, result.build(), WhatIfResponse.getDefaultInstance());

    assertThat(page.lines().get(2).toString().strip()).isEqualTo(sentence);
    assertThat(page.lines().toString().matches(".*if honest +△ +52.*")).isEqualTo(low != 41);
  }

  @Test
  void whileTheHostExplainsNoPlayerIsToldThatTheyCameLate() {
    var view = PlayerView.newBuilder();
    view.getProgressBuilder().setPhase(Phase.PHASE_EXPLAIN);

    assertThat(Pages.prompt(view.build(), true, 0)).startsWith("The host is explaining");
  }

  private TerminalPlayer.Ending play(String input) throws InterruptedException {
    Screen screen =
        new PipedScreen(new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out));
    return new GameLoop(server.client(Patience.DEFAULT).join("CODE", "Ada"), screen)
        .run("the way back");
  }
}
