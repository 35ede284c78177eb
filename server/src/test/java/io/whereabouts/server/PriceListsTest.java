package io.whereabouts.server;

import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.whereabouts.server.ExperimentFixture.receipt;
import static io.whereabouts.server.ExperimentFixture.stage;
import static io.whereabouts.server.ServerFixture.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Stage;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PriceListsTest extends ServerFixtureTest {
  private static final String RISK = "AAAAAABBBB";
  private static final String AMBIGUITY = "AAABBBBBBBB";

  private ExperimentFixture study(String... more) {
    return new ExperimentFixture(
        fixture,
        "experiment: online",
        "group_size: 2",
        "quiz: no",
        "rounds: 1",
        "seed: 1",
        "mechanism: constant",
        "price_lists: [{type: risk}, {type: ambiguity, prize: 3}]",
        "seconds_per_list: 60",
        "payment: {currency: GBP, show_up: 2, per_point: 0.01}",
        String.join("\n", more));
  }

  private static List<PlayerFixture> atTheLists(ExperimentFixture experiment) {
    List<PlayerFixture> pair = experiment.ready(2);
    ExperimentFixture.play(pair, 1);
    return pair;
  }

  private static AnswerPriceListRequest.Builder request(int list, String choices) {
    AnswerPriceListRequest.Builder request = AnswerPriceListRequest.newBuilder().setList(list);
    choices
        .chars()
        .forEach(letter -> request.addChoices(Option.valueOf("OPTION_" + (char) letter)));
    return request;
  }

  private static void answer(PlayerFixture subject, int list, String choices) {
    subject
        .calls()
        .answerPriceList(request(list, choices).setColour(BallColour.BALL_COLOUR_YELLOW).build());
  }

  @Test
  void theListsComeBetweenTheRoundsAndTheSurveyAndTheirSwitchPointsAreExported() {
    ExperimentFixture experiment = study("survey: [{question: Why}]");
    List<PlayerFixture> pair = atTheLists(experiment);
    assertThat(stage(pair.get(0))).isEqualTo(Stage.STAGE_PRICE_LISTS);
    fixture.clock.pass(7_000);
    answer(pair.get(0), 1, RISK);
    answer(pair.get(0), 2, AMBIGUITY);
    answer(pair.get(1), 1, "AAAAAAAAAA");
    answer(pair.get(1), 2, "ABABBBBBBBB");

    assertThat(stage(pair.get(0))).isEqualTo(Stage.STAGE_SURVEY);
    List<Map<String, String>> rows = experiment.hosted.rows("price_lists.csv");
    // Six safe choices are 0.41 < r < 0.68 in Holt and Laury's table.
    assertThat(rows.get(0))
        .containsAllEntriesOf(
            Map.of("a_choices", "6", "crra_low", "0.411", "crra_high", "0.676", "seconds", "7"));
    assertThat(rows.get(1))
        .containsAllEntriesOf(
            Map.of("switch_low", "30", "switch_high", "40", "colour", "yellow", "crra_low", ""));
    assertThat(experiment.column("price_lists.csv", "consistent"))
        .containsExactly("1", "1", "0", "0");
    assertThat(experiment.column("price_list_rows.csv", "drawn"))
        .hasSize(42)
        .filteredOn("1"::equals)
        .hasSize(2);
  }

  @Test
  void anAnswerIsStoredOrRefused() {
    ExperimentFixture experiment = study();
    List<PlayerFixture> pair = experiment.ready(2);
    PlayerFixture subject = pair.get(0);
    assertRefused(FAILED_PRECONDITION, "not open", () -> answer(subject, 1, RISK));
    ExperimentFixture.play(pair, 1);
    assertRefused(FAILED_PRECONDITION, "not open", () -> answer(subject, 2, AMBIGUITY));
    assertRefused(INVALID_ARGUMENT, "each of the 10 rows", () -> answer(subject, 1, "AB"));
    assertRefused(
        INVALID_ARGUMENT,
        "each of the 10 rows",
        () -> subject.calls().answerPriceList(request(1, RISK).setChoicesValue(3, 7).build()));
    answer(subject, 1, RISK);
    answer(subject, 1, RISK);
    assertRefused(ALREADY_EXISTS, "are final", () -> answer(subject, 1, "BBBBBBBBBB"));
    assertRefused(
        INVALID_ARGUMENT,
        "Choose a colour",
        () -> subject.calls().answerPriceList(request(2, AMBIGUITY).build()));

    experiment.hosted.end();
    answer(subject, 1, RISK);
    assertRefused(FAILED_PRECONDITION, "not stored", () -> answer(subject, 2, AMBIGUITY));
    assertThat(experiment.column("price_lists.csv", "status"))
        .containsExactly("answered", "unfinished", "unfinished");
    assertThat(receipt(subject).getParts().getRow().getList()).isEqualTo(1);
    assertThat(receipt(pair.get(1)).hasParts()).isFalse();
    assertThat(experiment.column("payments.csv", "outcome")).containsOnly("completed");
  }

  @Test
  void eachListHasItsOwnTimeWhichPausesAndOutagesDoNotUse() {
    ExperimentFixture experiment = study();
    PlayerFixture subject = atTheLists(experiment).get(0);
    fixture.clock.pass(20_000);
    experiment.hosted.pause();
    fixture.clock.pass(100_000);
    experiment.hosted.resume();
    fixture.crashFor(100_000);
    assertThat(subject.view().getProgress().getMillisLeft()).isEqualTo(40_000);

    fixture.clock.pass(40_000);
    assertRefused(FAILED_PRECONDITION, "Too late", () -> answer(subject, 1, RISK));
    assertThat(subject.view().getSubject().getPriceList().getPosition()).isEqualTo(2);
    fixture.clock.pass(60_000);
    assertThat(receipt(subject).getOutcome()).isEqualTo(Outcome.OUTCOME_COMPLETED);
    assertThat(receipt(subject).getParts().getRow().getAmount()).isEqualTo("0.00");
    assertThat(experiment.column("price_lists.csv", "status")).containsOnly("timed_out");
  }

  @Test
  void somebodyAtTheListsKeepsTheirPayWhenTheStudyFillsOrTheyAreErased() {
    ExperimentFixture experiment = study("seats: 4");
    List<PlayerFixture> pair = atTheLists(experiment);
    experiment.ready(2);
    answer(pair.get(0), 1, RISK);
    experiment.hosted.erase(1);

    assertThat(stage(pair.get(1))).isEqualTo(Stage.STAGE_PRICE_LISTS);
    assertThat(experiment.hosted.rows("payments.csv").get(0))
        .containsAllEntriesOf(
            Map.of("outcome", "completed", "paid_rounds", "r1", "price_list", "1"));
    assertThat(experiment.column("participants.csv", "stand_in")).containsOnly("0");
    assertThat(experiment.hosted.verify().differences()).isEmpty();
  }

  @Test
  void aRehearsalSeesItsDrawAndIsPaidNothing() {
    ExperimentFixture experiment = study();
    List<PlayerFixture> pair = experiment.ready("rehearsal-1", "rehearsal-2");
    ExperimentFixture.play(pair, 1);
    answer(pair.get(0), 1, RISK);
    answer(pair.get(0), 2, AMBIGUITY);
    assertThat(pair.get(0).view().getSubject().getRehearsedReceipt().getParts().hasRow()).isTrue();
    assertThat(experiment.hosted.rows("payments.csv").get(0))
        .containsAllEntriesOf(Map.of("total", "0.00", "price_list_pay", ""));
  }

  @Test
  void verifyFindsAChangedDrawOrChoice() {
    ExperimentFixture experiment = study();
    PlayerFixture subject = atTheLists(experiment).get(0);
    answer(subject, 1, "AAAAAAAAAA");
    answer(subject, 2, "AAAAAAAAAAA");
    Consumer<Event.Builder> ball =
        event -> {
          if (event.hasSettled()) {
            Receipt.Builder receipt = event.getSettledBuilder().getReceiptBuilder();
            receipt
                .getPartsBuilder()
                .getRowBuilder()
                .setBall(101 - receipt.getParts().getRow().getBall());
          }
        };
    Consumer<Event.Builder> choices =
        event -> {
          for (int row = 0; row < event.getPriceListClosed().getChoicesCount(); row++) {
            event.getPriceListClosedBuilder().setChoices(row, Option.OPTION_B);
          }
        };
    Stream.of(Map.entry("ball", ball), Map.entry("choices", choices))
        .forEach(
            forgery -> {
              experiment.hosted.copyTo(
                  folder.resolve(forgery.getKey()),
                  event -> {
                    Event.Builder forged = event.toBuilder();
                    forgery.getValue().accept(forged);
                    return forged.build();
                  });
              try (ServerFixture forged = new ServerFixture(folder.resolve(forgery.getKey()))) {
                assertThat(
                        new SessionFixture(forged, experiment.hosted.code()).verify().differences())
                    .singleElement()
                    .asString()
                    .startsWith("seat 1: the payment is not");
              }
            });
  }
}
