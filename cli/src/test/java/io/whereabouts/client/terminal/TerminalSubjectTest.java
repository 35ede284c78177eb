package io.whereabouts.client.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.transport.Endpoint;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The terminal player in an experiment, against a server in this process. */
@Timeout(60)
class TerminalSubjectTest {
  private final StringBuilder shown = new StringBuilder();
  private GameServer server;
  private WhereaboutsClient client;
  private PlayerClient player;

  @BeforeEach
  void serve(@TempDir Path folder) {
    server =
        GameServer.start(
            DataFolder.take(folder),
            Endpoint.at(RunningServer.address(0, false)),
            "a key that is long enough",
            Mechanisms.builtIn());
    client = WhereaboutsClient.connect(server.localUrl());
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  /**
   * Each "right" or "wrong" in the script stands for such an answer to every question of a quiz.
   */
  private TerminalPlayer.Ending play(String keys, String... script) throws InterruptedException {
    String code =
        client
            .host("a key that is long enough")
            .create("{experiment: online, group_size: 2, bots_per_group: 1, seed: 1, " + keys + "}")
            .getProgress()
            .getCode();
    player =
        client.joinWith(
            JoinRequest.newBuilder().setCode(code).setSubject(true).setOutsideId("a").build());
    return new GameLoop(player, new Script(new ArrayDeque<>(List.of(script)))).run("");
  }

  @Test
  void aSubjectGoesFromConsentToPaymentAndEveryBadAnswerIsAskedAgain() throws Exception {
    TerminalPlayer.Ending ending =
        play(
            """
            consent: "Read **this** & [that](https://example.org/a).\\n\\n- one\\n- two",
            rounds: 2, guess: yes, belief: honesty, feedback: own,
            price_lists: [{type: risk}, {type: ambiguity, prize: 1}],
            payment: {currency: GBP, show_up: 2, per_point: 0.01, belief_prize: 1},
            survey: [{id: fair, question: "Fair?", options: ["Yes", "No"], required: yes},
              {id: age, type: number, question: Age, min: 18}, {id: more, type: text, question: More}]
            """,
            "maybe",
            "yes",
            "wrong",
            "right",
            "0 90",
            "50",
            "50",
            "41 49",
            "101",
            "45,5",
            "80",
            "45",
            "45",
            "0",
            "AAB",
            "aaaa bbbbbb",
            "red",
            "blue",
            "A".repeat(11),
            "z",
            "no",
            "17",
            "30",
            "");

    assertThat(ending).as("%s", shown).isEqualTo(TerminalPlayer.Ending.FINISHED);
    assertThat(shown.toString().replaceAll("\\s+", " "))
        .containsSubsequence(
            "Read this & that (https://example.org/a). - one - two",
            "If you complete the study: 2.00 GBP and your points.",
            "Type yes or no.",
            "Instructions",
            "Example:",
            "Attempts left: 3.",
            "You missed this one:",
            "Attempts left: 2.",
            "Round 1 of 2",
            "at most 10 wide",
            "Type a number from 0 to 100.",
            "[41, 49] is stored",
            "the median vote.",
            "Choices: list 1 of 2",
            "Type blue or yellow.",
            "Type one of the answers",
            "Type a number from 18.",
            "For your estimate in round",
            "Your payment: " + player.view().getSubject().getReceipt().getTotal() + " GBP",
            "Your completion code: W")
        .doesNotContain("equispaced-median", "nobody reported");
    Map<String, String> files = new HashMap<>();
    client
        .host("a key that is long enough")
        .export(
            player.view().getProgress().getCode(),
            piece ->
                files.merge(piece.getFileName(), piece.getData().toStringUtf8(), String::concat));
    assertThat(files.get("survey.csv")).contains("p1,1,No,30,");
    assertThat(files.get("rounds.csv")).contains(",45.5,");
    assertThat(files.get("beliefs.csv")).contains(",80,");
  }

  @Test
  void somebodyWhoDeclinesIsAskedNothingMore() throws Exception {
    assertThat(play("rounds: 1", "no")).isEqualTo(TerminalPlayer.Ending.FINISHED);
    assertThat(shown.toString()).contains("You declined").doesNotContain("Instructions");
  }

  private final class Script implements Screen {
    private final Deque<String> lines;

    Script(Deque<String> lines) {
      this.lines = lines;
    }

    @Override
    public Optional<String> readLine() {
      if (!List.of("right", "wrong").contains(String.valueOf(lines.peek()))) {
        return Optional.ofNullable(lines.poll());
      }
      int off = lines.pop().equals("right") ? 0 : 1;
      for (QuizQuestion question : Lists.reverse(quiz())) {
        int count = question.getChoicesCount();
        int choice = (QuizAnswers.choice(question, Mechanisms.builtIn()) + off) % count;
        lines.push(
            off == 0
                ? TerminalText.exact(question.getChoices(choice))
                : TypedAnswer.mark(choice, count));
      }
      return readLine();
    }

    private List<QuizQuestion> quiz() {
      try {
        return player.view().getSubject().getQuizList();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public boolean isLive() {
      return false;
    }

    @Override
    public Page page() {
      return new Page(79);
    }

    @Override
    public void show(Page page) {
      page.lines().forEach(line -> shown.append(line).append('\n'));
    }

    @Override
    public void prompt(String text) {}

    @Override
    public void discardTyping() {}

    @Override
    public void close() {}
  }
}
