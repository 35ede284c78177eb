package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What analyse takes, refuses and writes. SciPyIT checks its figures. */
class AnalyseCommandTest {
  private static final Path FIRST_RELEASE = Path.of("src/test/resources/exports/first-release");
  private static final String BOTS = "truthful:4,exaggerate:4,random:4";
  private static final String DESIGN =
      """
      experiment: lab
      group_size: 3
      rounds: 3
      fill_with: truthful
      survey: [{id: how, question: How?}, {id: Session, question: Which one?}]
      treatments: [{name: "007", mechanism: midpoint-mean}, {name: grid}]
      """;

  @TempDir Path folder;

  @Test
  void oneSessionGivesTheReportOfItsExport() throws IOException {
    SimulatedExport export = simulated(DESIGN);
    analyse(export, "--include-bots").result();
    assertThat(out("report.html"))
        .hasSameTextualContentAs(export.folder().resolve("report.html"))
        .content()
        .containsPattern("</h1>\\s*<p class=\"warning\">Bots and rehearsals are included");
    assertThat(out("comparisons.tex")).content().contains("not human data");
    assertThat(out("honest.svg")).content().contains("bots included");
  }

  @Test
  void aFixedOrderIsWarnedOfAndAClearDifferenceIsNamedAtTheTop() throws IOException {
    SimulatedExport export =
        SimulatedExport.of(
                folder,
                "{experiment: lab, group_size: 2, rounds: 1, blocks: [{mechanism: constant}, {}]}",
                "truthful:20")
            .asIfPeople()
            .edit("rounds.csv", row -> row.put("honest", row.get("block").equals("1") ? "1" : "0"));
    assertThat(analyse(export).err())
        .contains("constant came before equispaced-median in 10 of 10 matching groups");
    assertThat(out("report.html"))
        .content()
        .containsSubsequence("In brief", "Honest reports (1.00 against 0)", "<h2>Means")
        .doesNotContain("human data");
  }

  @Test
  void botsAloneAreRefusedWithoutTheFlag() throws IOException {
    refused(analyse(simulated(DESIGN)), "add --include-bots");
  }

  @Test
  void theSameSessionIsRefusedUnderAnotherName() throws IOException {
    SimulatedExport export = simulated(DESIGN);
    refused(analyse(export, copyOf(export.folder()), "--include-bots"), "are the same session");
  }

  @Test
  void anotherDesignIsRefusedByTheKeyThatDiffers() throws IOException {
    refused(
        analyse(simulated(DESIGN), simulated(DESIGN + "delta: 12.5"), "--include-bots"),
        "experiment.treatments[1].blocks[1].delta: 10 against 12.5");
  }

  @Test
  void sessionsPoolThoughTheirTitlesSeedsAndConsentDiffer() throws IOException {
    Outcome outcome =
        analyse(
            simulated(DESIGN + "title: Monday"),
            simulated(DESIGN + "seed: 4\nconsent: Do you agree to this?"),
            "--include-bots");
    assertThat(outcome.err()).contains("differ in experiment.consent_html");
    assertThat(Csv.rows(out("comparisons.csv")).get(0))
        .containsAllEntriesOf(Map.of("measure", "honest", "n_a", "4", "n_b", "4"));
    assertThat(Csv.rows(out("rounds.csv"))).hasSize(2 * 12 * 3);
    assertThat(out("identities.csv")).doesNotExist();
  }

  @Test
  void whatIsNoExportOfAnExperimentIsRefused() throws IOException {
    refused(analyse(folder.resolve("absent")), "there is no such folder");
    refused(analyse(folder), "it has no plan.json");
    refused(analyse(simulated("rounds: 1")), "was not an experiment");
    SimulatedExport export = simulated(DESIGN);
    Files.writeString(export.folder().resolve("plan.json"), "{\"experiment\": ");
    refused(analyse(export), "plan.json: it is damaged");
  }

  @Test
  void aChangedTableIsRefusedOrPointedOut() throws IOException {
    SimulatedExport export = simulated(DESIGN);
    List<Map<String, String>> rows = new ArrayList<>(export.rows("rounds.csv"));
    rows.add(rows.get(0));
    refused(analyse(export.write("rounds.csv", rows), "--include-bots"), "two rows in one round");
    rows.get(0).put("regret", "1e");
    refused(analyse(export.write("rounds.csv", rows), "--include-bots"), "row 2, column regret");
    assertThat(analyse(export.write("rounds.csv", rows.subList(1, 30)), "--include-bots").err())
        .contains("has 29 rows, and its participants.csv counts 36");
  }

