package io.whereabouts.cli.tournament;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.Plugins;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.operator.ListenOptions;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.server.GameServer;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.NobodyConnectedException;
import io.whereabouts.tournament.file.Seeds;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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

  @Option(
      names = "--practice",
      description =
          "Do not start. Until Ctrl-C, let each remote entrant play practice matches whenever it"
              + " connects, and see their replays.")
  private boolean practice;

  @Option(
      names = "--force",
      description =
          "Accept a guessable seed with remote entrants. If play began in an earlier run, also"
              + " finish it with nobody connected.")
  private boolean force;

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
    ModelEntrants models = new ModelEntrants(file, path, out);
    List<Entrant> entrants =
        file.entrants().stream().map(listed -> entrant(listed, models)).toList();
    boolean hasPrograms = file.entrants().stream().anyMatch(TournamentFile.Listed::isProgram);
    try {
      boolean begun = MatchLog.hasBegunIn(out);
      if (practice) {
        checkPractice(file, begun);
      }
      if (match == null && !begun) {
        checkSeed(file);
      }
      // The port is tried first, so that a failed start leaves no folder behind.
      if (match == null && (serve || listen.isGiven() || (hasPrograms && Files.notExists(out)))) {
        GameServer.tryListening(listen.endpoint(serve || file.hasRemoteEntrants()));
      }
      try (Tournament tournament = new Tournament(file, entrants, code(file), out)) {
        if (force && begun) {
          tournament.registry().playOnAlone();
        }
        if (match == null && !practice && !tournament.isOver()) {
          models.check(line -> err().println(TerminalText.safe(line)));
        }
        return run(tournament, hasPrograms && !tournament.isOver());
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }

  private int run(Tournament tournament, boolean programs)
      throws IOException, InterruptedException {
    if (match != null) {
      tournament.replay(named(match)).write(bytesOut());
      return 0;
    }
    out().println("The seed's SHA-256 is " + tournament.seedHash());
    TournamentHost host = new TournamentHost(tournament, out, listen, out(), err());
    try {
      if (practice) {
        host.practise();
      } else if (programs || serve || listen.isGiven()) {
        host.playServed(threads, programs, serve);
      } else {
        host.play(threads);
      }
      return 0;
    } catch (NobodyConnectedException e) {
      err().println(e.getMessage() + " " + TerminalText.safe(adviceWhenStopped(tournament)));
      return 1;
    }
  }

  private String adviceWhenStopped(Tournament tournament) {
    if (tournament.matchLog.hasBegun()) {
      return "Play has stopped, and nothing is decided. Run the same command again to go on, or add"
          + " --force to finish without them.";
    }
    return "Nothing was played, and the seed is still secret. "
        + (tournament.fixtures.file.hasRemoteEntrants()
            ? "Run the same command again when the entrants are ready: their tokens stay the same."
            : "What they printed is in " + out.resolve("logs") + ".");
  }

  private void checkPractice(TournamentFile file, boolean begun) {
    if (match != null) {
      throw new BadInputException("--match is for a finished tournament. Leave out --practice.");
    }
    if (!file.hasRemoteEntrants()) {
      throw new BadInputException(
          "--practice is for remote entrants, and "
              + path
              + " has none. Add one as {name: team-a, remote: true}.");
    }
    if (begun) {
      throw new BadInputException(
          "The tournament in "
              + out
              + " has begun, so the time for practice is over. Leave out --practice, or give"
              + " another folder with --out.");
    }
  }

  private void checkSeed(TournamentFile file) {
    if (!force
        && file.hasRemoteEntrants()
        && !file.seed().isEmpty()
        && Seeds.isGuessable(file.seed())) {
      throw new BadInputException(
          path
              + ": a remote entrant could guess this seed from its hash, and then work out every"
              + " deal. Remove the key seed, and a secret one is drawn. Or use "
              + Seeds.LEAST_LENGTH
              + " or more random characters, or for a rehearsal add --force.");
    }
  }

  private Entrant entrant(TournamentFile.Listed listed, ModelEntrants models) {
    return switch (listed.kind()) {
      case BUILT_IN -> new Entrant.BuiltIn(listed.name());
      case JAR ->
          new Entrant.Jar(listed.name(), Plugins.strategy(path.resolveSibling(listed.source())));
      case COMMAND, REMOTE ->
          new Entrant.Program(
              listed.name(), listed.source(), path.resolveSibling(""), models.keyVariables());
      case MODEL -> models.entrant(listed);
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
