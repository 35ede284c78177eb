package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.SeatResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportTest extends ServerFixtureTest {
  @Test
  void anExportDuringPlayHasTheScoredRoundsAndNothingOfTheOpenOne() {
    SessionFixture hosted = fixture.create("seats: 3", "bots: truthful");
    PlayerFixture person = hosted.join("Ada");
    hosted.join(JoinRequest.newBuilder().setBot(true));
    person.submit(1, 41.5, 49);
    hosted.advance();
    hosted.advance();

    List<Map<String, String>> rows = hosted.rows("rounds.csv");
    assertThat(rows)
        .extracting(row -> row.get("source"))
        .containsExactly("bot", "human", "timeout");
    assertThat(rows.get(1))
        .containsEntry("report_low", "41.5")
        .containsEntry("session", hosted.code())
        .containsEntry("closed_by", "host");
    assertThat(rows.get(2))
        .containsEntry("report_low", "")
        .containsEntry("report_high", "")
        .containsEntry("points", "0");
    SeatResult shown = person.results().get(0).getOwn();
    assertThat(
            Stream.of("location", "cost", "regret", "max_regret", "points")
                .map(column -> Double.valueOf(rows.get(1).get(column))))
        .containsExactly(
            shown.getMember().getLocation(),
            shown.getCost(),
            shown.getRegret(),
            shown.getMaxRegret(),
            shown.getPoints());
  }

  @Test
  void aRoundWithNoReportIsFlaggedAndPlacedInTheMiddle() {
    SessionFixture hosted = fixture.create("seats: 1");
    hosted.join("Ada");
    fixture.clock.pass(45_000);
    assertThat(hosted.rows("rounds.csv").get(0))
        .containsEntry("facility", "50")
        .containsEntry("no_reports", "1")
        .containsEntry("closed_by", "deadline");
  }

  @Test
  void everyColumnOfTheReferenceRoundsIsExported() throws IOException {
    String reference = Files.readAllLines(Path.of("../rules/src/test/resources/rounds.csv")).get(0);
    assertThat(fixture.create().export("rounds.csv").strip().split(","))
        .contains(reference.split(","))
        .contains("session", "round", "group", "source", "points");
  }

  @Test
  void aNameIsOnlyInTheIdentitiesAndNeverAFormula() {
    SessionFixture hosted = fixture.create("seats: 1");
    hosted.join("=SUM(A1)").reportHonestly();
    assertThat(hosted.export("rounds.csv") + hosted.export("participants.csv"))
        .doesNotContain("SUM");
    assertThat(hosted.export("identities.csv")).contains("'=SUM(A1)");
  }

  @Test
  void aLongExportArrivesWhole() {
    SessionFixture hosted = fixture.create("seats: 1000", "bots: random:1000");
    for (int step = 0; step < 6; step++) {
      hosted.advance();
    }
    assertThat(hosted.rows("rounds.csv")).hasSize(7000);
  }
}
