package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.SubjectPage.answerQuiz;
import static io.whereabouts.cli.browser.SubjectPage.begin;
import static io.whereabouts.cli.browser.SubjectPage.consent;
import static io.whereabouts.cli.browser.Tab.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.FilePayload;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.whereabouts.cli.Csv;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two example studies, with fewer seats and rounds. */
class ExperimentIT extends Classroom {
  private ManagedChannel channel;
  private PlayerServiceGrpc.PlayerServiceBlockingStub anyone;

  @BeforeEach
  void connect() {
    channel =
        ManagedChannelBuilder.forAddress("127.0.0.1", URI.create(server.url()).getPort())
            .usePlaintext()
            .build();
    anyone = PlayerServiceGrpc.newBlockingStub(channel).withWaitForReady();
  }

  @AfterEach
  void disconnect() {
    channel.shutdownNow();
  }

  @Test
  void aLabStudyRunsFromCardsToPayment(@TempDir Path folder) throws Exception {
    String file =
        Files.readString(Path.of("../examples/lab/study.yaml"))
            .replace("seats: 48", "seats: 6\nquiz_attempts: 1\ndropout_after: 1\nseed: 2")
            .replaceAll("(?m)^(study|ask_id|price_list).*|.*equispaced-median, practice.*", "")
            .replace("rounds: 8", "rounds: 1")
            .replace("rounds: 4", "rounds: 1")
            .replace("seconds_per_round: 60", "seconds_per_round: none")
            .replace("seconds_per_reveal: 20", "seconds_per_reveal: none");
    Tab console = console(device(1280, 720));
    console.press("File");
    console
        .page
        .locator("[type=file]")
        .setInputFiles(
            new FilePayload[] {
              new FilePayload("study.yaml", "text/plain", file.getBytes(UTF_8)),
              example("consent.md"),
              example("roster.csv")
            });
    console.sees("equally filled only at a multiple of 24");
    console.press("Open the lobby");
    console.link("Links and cards to print").click();
    String code = console.page.url().replaceAll(".*=", "");
    Map<String, String> links =
        Stream.of("A1", "A2", "A3", "A4", "B1", "B2", "B3", "B4", "B5")
            .collect(
                Collectors.toMap(
                    label -> label,
                    label -> console.field("The link of " + label).getAttribute("href")));
    console.picture("console-cards");
    console.link("Back to the session").click();

    BrowserContext lab = device(1024, 768);
    consent(begin(lab.newPage(), links.get("A2")), false).sees("You are not taking part");
    Phone failer = consent(begin(lab.newPage(), links.get("A3")), true);
    failer.press("I have read");
    answerQuiz(failer, false);
    failer.sees("You cannot go on to the rounds");
    Phone subject = begin(lab.newPage(), links.get("A1"));
    subject.sees("You are paid 5.00 EUR for coming");
    subject.picture("subject-consent");
    consent(subject, true).sees("Rounds drawn: 1");
    subject.picture("subject-instructions");
    subject.press("I have read");
    answerQuiz(subject, true);
    subject.sees("The rounds begin when everyone is ready");
    expect(console.row("A1")).containsText("lobby");
    List<ScriptedSubject> others =
        new ArrayList<>(
            Stream.of("B1", "B2", "B3", "B4", "B5")
                .map(
                    label ->
                        ScriptedSubject.ready(
                            anyone,
                            anyone
                                .enterRoom(
                                    EnterRoomRequest.newBuilder()
                                        .setRoom("lab")
                                        .setLabel(label)
                                        .setKey(links.get(label).replaceAll(".*key=", ""))
                                        .setTakeSeat(true)
                                        .build())
                                .getToken()))
                .toList());
    begin(lab.newPage(), links.get("A4")).sees("This session is full");

    subject.sees("Practice: not paid");
    others.remove(4);
    for (int round = 1; round <= 3; round++) {
      subject.reportHonestly(round);
      for (ScriptedSubject other : others) {
        other.report(round);
      }
      if (round == 1) {
        expect(console.row("A1")).containsText("reported");
        console.picture("console-monitor");
        console.isAccessible();
        console.press("Move on group 1");
        console.picture("console-cut-short");
        console.press("Close the round");
        expect(console.row("B5")).containsText("dropped out");
      }
      subject.sees("Your regret was");
      subject.picture("subject-reveal");
      for (ScriptedSubject other : others) {
        other.ready(round);
      }
      subject.goOn();
    }
    subject.field("How old are you? (optional)").fill("30,5");
    subject.field("7").check();
    subject.field("How did you choose your reports? (optional)").fill("=1+1");
    subject.picture("subject-survey");
    subject.isAccessible();
    subject.press("Continue");
    subject.sees("Please stay seated until you are called, as A1");
    subject.picture("subject-paid");
    String paid = subject.page.locator(".total td").innerText();
    restart();
    subject.page.reload();
    expect(subject.page.locator(".total td")).hasText(paid);

    host.end(code);
    console
        .page
        .waitForDownload(() -> console.press("Everything"))
        .saveAs(folder.resolve("all.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("all.zip"))) {
      assertThat(Csv.rows(zip.getPath("payments.csv")))
          .hasSize(9)
          .extracting(row -> row.get("label") + " " + row.get("outcome") + " €" + row.get("total"))
          .contains(
              "A1 completed " + paid,
              "A2 declined €0.00",
              "A3 failed_quiz €5.00",
              "A4 session_full €5.00",
              "B5 dropped_out €5.00");
      List<String> answers = new ArrayList<>();
      Table.open(
              Files.copy(zip.getPath("data.xlsx"), folder.resolve("data.xlsx")),
              "data.xlsx",
              List.of(List.of("age", "how")))
          .forEach(row -> answers.add(row.text("age") + row.text("how")));
      assertThat(answers).contains("30.5=1+1");
    }
  }

  @Test
  void anOnlineStudyRunsFromProlificAndBack(@TempDir Path folder) throws Exception {
    String code =
        create(
            Files.readString(Path.of("../examples/online/study.yaml"))
                .replace("seats: 240", "seats: 3")
                .replace("rounds: 6", "rounds: 2")
                .replace("seconds_per_round: 45", "seconds_per_round: none")
                .replace("seconds_per_reveal: 15", "seconds_per_reveal: none"));
    UnaryOperator<String> link =
        id -> url("/join/" + code + "?PROLIFIC_PID=" + id + "&STUDY_ID=s1&SESSION_ID=x" + id);
    BrowserContext homes = device(360, 700);
    consent(begin(homes.newPage(), link.apply("no")), false)
        .sees(host.view(code).getCompletionCodesOrThrow("declined"));
    Phone failer = consent(begin(homes.newPage(), link.apply("wrong")), true);
    failer.press("I have read");
    answerQuiz(failer, false);
    failer.sees("The questions again, with new numbers");
    failer.picture("subject-quiz");
    failer.isAccessible();
    answerQuiz(failer, false);
    failer.sees("£0.50");
    Phone subject = begin(homes.newPage(), link.apply("ada"));
    subject.sees("Your Prolific ID is kept only to pay you");
    subject.sees("For completing the study you get £1.80");
    expect(subject.page.locator(".fees tr"))
        .containsText(
            new String[] {
              "rules£0.50",
              "in time£1.20",
              "for you£1.80",
              "in a row£0.50",
              "out£1.80",
              "£1.80 and your points"
            });
    subject.picture("subject-fees");
    subject.isAccessible();
    consent(subject, true);
    subject.sees("A town is to build one school");
    subject.seesNo("facility");
    subject.isAccessible();
    begin(device(360, 700).newPage(), link.apply("ada")).sees("This ID already has a seat");
    subject.press("I have read");
    answerQuiz(subject, true);
    subject.sees("Keep this page open");
    subject.picture("subject-lobby");
    List<ScriptedSubject> others =
        Stream.of("bo", "cy")
            .map(
                id ->
                    ScriptedSubject.ready(
                        anyone,
                        anyone
                            .join(
                                JoinRequest.newBuilder()
                                    .setCode(code)
                                    .setSubject(true)
                                    .setOutsideId(id)
                                    .setStudyId("s1")
                                    .build())
                            .getToken()))
            .toList();
    others.forEach(ScriptedSubject::view);
    begin(homes.newPage(), link.apply("late")).sees("This session is full");

    for (int round = 1; round <= 3; round++) {
      subject.sees("Round " + round + " of 3");
      subject.field("Where do you think the school will go?").fill("50");
      if (round == 3) {
        subject.sees("of which bots: 1");
        subject.picture("subject-turn");
        restart();
      }
      subject.reportHonestly(round);
      others.get(0).report(round);
      if (round < 3) {
        subject.sees("Your report is stored");
        host.advance(host.view(code).getMatchingGroups(0).getProgress());
      }
      subject.sees("The dot is where you really were");
      expect(subject.page.locator(".picture .location")).hasCount(1);
      subject.picture("subject-reveal-reports");
      others.get(0).ready(round);
      if (round == 1) {
        others.get(1).ready(round);
      }
      subject.goOn();
    }
    subject.field("Not sure").check();
    subject.press("Continue");
    expect(subject.link("Return to Prolific"))
        .hasAttribute(
            "href",
            "https://app.prolific.com/submissions/complete?cc="
                + host.view(code).getCompletionCodesOrThrow("completed"));
    subject.picture("subject-done");
    subject.isAccessible();
    console(device(1280, 720), code).picture("console-online");

    jar.start("export", code, "--out", folder.toString()).result();
    assertThat(Files.readString(folder.resolve("prolific-bonuses.csv")))
        .contains("wrong,0.50\n", "cy,0.50\n")
        .doesNotContain("late", "no,");
    Process pandas =
        new ProcessBuilder("../.venv/bin/python", "../examples/analyse.py", folder.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(pandas.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("(mean|median) +1\\.0 ")
        .contains(
            "Paid in all: "
                + Csv.rows(folder.resolve("payments.csv")).stream()
                    .map(row -> new BigDecimal(row.get("total")))
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @Test
  void screensComeInTheSessionsLanguageOrElseTheBrowsers() throws Exception {
    Phone german = phone();
    german.page.navigate(
        url(
            "/join/"
                + create(
                    "{experiment: lab, language: de, length: 1, reports: point, advice: yes,"
                        + " points: par, payment: {currency: EUR, show_up: 5, per_point: 0.01}}")));
    german.press("Beginnen");
    german.field("Ich willige in die Teilnahme ein").check();
    german.press("Weiter");
    List.of(
            "Rasterpunkte im Abstand von 0,05",
            "5,00",
            "wahrheitsgemäß",
            "Die Wahrheit bringt also immer 100")
        .forEach(german::sees);
    german.picture("subject-german");

    Phone spanish =
        new Phone(
            device(new Browser.NewContextOptions().setLocale("es-MX").setViewportSize(320, 568))
                .newPage());
    spanish.page.navigate(
        url("/join/" + create("{seats: 1, reports: point, seconds_per_reveal: none}")));
    spanish.press("Unirse");
    spanish.field("Lugar").fill("41.5");
    spanish.picture("phone-spanish-turn");
    spanish.press("Enviar 41,5");
    spanish.sees("Su arrepentimiento fue");
    spanish.picture("phone-spanish");
    spanish.isAccessible();
  }

  private void restart() throws Exception {
    server.run().kill();
    server = jar.serveAgain(server);
    channel.enterIdle();
  }

  private static FilePayload example(String name) throws IOException {
    return new FilePayload(
        name, "text/plain", Files.readAllBytes(Path.of("../examples/lab", name)));
  }
}
