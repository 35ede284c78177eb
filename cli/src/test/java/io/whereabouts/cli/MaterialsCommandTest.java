package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialsCommandTest {
  @TempDir Path folder;

  @Test
  void theDocumentHasEachTreatmentsOwnWordsAndNeedsNoScript() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            title: <b>Straße</b>
            experiment: online
            language: de
            consent: Wir *zahlen* 100% & <script>mehr</script>
            group_size: 2
            rounds: 1
            what_if: no
            quiz_attempts: 1
            payment: {currency: EUR, show_up: 5, per_point: 0.035}
            completion_codes: {completed: REALCODE}
            quiz_questions: [{question: Ist <i>das</i> klar?, options: [Ja, Nein], answer: Ja}]
            treatments:
              - {name: plain, points: par}
              - {name: menu, description: menu, distribution: undisclosed}
            """);
    Outcome written =
        Outcome.of("session", "materials", file.toString(), "--out", folder.toString());
    assertThat(written.out()).contains("materials.html");
    String page = Files.readString(folder.resolve("materials.html"));
    assertThat(page)
        .contains("&lt;b&gt;Straße", "Wir <em>zahlen</em> 100% &amp;", "Ist &lt;i&gt;das")
        .contains("5,00\u00a0€", "0,035\u00a0€", "Meldung senden", "Diese Sitzung ist voll")
        .doesNotContain("<script", "<b>Straße", "REALCODE", "/assets/", "undefined", "NaN");
    String[] chapters = page.split("<section id=", -1);
    assertThat(chapters[2])
        .contains("Treatment plain", "dem Median", "Alle diese Stellen sind gleich wahrscheinlich")
        .contains("Die Wahrheit bringt also immer 100", "Ihre Lüge")
        .doesNotContain("Bereich");
    assertThat(chapters[3])
        .contains("Treatment menu", "einen Bereich der Straße", "Sie erfahren nicht, wie")
        .doesNotContain("Median", "Alle diese Stellen", "Lüge");
  }

  @Test
  void aFileThatIsNoExperimentIsRefused() {
    Outcome refused =
        Outcome.of("session", "materials", "../examples/quick.yaml", "--out", folder.toString());
    assertThat(refused.err()).contains("is not an experiment");
    assertThat(folder).isEmptyDirectory();
  }
}
