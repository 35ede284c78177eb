package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditAndStudyTest {
  @Test
  void anAuditsJsonHasItsVerdictsAndWitnesses() throws IOException {
    JsonNode audit =
        new ObjectMapper()
            .readTree(
                Outcome.of(
                        "audit",
                        "snapped-median",
                        "--length",
                        100,
                        "--delta",
                        10,
                        "--spacing",
                        2.5,
                        "--players",
                        3,
                        "--effort",
                        0.05,
                        "--format",
                        "json")
                    .result());
    assertThat(List.of(audit.get("minimax_dominant"), audit.get("very_weakly_dominant")))
        .allMatch(verdict -> verdict.isBoolean() && !verdict.booleanValue());
    assertThat(audit.at("/worst_excess/maximum").doubleValue())
        .isGreaterThan(audit.at("/worst_excess/average").doubleValue());
    assertThat(audit.at("/witnesses/0/story").asText()).contains("max regret falls from");
    assertThat(audit.at("/witnesses/0/others")).hasSize(2);
  }

  @Test
  void findingNothingIsNotCalledAProof() {
    assertThat(Outcome.of("audit", "constant", "--effort", 0.01).result().replaceAll("\\s+", " "))
        .contains(
            "No profitable lie was found",
            "is no proof",
            "seeded search",
            "50 (within the claimed bound of 50)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "constnt|Did you mean constant?",
        "constant --players 0|from 1 to",
        "constant --delta 200|longer than the street",
        "constant --spacing 2|has no spacing",
        "constant --length NaN|not a number",
        "snapped-median --spacing 0|out of range",
        "constant --set x=1|No mechanism has"
      })
  void anUnfitAuditIsRefused(String arguments, String message) {
    Outcome outcome = Outcome.of((Object[]) ("audit " + arguments).split(" "));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void aShortStudyAlreadyAgreesWithEveryClaim(@TempDir Path folder) throws IOException {
    Outcome.of("study", "--out", folder, "--effort", 0.06).result();
    assertThat(Csv.rows(folder.resolve("findings.csv")))
        .hasSize(12)
        .allMatch(finding -> finding.get("agrees").equals("1"));
    assertThat(
            Csv.rows(folder.resolve("excess.csv")).stream()
                .map(row -> row.get("mechanism"))
                .distinct())
        .containsExactlyElementsOf(Mechanisms.builtIn().names());
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<svg")
        .doesNotContain("NaN", "<script", "src=", "href=");
  }
}