  @Test
  void noResultDependsOnTheOrderOfTheRows() throws IOException {
    SimulatedExport export = simulated(DESIGN);
    analyse(export, "--include-bots").result();
    String before = Files.readString(out("comparisons.csv"));
    List<Map<String, String>> rows = new ArrayList<>(export.rows("rounds.csv"));
    Collections.shuffle(rows, new Random(1));
    analyse(export.write("rounds.csv", rows), "--include-bots").result();
    assertThat(out("comparisons.csv")).hasContent(before);
  }

  @Test
  void aGroupWithStandInsIsFlaggedAndCountedBothWays() throws IOException {
    Outcome outcome = analyse(SimulatedExport.of(folder, DESIGN, "exaggerate:13").asIfPeople());
    assertThat(outcome.err()).contains("1 of 5 matching groups", "had a stand-in");
    assertThat(Csv.rows(out("groups.csv")))
        .filteredOn(row -> row.get("had_stand_in").equals("1"))
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(row).containsEntry("subjects", "1").containsEntry("reports", "3"));
    assertThat(Csv.rows(out("comparisons.csv")))
        .filteredOn(row -> row.get("measure").equals("honest"))
        .extracting(
            row ->
                row.get("sample")
                    + " "
                    + (Integer.parseInt(row.get("n_a")) + Integer.parseInt(row.get("n_b"))))
        .containsExactly("all 5", "without_stand_ins 4");
  }

  @Test
  void theFirstReleasesExportPoolsWithTodaysAndLacksOnlyPar() throws IOException {
    SimulatedExport today =
        SimulatedExport.of(
            folder, Files.readString(FIRST_RELEASE.resolve("session.yaml")), "random:8");
    Outcome outcome = analyse(FIRST_RELEASE, today, "--include-bots");
    assertThat(outcome.err()).contains("no gain over par");
    assertThat(Csv.rows(out("comparisons.csv")))
        .extracting(row -> row.get("test") + " " + row.get("measure") + " " + row.get("n_a"))
        .contains(
            "independent_splits honest 4",
            "sign_flips_common_deals regret 4",
            "independent_splits gain_over_par 2");
    assertThat(Csv.rows(out("rounds.csv")))
        .filteredOn(row -> row.get("par_loss").isEmpty())
        .hasSize(16);
  }

  @Test
  void theFirstReleasesRehearsalsAreKnownByTheirIds() throws IOException {
    SimulatedExport export = new SimulatedExport(copyOf(FIRST_RELEASE)).asIfPeople();
    export.edit(
        "identities.csv",
        row -> row.put("outside_id", row.get("player").equals("p1") ? "rehearsal-1" : "x"));
    assertThat(analyse(export).err()).contains("1 of 4 matching groups");
    assertThat(Csv.rows(out("rounds.csv")))
        .filteredOn(row -> row.get("analysed").equals("0"))
        .extracting(row -> row.get("player"))
        .containsExactly("p1", "p1");
  }

  @Test
  void semicolonsComeWithDecimalCommasAndLeaveTextAlone() throws IOException {
    SimulatedExport export =
        simulated(DESIGN).edit("survey.csv", row -> row.put("how", "By 0.5;\n1,2 steps"));
    analyse(export, "--include-bots", "--semicolons").result();
    assertThat(out("comparisons.csv"))
        .content()
        .startsWith("\uFEFFquestion;test;")
        .containsPattern(";0,\\d")
        .doesNotContain(".");
    assertThat(out("survey.csv")).content().contains(";\"By 0.5;\n1,2 steps\";");
  }

  @Test
  void anEarlierAnalysisIsReplacedButNoExportScriptOrOtherFile() throws IOException {
    SimulatedExport export = simulated(DESIGN);
    assertThat(Outcome.of("analyse", export, "--include-bots", "--out", export).err())
        .contains("holds an export");
    Files.createDirectory(out(""));
    Files.writeString(out("means.tex"), "mine");
    assertThat(analyse(export, "--include-bots").err()).contains("has means.tex");
    assertThat(out("")).isDirectoryNotContaining("glob:**.csv");
    Files.delete(out("means.tex"));

    analyse(export, "--include-bots", "--semicolons").result();
    Files.writeString(out("load.R"), "# mine", StandardOpenOption.APPEND);
    analyse(simulated(DESIGN + "reports: point"), "--include-bots").result();
    assertThat(out("load.R")).content().endsWith("# mine");
    assertThat(out("lie_narrowing.svg")).doesNotExist();
  }

  private SimulatedExport simulated(String design) throws IOException {
    return SimulatedExport.of(folder, design, BOTS);
  }

  private Outcome analyse(Object... arguments) {
    return Outcome.of(
        Stream.concat(Stream.of("analyse", "--out", out("")), Stream.of(arguments)).toArray());
  }

  private void refused(Outcome outcome, String why) {
    assertThat(outcome.err()).contains(why);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(out("")).doesNotExist();
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  private Path copyOf(Path export) throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    try (Stream<Path> files = Files.list(export)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }
}
