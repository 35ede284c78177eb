package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The texts and tables that a session file names. */
class NamedFilesTest {
  private static SessionFile read(String keys, String name, ByteString content) {
    return SessionFile.read(
        "experiment: lab\n" + keys,
        Mechanisms.builtIn(),
        asked -> Optional.of(content).filter(unused -> asked.equals(name)));
  }

  private static SessionFile consent(String markdown) {
    return read("consent: c.md", "c.md", ByteString.copyFromUtf8(markdown));
  }

  private static SessionFile roster(String lines) {
    return read(
        "room: lab\nroster: r.txt", "r.txt", ByteString.copyFromUtf8(lines.replace('/', '\n')));
  }

  private static String problems(SessionFile file) {
    return SessionFile.describe("f", file.problems());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "consent: consent.docx|Save it as Markdown",
        "consent: Consent form v2.PDF|Save it as Markdown",
        "instructions: texts/rules.pages|Save it as Markdown",
        "instructions: rules.mdd|Save it as Markdown",
        "consent: forms/consent|Save it as Markdown",
        "consent: consent form.wpd|Save it as Markdown",
        "consent: file:///forms/c.md|a page is not fetched",
        "consent: c|looks like a file's name",
        "consent: https://example.org/consent|a page is not fetched",
        "consent: other form.txt|was not found",
        "consent: none|only the word",
        "consent: # Taking part|# begins a comment"
      })
  void subjectsAreNeverShownAFilesNameForItsText(String keys, String message) {
    assertThat(problems(read(keys, "c.md", ByteString.copyFromUtf8("Text"))))
        .startsWith("f line 2")
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Welcome", "Write to lab@example.org", "Read https://example.org/sheet.pdf"})
  void aSentenceStaysText(String text) {
    assertThat(
            read("consent: " + text, "", ByteString.EMPTY).plan().getExperiment().getConsentHtml())
        .isEqualTo("<p>" + text + "</p>\n");
  }

  @Test
  void aTextFromAWebsiteIsDrawnAsItWasThere() {
    assertThat(
            consent(
                    """
                    ---
                    title: Form {version}
                    ---
                    <!-- Keep {this}

                    wording. -->
                    # Taking part

                    One<br>two <B>ten <i>years</i></B><!-- aside --> {{ Show_up }}

                    | Part | Minutes |
                    |---|---|
                    <!-- timed -->
                    | Game | 20 |
                    """
                        .replace("\n", "\r\n"))
                .plan()
                .getExperiment()
                .getConsentHtml()
                .replace("\n", ""))
        .isEqualTo(
            "<h1>Taking part</h1><p>One<br />two <strong>ten <em>years</em></strong> 0.00</p>"
                + "<table><thead><tr><th>Part</th><th>Minutes</th></tr></thead>"
                + "<tbody><tr><td>Game</td><td>20</td></tr></tbody></table>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "---~You may stop.|<hr /><p>You may stop.</p>",
        "---~~You may stop.~~---~End|<hr /><p>You may stop.</p><hr /><p>End</p>",
        "+++~title = 1~+++~Text|<p>Text</p>",
        "<!-- a --> One <!-- b -->~Two|<p>OneTwo</p>",
        "`<!-- a -->`|<p><code>&lt;!-- a --&gt;</code></p>",
        "<b>open|<p>&lt;b&gt;open</p>",
        "<b onclick=x>a</b>|<p>&lt;b onclick=x&gt;a&lt;/b&gt;</p>",
        "<div>~**a**|<p>&lt;div&gt;<strong>a</strong></p>"
      })
  void nothingElseIsDroppedAndOtherHtmlStaysText(String lines, String html) {
    assertThat(
            consent(lines.replace('~', '\n'))
                .plan()
                .getExperiment()
                .getConsentHtml()
                .replace("\n", ""))
        .isEqualTo(html);
  }

  @Test
  void whatCannotBeDrawnIsWarnedOfOrRefused() {
    assertThat(SessionFile.describe("f", consent("<u>a</u> ![b](c.png)").warnings()))
        .contains("will see \"<u>\"", "Images are not shown");
    assertThat(problems(consent("{\\rtf1 Text}"))).contains("holds RTF");
    assertThat(problems(consent("<!-- Nothing yet -->"))).contains("from 1 to");
  }

  @Test
  void aTextInAnOlderEncodingIsReadWithAWarning() {
    String text = "Вы можете прекратить участие";
    SessionFile file =
        read("consent: c.md", "c.md", ByteString.copyFrom(text, Charset.forName("windows-1251")));
    assertThat(file.plan().getExperiment().getConsentHtml()).contains(text);
    assertThat(SessionFile.describe("f", file.warnings())).contains("line 2: c.md is not Unicode");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PC01/PC02/", "label/PC01/PC02", "# Room 4/PC01//PC02"})
  void aRosterNeedsNoHeader(String lines) {
    assertThat(roster(lines).plan().getExperiment().getLabelsList())
        .containsExactly("PC01", "PC02");
  }

  @Test
  void anotherHeadingDoesNotBecomeAComputer() {
    assertThat(problems(roster("Rechner/PC01/PC02"))).contains("looks like a heading");
    assertThat(problems(roster("Name/Ann/Bo"))).contains("looks like a heading");
    assertThat(problems(roster("PC01,north/PC02,south"))).contains("the columns label");
    assertThat(SessionFile.describe("f", roster("Ann/Bo").warnings()))
        .contains("first line, \"Ann\"");
  }

  @Test
  void aDealTableHasZTreesNamesAndNoUnclearThousands() {
    String keys = "group_size: 1\nrounds: 1\nlength: 5000\ndeals: d.tsv";
    String header = "Period\tSubject\tknown_low\tknown_high\tlocation\n";
    SessionFile rounded =
        read(keys, "d.tsv", ByteString.copyFromUtf8(header + "1\t1\t1\t2\t1.33333333"));
    assertThat(rounded.plan().getExperiment().getTableDeals(0).getHands(0).getLocation())
        .isEqualTo(1_333_333);
    assertThat(SessionFile.describe("f", rounded.warnings())).contains("rounded to 6");
    assertThat(
            problems(
                read(keys, "d.tsv", ByteString.copyFromUtf8(header + "1\t1\t1.200\t1.300\t1.250"))))
        .contains("row 2, column known_low", "Write 1200 or 1.2000");
  }
}
