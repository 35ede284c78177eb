package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.cli.Installation;
import io.whereabouts.cli.Installation.Server;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.QuizQuestion;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The main paths of a host, a player and a subject. scripts/test-platforms runs it. */
@Timeout(600)
class OtherBrowsers {
  @TempDir Path folder;
  private Installation jar;
  private Server server;
  private WhereaboutsClient client;
  private HostClient host;

  @BeforeEach
  void serve() throws Exception {
    jar = new Installation(folder);
    server = jar.serve();
    client = WhereaboutsClient.connect(server.url());
    host = client.host(jar.hostKey());
  }

  @AfterEach
  void stop() {
    client.close();
    jar.close();
  }

  @Test
  void inFirefox() throws Exception {
    takeMainPaths("firefox", () -> new Firefox(jar, folder));
  }

  @Test
  void inWebKit() throws Exception {
    takeMainPaths("webkit", () -> new WebKit(jar, folder));
  }

  private void takeMainPaths(String name, Callable<WebDriver> launch) throws Exception {
    try (WebDriver hosts = launch.call();
        WebDriver halls = launch.call();
        WebDriver players = launch.call()) {
      DrivenWindow console = new DrivenWindow(hosts, name + "-console", 1280, 800);
      DrivenWindow projector = new DrivenWindow(halls, name + "-projector", 1280, 720);
      DrivenWindow phone = new DrivenWindow(players, name + "-phone", 320, 640);
      runAClass(console, projector, phone);
      takePartInAStudy(console, phone);
    }
  }

  private void runAClass(DrivenWindow console, DrivenWindow projector, DrivenWindow phone)
      throws Exception {
    console.open(server.run().await("Host console: +(\\S+)\\s"));
    console.sees("New session");
    console.check("home");
    console.press("Open the lobby: Quick game");
    String link = console.valueOf("Link for players");
    String code = link.substring(link.length() - 6);
    projector.open(console.valueOf("Open the projector"));
    phone.open(link);
    phone.type("Nickname", "Zoë");
    phone.check("join");
    phone.press("Join");
    console.press("Add bots");
    projector.sees("5 here");
    projector.check("lobby");
    assertThat(projector.run("return document.documentElement.scrollHeight - innerHeight").asInt())
        .as("the projector scrolls by")
        .isNotPositive();
    console.sees("Zoë");
    console.check("lobby");
    console.press("Start the game");

    report(phone, 1, "41", "49");
    phone.sees("The result of round 1");
    Progress reveal = host.view(code).getProgress();
    assertThat(viewOf(phone, code).getLastResult().getOwn().getMember().getReport())
        .isEqualTo(Interval.newBuilder().setLow(41).setHigh(49).build());
    phone.sees("The facility goes to");
    phone.check("result");
    projector.sees("The facility goes to");
    projector.check("reveal");
    host.advance(reveal);

    phone.open(link);
    phone.sees("Round 2 of");
    phone.type("From", "20");
    phone.type("To", "30");
    phone.drag("[role=slider]", 60);
    assertThat(Double.parseDouble(phone.valueOf("From"))).isGreaterThan(50);
    phone.check("turn");
    console.check("round");
    phone.press("Send");
    phone.sees("The result of round 2");
    host.end(code);
    phone.sees("The game is over");
    phone.check("final");
    projector.sees("Final standings");
    projector.check("final");
    assertThat(download(console, "rounds.csv")).contains(code, ",human,");
    console.check("final");
  }

  /** The text that a button saves, caught on its way to the disk. */
  private static String download(DrivenWindow console, String button) throws Exception {
    console.run(
        """
        HTMLAnchorElement.prototype.click = () => {};
        URL.createObjectURL = (file) => { file.text().then((text) => (window.saved = text)); return ""; };
        """);
    console.press(button);
    return console.await("window.saved").asText();
  }

  private void takePartInAStudy(DrivenWindow console, DrivenWindow phone) throws Exception {
    String code =
        host.create(
                Files.readString(Path.of("../examples/online/study.yaml"))
                    .replace("seats: 240", "seats: 3")
                    .replace("rounds: 6", "rounds: 1")
                    .replaceAll("(seconds_per_\\w+): \\d+", "$1: none"))
            .getProgress()
            .getCode();
    phone.open(server.url() + "/join/" + code + "?PROLIFIC_PID=ada&STUDY_ID=s1&SESSION_ID=x");
    phone.press("Begin");
    phone.press("I agree to take part");
    phone.check("consent");
    phone.press("Continue");
    phone.sees("A town is to build one school");
    phone.check("instructions");
    phone.press("I have read");
    phone.sees("Answer them all correctly");
    List<QuizQuestion> quiz = viewOf(phone, code).getSubject().getQuizList();
    for (int question = 0; question < quiz.size(); question++) {
      int right = QuizAnswers.choice(quiz.get(question), Mechanisms.builtIn());
      phone.click("label:nth-child(%d) > [name=q%d]".formatted(right + 1, question));
    }
    phone.check("quiz");
    phone.press("Check my answers");
    phone.sees("Keep this page open");
    jar.start("bots", code, "--count", "2", "--server", server.url());

    for (int round = 1; round <= 2; round++) {
      phone.type("Where do you think the school will go?", "50");
      report(phone, round, "41", "49");
      phone.sees("Your regret was");
      phone.check("study-result");
      phone.click(".dock button");
    }
    phone.press("Not sure");
    phone.type("Is there anything", "No.");
    phone.check("survey");
    phone.press("Continue");
    phone.sees(host.view(code).getCompletionCodesOrThrow("completed"));
    phone.check("payment");
    console.open(server.url() + "/host#session=" + code);
    console.sees("completed");
    console.check("study");
  }

  private static void report(DrivenWindow phone, int round, String low, String high)
      throws Exception {
    phone.sees("Round " + round + " of");
    phone.type("From", low);
    phone.type("To", high);
    phone.press("Send");
  }

  /** What the server holds for the seat that this browser has kept. */
  private PlayerView viewOf(DrivenWindow phone, String code) throws Exception {
    String token =
        phone
            .await(
                "Object.entries(localStorage).find(([key]) => key.includes(arguments[0]))?.[1]",
                "/seat/" + code)
            .asText();
    return client.resume(token).view();
  }
}
