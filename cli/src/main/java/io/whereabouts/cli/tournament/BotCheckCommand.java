package io.whereabouts.cli.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Plugins;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.ListenOptions;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.Shell;
import io.whereabouts.tournament.match.EntrantCheck;
import io.whereabouts.tournament.service.TournamentServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Play an entry through edge cases, and say what would cost it points.",
      "It exits 1 if anything would."
    },
    footer = "  whereabouts bot check \"python3 bot.py\"")
final class BotCheckCommand extends Subcommand {
  private static final int LOG_LINES = 15;

  @Parameters(
      paramLabel = "ENTRY",
      description =
          "The command that starts the bot, or its jar, or a built-in strategy. Without one, it"
              + " waits for a bot to connect.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--seconds", paramLabel = "S", description = "The time for a report. Default: 5")
  private int seconds = 5;

  @Mixin private ListenOptions listen = new ListenOptions();

  private int lost;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (seconds < 1 || seconds > Limits.SECONDS) {
      throw new BadInputException("--seconds is " + seconds + ". Use 1 to " + Limits.SECONDS + ".");
    }
    Entrant entrant = entrant();
    try (EntrantCheck entrantCheck =
        new EntrantCheck(entrant, seconds, words.isEmpty() ? 600 : 30, mechanisms())) {
      if (entrant instanceof Entrant.Program) {
        serve(entrantCheck);
      } else {
        run(entrantCheck);
      }
    }
    return lost == 0 ? 0 : Failures.FAILED;
  }

  private Entrant entrant() {
    if (words.size() == 1 && isJar(words.get(0))) {
      return new Entrant.Jar("entry", Plugins.strategy(Path.of(words.get(0))));
    }
    if (words.size() == 1 && Strategies.builtIn().names().contains(words.get(0))) {
      return new Entrant.Jar(
          "entry", Strategies.builtIn().find(words.get(0)).orElseThrow()::create);
    }
    return new Entrant.Program(
        "entry", words.size() == 1 ? words.get(0) : Shell.ofThisMachine().join(words), Path.of(""));
  }

  /** True of "my bot/bot.jar", and not of the command "java -jar bot.jar". */
  private static boolean isJar(String entry) {
    return entry.endsWith(".jar") && (entry.matches("\\S+") || new File(entry).isFile());
  }

  private void serve(EntrantCheck entrantCheck) throws IOException, InterruptedException {
    Path logs = Files.createTempDirectory("whereabouts-check");
    Path log = logs.resolve("entry.log");
    try (TournamentServer server =
        new TournamentServer(listen.endpoint(words.isEmpty()), entrantCheck.registry(), null)) {
      RunningServer.onStop(entrantCheck::close);
      entrantCheck
          .registry()
          .remoteTokens()
          .values()
          .forEach(
              token ->
                  out()
                      .println(
                          "Start your bot with the address "
                              + server.localUrl()
                              + " and the token "
                              + token));
      if (entrantCheck.registry().gather(server.localUrl(), logs).isEmpty()) {
        run(entrantCheck);
      } else {
        lost++;
        out()
            .println(
                "It did not connect, so it would lose every round. A command finds the address in"
                    + " WHEREABOUTS_SERVER and its token in WHEREABOUTS_TOKEN.");
      }
    } finally {
      if (lost > 0 && Files.exists(log) && Files.size(log) > 0) {
        showEnd(log);
      }
      Files.deleteIfExists(log);
      Files.delete(logs);
    }
  }

  private void run(EntrantCheck entrantCheck) throws IOException, InterruptedException {
    entrantCheck.run(
        finding -> {
          lost += finding.lost();
          out()
              .println(
                  finding.lost() == 0
                      ? "ok    " + finding.name()
                      : "LOST  "
                          + finding.name()
                          + ": "
                          + finding.lost()
                          + " of "
                          + finding.rounds()
                          + " rounds");
          if (!finding.note().isEmpty()) {
            out().println("      " + TerminalText.safe(finding.note()));
          }
        });
    out()
        .println(
            lost == 0
                ? "Nothing here would cost it points."
                : TerminalText.count(lost, "round")
                    + " would each cost it the greatest possible loss.");
  }

  private void showEnd(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - 4096));
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      out().println("\nThe last that it printed:");
      lines.stream()
          .skip(Math.max(0, lines.size() - LOG_LINES))
          .forEach(line -> out().println("  " + TerminalText.safe(line)));
    }
  }
}
