package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionFileTest {
  private static SessionFile read(String text) {
    return SessionFile.read(text, Mechanisms.builtIn());
  }

  @Test
  void everyKeyHasADefault() {
    assertThat(read("").problems()).isEmpty();
    assertThat(read("# Nothing but a comment\n").plan())
        .isEqualTo(
            read("""
            length: 100
            delta: 10
            mechanism: equispaced-median
            rounds: 10
            group_size: 5
            matching: fixed
            fill_with: none
            seconds_per_round: 45
            seconds_per_reveal: 10
            payoff: regret
            penalty: 10
            centres: uniform
            widths: delta
            locations: uniform
            step: 1
            """)
                .plan());
  }

  @Test
  void aBlockOverridesTheTop() {
    List<Block> blocks =
        read("rounds: 2\ndelta: 4\nblocks:\n- mechanism: constant\n- delta: 20\n  group_size: all")
            .plan()
            .getBlocksList();
    assertThat(blocks)
        .extracting(Block::getMechanism, Block::getRounds, Block::getDelta, Block::getGroupSize)
        .containsExactly(
            tuple("constant", 2, 4_000_000L, 5), tuple("equispaced-median", 2, 20_000_000L, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "length: 100/delta: 120|line 2: delta (120) is longer than the street (100). Use a delta"
            + " from 0 to 100.",
        "title: x/ronds: 3|line 2: There is no key \"ronds\". Did you mean rounds?",
        "rounds: 3/rounds: 4|line 2: rounds is already set on line 1",
        "rounds: 0|line 1: rounds (0)",
        "rounds: 2.5|line 1: rounds (2.5)",
        "rounds:|line 1: rounds has no value",
        "rounds: [1, 2]|line 1: rounds takes one value",
        "delta: .nan|line 1: delta",
        "delta: 0.1234567|line 1: delta (0.1234567) has more than 6",
        "length: 0|line 1: length",
        "length: 1000001|line 1: length",
        "length: 1e999999999|line 1: length",
        "mechanism: equispaced-mean|Did you mean equispaced-median?",
        "spacing: 2|line 1: equispaced-median has no spacing",
        "blocks:/- rounds: 1/- payoff: money|line 3: payoff cannot be",
        "blocks:/- seats: 4|line 2: seats is for the whole session",
        "seats: 2/bots: truthful:3|line 2: There are more bots",
        "seconds_per_round: -1|line 1: seconds_per_round",
        "title: \"open/rounds: 3|line 1:",
        "rounds: 1/---/rounds: 2|line 2: A second document",
        "title: [[[[[[[[[[a]]]]]]]]]]|nested more than 8",
        "just some words|line 1: A session file is lines of key: value",
      })
  void aFaultNamesItsLineAndKey(String lines, String message) {
    assertThat(SessionFile.describe("lab.yaml", read(lines.replace('/', '\n')).problems()))
        .startsWith("lab.yaml line")
        .contains(message)
        .hasLineCount(1);
  }

  @Test
  void everyFaultIsFoundInOnePass() {
    assertThat(read("rounds: no\npayoff: x\ncolour: red").problems())
        .extracting(Problem::getKey)
        .containsExactly("rounds", "payoff", "colour");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFgroup_size: 3\r\ndelta: 2.5\r\n",
        "Group Size: 3\rDELTA: 2,5",
        "group-size:3\ndelta:\t\"2.5\"",
        "group_size:\u00A03\ndelta: “2.5”",
        "{\"group_size\": 3, \"delta\": 2.5}"
      })
  void howAFileWasTypedDoesNotMatter(String text) {
    assertThat(read(text).problems()).isEmpty();
    assertThat(read(text).plan()).isEqualTo(read("group_size: 3\ndelta: 2.5").plan());
  }

  @Test
  void aGuaranteeThatDoesNotHoldIsAWarning() {
    SessionFile file = read("length: 15\ndelta: 8");
    assertThat(file.problems()).isEmpty();
    assertThat(SessionFile.describe("lab.yaml", file.warnings()))
        .contains("line 2", "snapped-median");
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    String manual = Files.readString(Path.of("../docs/session-file.md"));
    assertThat(Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL).matcher(manual).results())
        .isNotEmpty()
        .allSatisfy(example -> assertThat(read(example.group(1)).problems()).isEmpty());
  }
}
