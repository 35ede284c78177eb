package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.rules.mechanism.Mechanisms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is read as it was meant, or refused with its line. A slash stands for a line's end. */
class TypedValuesTest {
  private static final String LAB = "experiment: lab/consent: I agree./";

  private static SessionFile read(String lines) {
    return SessionFile.read((LAB + lines).replace('/', '\n'), Mechanisms.builtIn());
  }

  private static String warnings(String lines) {
    SessionFile file = read(lines);
    assertThat(file.problems()).isEmpty();
    return SessionFile.describe(
        "f", file.warnings().stream().filter(one -> !one.getKey().equals("experiment")).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          language: German|language: de
          language: Español|language: es
          survey: [{question: a, options: [18-24,25-34, 35+]}]|survey: [{question: a, options: [18-24, 25-34, 35+]}]
          language: de-AT|language: de
          language: English (UK)|language: en
          seconds_per_round: 90s|seconds_per_round: 90
          seconds_per_round: 1 min 30 sec|seconds_per_round: 90
          seconds_per_round: 1,5 Minuten|seconds_per_round: 90
          seconds_per_reveal: 0:30|seconds_per_reveal: 30
          seconds_per_reveal: 500ms|seconds_per_reveal: 0.5
          seconds_in_lobby: 1:02:03|seconds_in_lobby: 3723
          seconds_in_lobby: 10m|seconds_in_lobby: 600
          delta: 1.125|delta: 1.1250
          delta: 2.500/step: 0,5|delta: 2.5/step: 0.5
          length: 1.000/delta: 0.100|length: 1/delta: 0.1
          rounds：３/quiz: N|rounds: 3/quiz: no
          ```yaml/rounds: 3/```|rounds: 3
          payment: {currency: GBP, show_up: £5, per_point: 1p}|payment: {currency: GBP, show_up: 5, per_point: 0.01}
          payment:/  currency: €/  show_up: 5,- €/  per_point: EUR 0,005|payment: {currency: EUR, show_up: 5, per_point: 0.005}
          payment: {currency: EUR, show_up: 2,50, per_point: 0,01}|payment: {currency: EUR, show_up: 2.5, per_point: 0.01}
          payment: {currency: Euro, show_up: 2.500, per_point: 0.005}|payment: {currency: EUR, show_up: 2.5, per_point: 0.005}
          payment: {currency: AUD, show_up: $5, per_point: .5 cents}|payment: {currency: AUD, show_up: 5, per_point: 0.005}
          payment: {currency: HUF, show_up: 1 500 Ft, per_point: 2}|payment: {currency: HUF, show_up: 1500, per_point: 2}
          payment: {currency: JPY, show_up: ¥300, per_point: 2円}|payment: {currency: JPY, show_up: 300, per_point: 2}
          payment: {currency: KWD, show_up: 1.500, per_point: 1}|payment: {currency: KWD, show_up: 1.5, per_point: 1}
          payment: {currency: JPY, show_up: 1e3, cap: 02000, per_point: 1}|payment: {currency: JPY, show_up: 1000, cap: 2000, per_point: 1}
          survey:/- question: a/  options: [“Yes, always”, “No”]|survey: [{question: a, options: ['Yes, always', No]}]
          survey:/- {question: „Gut, oder?“, options: [‘Don’t know, sorry’, "No”]}|survey: [{question: 'Gut, oder?', options: ['Don’t know, sorry', No]}]
          survey:/- question: a/  options:/  - “Yes: #1”/  - No|survey: [{question: a, options: ['Yes: #1', No]}]
          survey:/- {question: "Well, “fair”, or not?"}|survey:/- question: Well, “fair”, or not?
          survey:/- {question: Is £20,000 a lot?}|survey:/- question: Is £20,000 a lot?
          survey:/- {question: a, options: [0,5,100,200]}|survey:/- {question: a, options: [0, 5, 100, 200]}
          """)
  void whatPeopleTypeMeansWhatTheyMeant(String typed, String plain) {
    assertThat(read(typed).problems()).isEmpty();
    assertThat(read(plain).problems()).isEmpty();
    assertThat(read(typed).plan()).isEqualTo(read(plain).plan());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          length: 1.000/delta: 0,5|length: "1.000" could mean 1000 or 1.
          length: 1.125/delta: 0,5|Write 1125 or 1.1250.
          length: 2.500|could mean 2500 or 2.5
          delta: 1.500/length: 10000|could mean 1500 or 1.5
          rounds: 1.000|could mean 1000 or 1
          seconds_in_lobby: 1.200 s|could mean 1200 or 1.2
          seconds_in_lobby: 1.30 min|a decimal or a time on a clock
          seconds_per_round: 1:75|is not a number
          language: French|The screens are in English
          payment: {currency: HUF, show_up: 1.500, per_point: 0.5}|could mean 1500 or 1.5
          payment: {currency: JPY, cap: ¥2,000, per_point: 1}|could mean 2000 or 2
          payment: {currency: CLP, fees: {completed: 3.000}, per_point: 1}|could mean 3000 or 3
          payment: {currency: IDR, per_point: 1.000}|could mean 1000 or 1
          payment: {currency: GBP, show_up: $5, per_point: 1}|has "$", but currency is GBP
          payment: {currency: USD, per_point: 0.01 EUR}|has "EUR", but currency is USD
          payment: {currency: USD, show_up: 5k, per_point: 1}|has "k"
          payment: {currency: EUR, show_up: 2, 50, per_point: 1}|a comma ends a value
          survey: [{question: a, type: number, max: 100.000}]|could mean 100000 or 100
          survey: [{question: Well, was it fair?}]|a comma ends a value
          survey: [{question: a, options: [Under £20,000, £20,000 or more]}]|"Under £20,000" would begin
          survey: [{question: a, options: [£1,500,£2,750]}]|"£1,500" would begin
          survey: [{question: a, options: [0,5 kg, 1,5 l]}]|"0,5 kg" would begin
          survey: [{question: a, options: [«Oui, toujours», Non]}]|the quotation mark «
          survey: [{question: a, options: [Yes: often, No]}]|holds a colon
          survey: [{question: first.md}]|looks like a file's name
          survey: [{question: a, options: [Under 20,500,More]}]|"Under 20,500" would begin
          payment: {currency: $, show_up: $5, per_point: 1}|currency cannot be
          completion_codes: {completed: none}|would be the code itself
          title: !Important study|begins with !
          """)
  void whatCouldMeanTwoThingsIsRefusedAtItsLine(String typed, String message) {
    assertThat(SessionFile.describe("f", read(typed).problems()))
        .startsWith("f line 3")
        .contains(message)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          survey:/- question: What of rule #3 in the game?|line 4: Players will see "What of rule"
          survey:/- question: Your seat # please|line 4: Players will see "Your seat"
          survey:/- question: a/  options:/  - First/  - Rule #2|line 7: Players will see "Rule"
          title: 🎲 Game # 7|line 3: Players will see "🎲 Game"
          title: #1 game|line 3: Players will see ""
          title: &more games|line 3: Players will see "games"
          instructions: Go to room #4.|line 3: Players will see "Go to room"
          survey: [{question: a, options: [Yes, always, No]}]|3 options: "Yes" / "always" / "No"
          title: Áîëüøàÿ ëåêöèÿ|line 3: "title: Áîëüøàÿ ëåêöèÿ" looks like "title: Большая лекция"
          title: CafÃ©|looks like "title: Café"
          survey: [{question: a, options: [A “big, Red” one, No]}]|3 options
          survey:/- question: Name the/    #1 thing|the # on the next line
          instructions:/  # Rules/  Report.|drops its heading
          instructions: >/  You may:/  - stop/  - go on/rounds: 3|joins the lines
          length: 1.000/delta: 0.1|line 3: length is read as 1. If you meant 1000
          """)
  void whatMayHaveBeenCutIsShownAsItWasRead(String typed, String warning) {
    assertThat(warnings(typed)).contains(warning).hasLineCount(1);
  }

  @Test
  void ordinaryCommentsAndDecimalsGetNoWarning() {
    assertThat(
            warnings(
                "instructions: >/  # Rules//  Report/  now./title: Lecture 7 # shown to all/rounds:"
                    + " 3 #few/length: 9/delta: 1.125/survey:/- question: Why? # asked last/-"
                    + " question: 'Rule #3'/- question: Is C# hard?"))
        .isEmpty();
  }

  @Test
  void aCompletionCodeKeepsEveryCharacter() {
    Experiment experiment =
        read("completion_codes: {completed: 007, failed_quiz: 1e3, dropped_out: 0x1F}")
            .plan()
            .getExperiment();
    assertThat(experiment.getCompletionCodesMap().values())
        .containsExactlyInAnyOrder("007", "1e3", "0x1F");
  }

  @Test
  void theWordsOfALongTextAreNotMendedAsIfTheyWereKeys() {
    assertThat(
            read("instructions: |/  Meet at 10:30./  Ratio:1/  She said: “go”/rounds:3")
                .plan()
                .getExperiment()
                .getTreatments(0))
        .satisfies(
            treatment -> {
              assertThat(treatment.getInstructionsHtml())
                  .isEqualTo("<p>Meet at 10:30.\nRatio:1\nShe said: “go”</p>\n");
              assertThat(treatment.getBlocks(0).getRounds()).isEqualTo(3);
            });
  }
}
