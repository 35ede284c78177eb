package io.whereabouts.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.server.store.PrivateFiles;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.OutputFolder;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.NobodyConnectedException;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.file.Field;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.match.MatchLog;
import io.whereabouts.tournament.match.MatchReplay;
import io.whereabouts.tournament.match.MatchRunner;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.standings.Standings;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a tournament and keeps its results in a folder. If no entrant times out, the results are
 * the same on any number of threads.
 */
public final class Tournament implements Closeable {
  private final Path folder;
  public final MatchLog matchLog;
  public final MatchSchedule fixtures;
  private final ProgramRegistry registry;
  private volatile boolean underWay;

  /**
   * Begins a tournament, or takes up the same one where the folder has it.
   *
   * @param code stands for the entrants' own code, so that a change to it is not taken for the same
   *     tournament
   */
  public Tournament(TournamentFile file, List<Entrant> entrants, String code, Path folder)
      throws IOException {
    this.folder = folder;
    StringBuilder rules =
        new StringBuilder()
            .append(
                List.of(
                    Scoring.RULES_VERSION,
                    file.seed(),
                    file.matches(),
                    entrants.stream().map(Entrant::name).toList(),
                    code));
    file.games().forEach(game -> rules.append(hash(game.block().toByteArray())));
    if (file.field().kind() != Field.Kind.BUILT_IN_ENTRANTS) {
      rules.append(List.of(file.field().kind(), file.field().strategies()));
    }
    matchLog = new MatchLog(folder, hash(rules.toString().getBytes(UTF_8)), file.seed());
    fixtures = new MatchSchedule(file, entrants, matchLog.header.getSeed());
    registry =
        new ProgramRegistry(
            file,
            entrants,
            matchLog.header.getSecret(),
            matchLog.roundsUsed(file.games().get(0).block().getRounds()));
  }

  /** SHA-256, in hexadecimal. */
  public static String hash(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }

  /** What can be published before play, to show afterwards that the seed was not changed. */
  public String seedHash() {
    return hash(matchLog.header.getSeed().getBytes(UTF_8));
  }

  /** Whether every match has been played. */
  public boolean isOver() {
    return matchLog.hasAllBelow(fixtures.count());
  }

  /** Throws {@link NobodyConnectedException} if ranked matches are left and nobody is there. */
  public void requireSomebody() {
    if (!matchLog.hasAllBelow(fixtures.rankedCount())) {
      registry.requireSomebody();
    }
  }

  /**
   * Plays what is left, telling the listener from any thread how much is done, and of how much.
   *
   * @throws NobodyConnectedException if ranked matches are left and nobody is there to play them
   */
  public void play(int threads, BiConsumer<Integer, Integer> progress)
      throws IOException, InterruptedException {
    requireSomebody();
    underWay = true;
    MatchRunner runner = new MatchRunner(fixtures, matchLog, registry);
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> worker =
        () -> {
          try {
            for (int number = next.getAndIncrement();
                number < fixtures.count();
                number = next.getAndIncrement()) {
              if (!matchLog.has(number)) {
                runner.play(number);
                progress.accept(Math.min(matchLog.size(), fixtures.count()), fixtures.count());
              }
            }
            return true;
          } finally {
            // After a failure the other workers stop too.
            next.set(fixtures.count());
          }
        };
    // A program has one seat, and plays in nearly every fixture.
    int workers = fixtures.programs.isEmpty() ? threads : 1;
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(workers, worker))) {
        done.get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Writes standings.csv, report.html and seed.txt, once it is over. Returns the standings. */
  public List<Standings.Row> publish() throws IOException {
    matchLog.flush();
    List<Standings> games =
        IntStream.range(0, fixtures.file.games().size())
            .parallel()
            .mapToObj(game -> Standings.under(fixtures, matchLog, game))
            .toList();
    Optional<Standings> overall = Standings.overall(fixtures, matchLog);
    List<Standings.Row> rows =
        Stream.concat(games.stream(), overall.stream())
            .flatMap(game -> game.rows.stream())
            .toList();
    try (OutputFolder out = new OutputFolder(folder)) {
      CsvTable.write(Standings.COLUMNS, rows, out.file("standings.csv"));
      out.file("report.html")
          .write(TournamentReport.of(fixtures, matchLog, games, overall).bytes());
      out.file("seed.txt").write(matchLog.header.getSeed().getBytes(UTF_8));
      out.publish();
    }
    return rows;
  }

  /** Plays one match again, once the tournament is over. */
  public MatchReplay replay(GetMatchRequest match) throws IOException, InterruptedException {
    if (!isOver()) {
      throw new Refusal(
          Refusal.Reason.WRONG_TIME,
          "The tournament is not over. Its matches can be seen once it is.");
    }
    return MatchReplay.of(fixtures, matchLog, match);
  }

  /** Its programs. */
  public ProgramRegistry registry() {
    return registry;
  }

  /** Writes the remote entrants' tokens to a file, and returns its path. */
  public Path writeTokens() throws IOException {
    Path path = Files.write(folder.resolve("tokens.csv"), new byte[0]);
    PrivateFiles.keepPrivate(path);
    try (OutputStream out = Files.newOutputStream(path)) {
      CsvTable.write(
          List.<Column<Map.Entry<String, String>>>of(
              Column.text("entrant", "", Map.Entry::getKey),
              Column.text("token", "", Map.Entry::getValue)),
          List.copyOf(registry.remoteTokens().entrySet()),
          out);
    }
    return path;
  }

  public boolean isUnderWay() {
    return underWay;
  }

  @Override
  public void close() throws IOException {
    registry.close();
    matchLog.close();
  }
}
