package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs save them. A slash stands for a line's end, and a tilde for a tab. */
class ForeignTablesTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final String TWO_ROUNDS =
      "/1,1,1,10,20/1,2,1,40,50/1,3,1,70,80/2,1,1,0,10/2,2,1,10,20/2,3,1,20,30";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Period,Subject,Group,low,high",
        "subsession.round_number,participant.id_in_session,group.id_in_subsession,player.low,player.high",
        "round_number,id_in_group,group,Report.low,Report.high"
      })
  void zTreesAndOTreesNamesSplitTheRounds(String header) throws IOException {
    Outcome outcome = score(header + TWO_ROUNDS);
    assertThat(column(outcome, "facility")).containsExactly("45", "45", "45", "15", "15", "15");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void zTreesOwnFileIsReadFromItsSubjectsTable() throws IOException {
    String lines =
        Stream.of(
                "1~globals~Period~NumPeriods",
                "1~globals~1~1",
                "1~subjects~Period~Subject~Group~low~high~location",
                "1~subjects~1~1~1~10~20~-",
                "2~globals~Period~NumPeriods",
                "2~globals~1~1",
                "2~subjects~Period~Subject~Group~low~high~location",
                "2~subjects~1~1~1~40~50~-")
            .map(line -> "240115_0930~" + line + "/")
            .reduce("", String::concat);
    assertThat(column(score(lines), "facility")).containsExactly("15", "45");
  }

  @Test
  void aPlayerWhoComesTwiceInARoundStopsIt() throws IOException {
    Outcome outcome = score("Trial,player,group,low,high" + TWO_ROUNDS);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("row 5, column player: \"1\" comes twice", "row 2", "\"Trial\" is not used");
  }

  @Test
  void eachGroupMayNumberItsPlayersFromOne() throws IOException {
    Outcome outcome = score("group,player,low,high,age/1,1,10,20,21/1.0,2,10,20,23/2,1,40,50,21");
    assertThat(column(outcome, "group")).containsExactly("1", "1", "2");
    assertThat(outcome.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Wave,low,high/a,1,2/b,3,4|\"Wave\" is not used",
        "Durchgang,low,high/1,1,2/1,1,2/2,3,4/2,3,4|\"Durchgang\" is not used",
        "group,player,low,high/1,Ann,1,2/2,Ann,3,4|\"Ann\" is in two groups",
        "player,low,high/Ann,1,2/Mean,1,2|\"Mean\" is scored as a player"
      })
  void whatMayMakeTheGamesWrongIsPointedOut(String lines, String note) throws IOException {
    Outcome outcome = score(lines);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains(note).hasLineCount(1);
  }

  @Test
  void fullPrecisionIsRoundedWithOneNote() throws IOException {
    Outcome outcome =
        score(
            "\"\",\"low\",\"high\"/\"1\",12.3333333333333,20.1666666666667"
                + "/\"2\",41.0000000000001,49.2/\"3\",70.5,78.8571428571429");
    assertThat(column(outcome, "facility")).containsOnly("45.1");
    assertThat(column(outcome, "report_low")).containsExactly("12.333333", "41", "70.5");
    assertThat(outcome.err()).contains("rounded to 6").hasLineCount(1);
  }

  @Test
  void aLengthThatMayBeThousandsIsRefusedInAColumnAndInAFlag() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "length,low,high\n1.000,0,0");
    assertThat(Outcome.of("score", table).err()).contains("row 2, column length", "Write 1000");
    assertThat(Outcome.of("score", table, "--length", "2.000").err())
        .contains("could mean 2000 or 2");
  }

  @Test
  void anEncodingIsWorkedOutOrNamed() throws IOException {
    assertThat(column(score("player;low;high/Ирина;1;2/Павел;1;2/Ольга;1;2"), "player"))
        .containsExactly("Ирина", "Павел", "Ольга");
    String unclear = "player;low;high/Ян;1;2";
    assertThat(score(unclear).exit()).isEqualTo(2);
    assertThat(column(score(unclear, "--encoding", "cp1251"), "player")).containsExactly("Ян");
    assertThat(score(unclear, "--encoding", "russian").err()).contains("--encoding cannot be");
  }

  @Test
  void aNamedEncodingHoldsForTheFilesThatASessionFileNames() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("texts")).resolve("c.md"), "Да", CYRILLIC);
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "experiment: lab\ntitle: Ян\nconsent: texts\\c.md", CYRILLIC);
    SessionFile read = new SessionFiles(file, Mechanisms.builtIn(), CYRILLIC).file;
    assertThat(read.plan().getTitle()).isEqualTo("Ян");
    assertThat(read.plan().getExperiment().getConsentHtml()).contains("Да");
  }

  @Test
  void simulateShowsWhatWasGuessedAndWhatWasCut() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "rounds: 1\ntitle: Большая лекция #7", CYRILLIC);
    assertThat(Outcome.of("simulate", file, "--data", folder.resolve("data")).err())
        .contains("read as windows-1251", "line 2: Players will see \"Большая лекция\"");
  }

  private static List<String> column(Outcome outcome, String name) {
    return Csv.rows(outcome.result()).stream().map(row -> row.get(name)).toList();
  }

  private Outcome score(String lines, String... flags) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), lines.replace('/', '\n').replace('~', '\t'), CYRILLIC);
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    "score",
                    file,
                    "--mechanism=midpoint-median",
                    "--length=100",
                    "--delta=10",
                    "--format=csv"),
                Stream.of(flags))
            .toArray());
  }
}
