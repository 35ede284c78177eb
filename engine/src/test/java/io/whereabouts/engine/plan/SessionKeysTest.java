package io.whereabouts.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.KeyTables;
import io.whereabouts.tables.yaml.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class SessionKeysTest {
  private static final Mechanisms MECHANISMS = Mechanisms.builtIn();
  private static final JsonSchemaFactory DRAFT_7 =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final JsonSchema SCHEMA = DRAFT_7.getSchema(SessionKeys.schema(MECHANISMS));

  /** Editors read YAML 1.2, in which yes is a text. */
  private static Set<ValidationMessage> faults(String text) {
    Object file =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(text);
    return SCHEMA.validate(new ObjectMapper().valueToTree(file));
  }

  /** The validator's own reader takes YAML 1.1, in which yes is true. */
  private static List<Set<ValidationMessage>> faultsInBothYamls(String text) {
    return List.of(faults(text), SCHEMA.validate(text, InputFormat.YAML));
  }

  @Test
  void theManualsTablesAreCurrent() throws IOException {
    Path page = Path.of("../docs/session-file.md");
    String current =
        KeyTables.fill(
            Files.readString(page),
            Map.of(
                "session",
                SessionKeys.general(MECHANISMS),
                "experiment",
                ExperimentKeys.all(MECHANISMS),
                "treatment",
                Key.joined(List.of(List.of(ExperimentKeys.NAME), ExperimentKeys.PER_TREATMENT))));
    if (System.getenv("UPDATE_DOCS") != null) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page))
        .as("Run this test with UPDATE_DOCS=1 to rewrite the tables.")
        .isEqualTo(current);
    assertThat(Key.withNested(SessionKeys.all(MECHANISMS)))
        .filteredOn(
            key ->
                !PaymentKeys.FEE_BY_OUTCOME.contains(key)
                    && !PaymentKeys.CODE_BY_OUTCOME.contains(key))
        .allSatisfy(
            key ->
                assertThat(current)
                    .as("A new section needs a <!-- keys: NAME --> in the page.")
                    .contains(KeyTables.row(key)));
  }

  @Test
  void everyDeclaredDefaultIsAValueOfItsKey() {
    assertThat(Key.withNested(SessionKeys.all(MECHANISMS)).filter(key -> !key.fallback().isEmpty()))
        .isNotEmpty()
        .allSatisfy(
            key -> {
              Section file =
                  Section.ofFile(key.name() + ": " + key.fallback(), List.of(key), Map.of());
              assertThat(file.find(key)).as(key.name()).isPresent();
            });
  }

  @Test
  void everyChoiceForABlockCanBePlayed() {
    for (Key<?> key : BlockKeys.all(MECHANISMS)) {
      for (String choice : key.type().choices()) {
        String rest =
            key.equals(TaskKeys.BELIEF) && !choice.equals("none")
                ? "\nrounds: 2\npayment: {currency: EUR, per_point: 1, belief_prize: 1}"
                : "\nrounds: 1";
        SessionFile file =
            SessionFile.read(
                "experiment: lab\nseats: 5\n" + key.name() + ": " + choice + rest, MECHANISMS);
        assertThat(file.problems()).as(choice).isEmpty();
        assertThat(new Schedule(file.plan(), MECHANISMS).of(1).deck()).isNotNull();
      }
    }
  }

  @Test
  void theSchemaIsOneOfDraft7() {
    // The validator has this schema in its jar.
    JsonSchema draft = DRAFT_7.getSchema(SchemaLocation.of("classpath:draft-07/schema"));
    assertThat(draft.validate(SessionKeys.schema(MECHANISMS), InputFormat.JSON)).isEmpty();
  }

  @Test
  void theSchemaAcceptsEveryExample() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      assertThat(
              files.filter(
                  file ->
                      file.toString().endsWith(".yaml")
                          && !file.endsWith("tournament.yaml")
                          && !file.endsWith("championship.yaml")))
          .hasSizeGreaterThan(4)
          .allSatisfy(file -> assertThat(faults(Files.readString(file))).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "advice: yes\nwhat_if: Off\nblocks: [{practice: true}, {practice: nein}]",
        "seconds_per_round: 90s\nseconds_per_reveal: none",
        "seconds_per_round: 1:30\nseconds_per_reveal: No limit",
        "Group Size: ALL\nDELTA: 2,5\npayoff: Max regret",
        "title: 2026\nseed:\nfill_with: none",
        "language: de-AT",
        "language: Español",
        "bots: {truthful: 3, random: 2}",
        "bots: [truthful, random: 2]",
        "bots: truthful:3",
        "mechanism: snapped-median\nspacing: 2.5\nbots_per_group: 0",
        "experiment: online\npayment: {currency: £, show_up: £5, per_point: 1p, rounds: all}",
        "experiment: lab\npayment: {currency: EUR, per_point: 1, fees: {failed quiz: 0.5}}",
        "experiment: online\ncompletion_codes: {completed: 007}",
        "experiment: online\nquiz_attempts: none\ndeals: Common",
        "experiment: lab\nsurvey: [{question: Sure, options: [Yes, No, 3], required: y}]",
        "experiment: lab\ntreatments: [{name: 1, blocks: [{rounds: 2}]}]"
      })
  void theSchemaAcceptsWhatIsRead(String text) {
    assertThat(SessionFile.read(text, MECHANISMS).problems()).isEmpty();
    assertThat(faultsInBothYamls(text)).allMatch(Set::isEmpty);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rouds: 3",
        "rounds: 0",
        "rounds: 10001",
        "rounds: 2.5",
        "rounds: many",
        "payoff: regrets",
        "mechanism: median",
        "advice: maybe",
        "language: fr-FR",
        "seconds_per_round: soon",
        "fill_with: honest",
        "bots: {honest: 2}",
        "blocks: [{title: One}]",
        "blocks: [{machanism: constant}]",
        "blocks: []",
        "experiment: field",
        "experiment: lab\npayment: {currency: EUR, per_point: 1, showup_fee: 5}",
        "experiment: lab\ndeals: shared",
        "experiment: lab\nsurvey: [{question: Why, type: essay}]",
        "experiment: lab\ntreatments: [{blocks: [{matching: rnd}]}]"
      })
  void theSchemaRejectsAMisspeltKeyOrAWrongValue(String text) {
    assertThat(SessionFile.read(text, MECHANISMS).problems()).isNotEmpty();
    assertThat(faultsInBothYamls(text)).noneMatch(Set::isEmpty);
  }
}
