package io.whereabouts.cli.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.Plugins;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.ListenOptions;
import io.whereabouts.cli.operator.RunningServer;
import io.whereabouts.cli.terminal.Desktop;
import io.whereabouts.cli.terminal.ProgressBar;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.server.GameServer;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.report.Markup;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.service.StandingsPublisher;
import io.whereabouts.tournament.service.TournamentServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tournament",
    description = {
      "Rank strategies and programs against each other, and write standings.csv and a report.",
      "Run it again with the same folder to go on after an interruption. Commands and jars in the"
          + " file are run as trusted code."
    },
    footer = "  whereabouts tournament examples/tournament.yaml --out results")
final class TournamentCommand extends Subcommand {
  private static final int MAX_THREADS = 256;

  @Parameters(paramLabel = "FILE", description = "The tournament file, in YAML.")
  private Path path = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for its progress and results.")
  private Path out = Path.of("");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many matches to play at once, if no entrant is a program. Default: one for each"
              + " core.")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--serve",
      description =
          "Serve the standings page, and keep it open after the end, with replays, until Ctrl-C.")
  private boolean serve;

  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private ListenOptions listen = new ListenOptions();

  @Option(
      names = "--match",
      paramLabel = "M:E:N[:O]",
      description =
          "Print match N of entrant E under mechanism M of a finished tournament, as a table for"
              + " \"score\". With O, it is their head-to-head match.")
  private @Nullable String match;

  @Override
  public Integer call() throws InterruptedException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads is " + threads + ". Use 1 to " + MAX_THREADS + ".");
    }
    TournamentFile file =
        TournamentFile.read(
            Text.read(
                path,
                encoding.charset(),
                note -> err().println("Warning: " + TerminalText.safe(note))),
            mechanisms());
    SessionFiles.judge(path, file.problems(), file.warnings(), err());
    List<Entrant> entrants = file.entrants().stream().map(this::entrant).toList();
    boolean hasPrograms = file.entrants().stream().anyMatch(TournamentFile.Listed::isProgram);
    // The port is tried first, so that a failed start leaves no folder behind.
    if (match == null && (serve || listen.isGiven() || (hasPrograms && Files.notExists(out)))) {
      GameServer.tryListening(
          listen.endpoint(
              serve
                  || file.entrants().stream()
                      .anyMatch(listed -> listed.kind() == TournamentFile.Kind.REMOTE)));
    }
    try (Tournament tournament = new Tournament(file, entrants, code(file), out)) {
      if (match != null) {
        tournament.replay(named(match)).write(bytesOut());
        return 0;
      }
      out().println("The seed's SHA-256 is " + tournament.seedHash());
      boolean programs = !tournament.isOver() && hasPrograms;
      if (programs || serve || listen.isGiven()) {
        host(tournament, programs);
      } else {
        play(tournament);
      }
      return 0;
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }

  private void host(Tournament tournament, boolean programs)
      throws IOException, InterruptedException {
    ProgramRegistry registry = tournament.registry();
    boolean remote = programs && !registry.remoteTokens().isEmpty();
    try (TournamentServer server =
        new TournamentServer(
            listen.endpoint(remote || serve), registry, new StandingsPublisher(tournament))) {
      RunningServer.onStop(registry::close);
      out()
          .println(
              "Standings: "
                  + server.localUrl()
                  + (listen.lan ? "" : " (this machine only; --lan lets others in)"));
      server
          .addresses()
          .forEach(
              address ->
                  out()
                      .println(
                          TerminalText.safe(
                              "      and: "
                                  + address.getUrl()
                                  + " ("
                                  + address.getNetwork()
                                  + ")")));
      if (remote) {
        out()
            .println(
                TerminalText.safe(
                    "Give each remote entrant the address, and their own token from "
                        + tournament.writeTokens()
                        + "."));
        out()
            .println("Play starts when all have connected. Press Enter to start without the rest.");
        onEnter(registry::startNow);
      }
      if (programs) {
        registry
            .gather(server.localUrl(), out.resolve("logs"))
            .forEach(
                name ->
                    err()
                        .println(
                            "Warning: "
                                + name
                                + " has not connected, and loses every round until it does."
                                + (registry.remoteTokens().containsKey(name)
                                    ? ""
                                    : TerminalText.safe(
                                        " See "
                                            + out.resolve("logs").resolve(name + ".log")
                                            + "."))));
      }
      play(tournament);
      registry.finish();
      if (serve) {
        out().println("The page stays open, with replays, until Ctrl-C.");
        RunningServer.untilStopped();
      }
    }
  }

  private void play(Tournament tournament) throws IOException, InterruptedException {
    tournament.play(threads, new ProgressBar(err())::show);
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
    table.print(out());
    out().println(TerminalText.safe("The standings, the report and the seed are in " + out + "."));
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

  private Entrant entrant(TournamentFile.Listed listed) {
    return switch (listed.kind()) {
      case BUILT_IN -> new Entrant.BuiltIn(listed.name());
      case JAR ->
          new Entrant.Jar(listed.name(), Plugins.strategy(path.resolveSibling(listed.source())));
      case COMMAND, REMOTE ->
          new Entrant.Program(listed.name(), listed.source(), path.resolveSibling(""));
    };
  }

  private String code(TournamentFile file) throws IOException {
    StringBuilder hashes = new StringBuilder();
    for (TournamentFile.Listed listed : file.entrants()) {
      hashes
          .append(
              listed.kind() == TournamentFile.Kind.JAR
                  ? Tournament.hash(Files.readAllBytes(path.resolveSibling(listed.source())))
                  : listed.isProgram() ? "program" : "")
          .append(',');
    }
    return hashes.toString();
  }

  private static GetMatchRequest named(String which) {
    Matcher parts = Pattern.compile("([^:]+):([^:]+):(\\d{1,9})(?::([^:]+))?").matcher(which);
    if (!parts.matches()) {
      throw new BadInputException(
          "Write --match as mechanism:entrant:number, such as midpoint-mean:hedge:1.");
    }
    return GetMatchRequest.newBuilder()
        .setMechanism(parts.group(1))
        .setEntrant(parts.group(2))
        .setMatch(Integer.parseInt(parts.group(3)))
        .setOpponent(Objects.requireNonNullElse(parts.group(4), ""))
        .build();
  }
}
