package io.whereabouts.cli.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.operator.ListenOptions;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.cli.terminal.Desktop;
import io.whereabouts.cli.terminal.ProgressBar;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.practice.Practice;
import io.whereabouts.tournament.service.StandingsPublisher;
import io.whereabouts.tournament.service.TournamentServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;

/** Plays or serves an open tournament, and tells the organiser what is happening. */
final class TournamentHost {
  private final Tournament tournament;
  private final ProgramRegistry registry;
  private final Path folder;
  private final ListenOptions listen;
  private final PrintWriter out;
  private final PrintWriter err;

  TournamentHost(
      Tournament tournament, Path folder, ListenOptions listen, PrintWriter out, PrintWriter err) {
    this.tournament = tournament;
    registry = tournament.registry();
    this.folder = folder;
    this.listen = listen;
    this.out = out;
    this.err = err;
  }

  /** Serves practice matches until the process is stopped. */
  void practise() throws IOException, InterruptedException {
    try (Practice practice = new Practice(tournament);
        TournamentServer server =
            new TournamentServer(
                listen.endpoint(true), registry, new StandingsPublisher(tournament, practice))) {
      printAddresses("Practice:  ", server);
      printTokens();
      out.println("Open for practice until Ctrl-C. On the day, run this again without --practice.");
      RunningServer.untilStopped();
    }
  }

  /** Plays with a server, for programs to connect to or for the page. */
  void playServed(int threads, boolean programs, boolean stayOpen)
      throws IOException, InterruptedException {
    boolean remote = programs && !registry.remoteTokens().isEmpty();
    try (TournamentServer server =
        new TournamentServer(
            listen.endpoint(remote || stayOpen), registry, new StandingsPublisher(tournament))) {
      RunningServer.onStop(registry::close);
      printAddresses("Standings: ", server);
      if (remote) {
        printTokens();
        out.println("Play starts when all have connected. Press Enter to start without the rest.");
        onEnter(registry::startNow);
      }
      if (programs) {
        List<String> absent = registry.gather(server.localUrl(), folder.resolve("logs"));
        tournament.requireSomebody();
        absent.forEach(this::warnOfAbsence);
      }
      play(threads);
      registry.finish();
      if (stayOpen) {
        out.println("The page stays open, with replays, until Ctrl-C.");
        RunningServer.untilStopped();
      }
    }
  }

  /** Plays what is left, and prints the standings. */
  void play(int threads) throws IOException, InterruptedException {
    tournament.play(threads, new ProgressBar(err)::show);
    TextTable table =
        new TextTable(
            "mechanism", "rank", "could be", "entrant", "mean loss", "95% interval", "faults");
    tournament
        .publish()
        .forEach(
            row ->
                table.add(
                    row.mechanism(),
                    row.rank(),
                    row.best() + "-" + row.worst(),
                    row.entrant(),
                    Markup.brief(row.loss().value()),
                    Markup.brief(row.loss().low()) + " to " + Markup.brief(row.loss().high()),
                    row.timeouts() + row.crashes() + row.invalid()));
    table.print(out);
    out.println(TerminalText.safe("The standings, the report and the seed are in " + folder + "."));
  }

  private static void onEnter(Runnable action) {
    if (Desktop.hasTerminal()) {
      Thread reader =
          new Thread(
              () -> {
                if (new Scanner(System.in, UTF_8).hasNextLine()) {
                  action.run();
                }
              },
              "whereabouts-enter");
      reader.setDaemon(true);
      reader.start();
    }
  }

  private void printAddresses(String label, TournamentServer server) {
    out.println(
        label
            + server.localUrl()
            + (listen.lan ? "" : " (this machine only; --lan lets others in)"));
    server
        .addresses()
        .forEach(
            address ->
                out.println(
                    TerminalText.safe(
                        "      and: " + address.getUrl() + " (" + address.getNetwork() + ")")));
  }

  private void printTokens() throws IOException {
    out.println(
        TerminalText.safe(
            "Give each remote entrant the address, and their own token from "
                + tournament.writeTokens()
                + "."));
  }

  private void warnOfAbsence(String name) {
    err.println(
        "Warning: "
            + name
            + " has not connected, and loses every round until it does."
            + (registry.remoteTokens().containsKey(name)
                ? ""
                : TerminalText.safe(
                    " See " + folder.resolve("logs").resolve(name + ".log") + ".")));
  }
}
