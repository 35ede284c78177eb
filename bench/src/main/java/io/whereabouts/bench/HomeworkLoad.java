package io.whereabouts.bench;

import com.google.protobuf.MessageLite;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * The last hour before homework closes, played much faster: 100 students begin each second, and
 * each does all of examples/homework.yaml.
 */
final class HomeworkLoad {
  private static final String TABLE = "Homework";
  private static final long THINKING_NANOS = 250_000_000;

  private final Reactor reactor;
  private final String code;

  /** From when a report or a "ready" was due to be sent, to the view of the next phase. */
  private final Delays waits = new Delays();

  private int finished;

  private HomeworkLoad(Reactor reactor, String code) {
    this.reactor = reactor;
    this.code = code;
  }

  static void run(Run run) throws IOException, InterruptedException {
    try (Child server = run.serve(run.scratch());
        WhereaboutsClient client = WhereaboutsClient.connect("127.0.0.1:" + server.port)) {
      HostClient host = client.host(Child.HOST_KEY);
      // The first warms the server, as the days before the last hour do.
      play(server, host, run.sized(1_000));
      for (int students : run.sizes(2_000)) {
        double cpu = server.cpuSeconds();
        Delays waits = play(server, host, students);
        String column = Results.count(students, "students");
        run.results()
            .add(
                TABLE,
                "CPU for each student, ms",
                column,
                1e3 * (server.cpuSeconds() - cpu) / students);
        run.results().add(TABLE, "Wait for the next screen: p50, ms", column, waits.millis(50));
        run.results().add(TABLE, "p99, ms", column, waits.millis(99));
      }
    }
  }

  private static Delays play(Child server, HostClient host, int students)
      throws IOException, InterruptedException {
    String code =
        host.create(Files.readString(Path.of("examples/homework.yaml"))).getProgress().getCode();
    try (Reactor reactor = new Reactor(server.port)) {
      HomeworkLoad load = new HomeworkLoad(reactor, code);
      new Setup(students, Setup.Shape.ONE, false)
          .connect(
              reactor,
              Duration.ofMillis(10L * students),
              (number, caller, done) -> load.new Student(caller).join(number, done));
      reactor.runUntil(() -> load.finished == students);
      host.end(code);
      return load.waits;
    }
  }

  private final class Student {
    private final Caller caller;
    private String token = "";
    private Phase phase = Phase.PHASE_LOBBY;
    private long due;

    Student(Caller caller) {
      this.caller = caller;
    }

    void join(int number, Runnable joined) {
      caller.call(
          "Join",
          "",
          JoinRequest.newBuilder()
              .setCode(code)
              .setName("Student " + number)
              .setStudentId("s" + number)
              .build(),
          answer -> {
            token = Caller.parsed(JoinResponse.parser(), answer).getToken();
            caller.call(
                "Watch",
                token,
                WatchRequest.getDefaultInstance(),
                message -> see(Caller.parsed(WatchResponse.parser(), message).getView()));
            joined.run();
          });
    }

    private void see(PlayerView view) {
      if (view.getProgress().getPhase() == phase) {
        return;
      }
      if (phase != Phase.PHASE_LOBBY) {
        waits.add(due);
      }
      phase = view.getProgress().getPhase();
      int round = view.getProgress().getRound();
      due = System.nanoTime() + THINKING_NANOS;
      switch (phase) {
        case PHASE_REPORT ->
            send(
                "Submit",
                SubmitRequest.newBuilder()
                    .setRound(round)
                    .setReport(view.getTurn().getKnown())
                    .build());
        case PHASE_REVEAL -> send("Ready", ReadyRequest.newBuilder().setRound(round).build());
        default -> finished++;
      }
    }

    private void send(String method, MessageLite request) {
      reactor.at(due, () -> caller.call(method, token, request, answer -> {}));
    }
  }
}
