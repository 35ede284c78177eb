package io.whereabouts.server.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.server.live.Codes;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.plan.TournamentFile;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A tournament in its folder. With entrants that keep to time, its results are the same on any
 * number of threads.
 */
public final class Tournament implements Closeable {
  private record Line(int round, String player, Play play) {}

  private final Path folder;
  private final Ledger ledger;
  private final Fixtures fixtures;

  /** A thread that hangs is left behind, and does not keep the process alive. */
  private final ExecutorService guests =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "whereabouts-entrant");
            thread.setDaemon(true);
            return thread;
          });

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
    ledger =
        new Ledger(
            folder,
            hash(rules.toString().getBytes(UTF_8)),
            file.seed().isEmpty() ? Codes.secret() : file.seed());
    fixtures = new Fixtures(file, entrants, ledger.seed, guests);
  }

  /** SHA-256, in hexadecimal. */
  public static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** What can be published before play, to show afterwards that the seed was not changed. */
  public String seedHash() {
    return hash(ledger.seed.getBytes(UTF_8));
  }

  /** Whether every match has been played. */
  public boolean isOver() {
    return ledger.size() == fixtures.count();
  }

  /** Plays what is left, telling the listener from any thread how much is done, and of how much. */
  public void play(int threads, BiConsumer<Integer, Integer> progress)
      throws IOException, InterruptedException {
    AtomicInteger next = new AtomicInteger();
    Callable<Boolean> worker =
        () -> {
          try {
            for (int number = next.getAndIncrement();
                number < fixtures.count();
                number = next.getAndIncrement()) {
              if (!ledger.has(number)) {
                ledger.add(number, fixtures.play(fixtures.numbered(number)));
                progress.accept(ledger.size(), fixtures.count());
              }
            }
            return true;
          } finally {
            // After a failure the other workers stop too.
            next.set(fixtures.count());
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, worker))) {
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
    List<Standings> games =
        IntStream.range(0, fixtures.file.games().size())
            .parallel()
            .mapToObj(game -> new Standings(fixtures, ledger, game))
            .toList();
    List<Standings.Row> rows = games.stream().flatMap(game -> game.rows.stream()).toList();
    try (OutputFolder out = new OutputFolder(folder)) {
      CsvTable.write(Standings.COLUMNS, rows, out.file("standings.csv"));
      out.file("report.html").write(TournamentReport.of(fixtures, games, ledger.seed).bytes());
      out.file("seed.txt").write(ledger.seed.getBytes(UTF_8));
      out.publish();
    }
    return rows;
  }

  /**
   * Plays one match of the standings again, from 0, and writes it as a table that can be scored.
   */
  public void export(int game, int entrant, int match, OutputStream out)
      throws IOException, InterruptedException {
    Fixtures.Fixture fixture = new Fixtures.Fixture(game, Fixtures.FIELD, match);
    Rulebook book = fixtures.file.games().get(game);
    List<Entrant> seats = fixtures.lineUp(fixture, entrant);
    List<Line> lines = new ArrayList<>();
    fixtures.replay(
        fixture,
        entrant,
        plays ->
            IntStream.range(0, plays.size())
                .forEach(
                    seat ->
                        lines.add(
                            new Line(
                                lines.size() / plays.size() + 1,
                                seat == fixtures.seatIn(fixture)
                                    ? "entrant"
                                    : "p" + (seat + 1) + " " + seats.get(seat).name(),
                                plays.get(seat)))));
    List<Column<Line>> columns =
        new ArrayList<>(
            List.of(
                number("round", Line::round),
                Column.text("player", "", Line::player),
                Column.text("mechanism", "", line -> book.block().getMechanism()),
                number("length", line -> book.setting().street().length()),
                number("delta", line -> book.setting().street().delta())));
    new TreeMap<>(book.setting().parameters())
        .forEach((name, value) -> columns.add(number(name, line -> value)));
    columns.addAll(
        List.of(
            number("known_low", line -> line.play.known().low()),
            number("known_high", line -> line.play.known().high()),
            number(
                "report_low", line -> line.play.report() == null ? "" : line.play.report().low()),
            number(
                "report_high", line -> line.play.report() == null ? "" : line.play.report().high()),
            number("location", line -> line.play.location())));
    CsvTable.write(columns, lines, out);
  }

  @Override
  public void close() throws IOException {
    guests.shutdownNow();
    ledger.close();
  }

  private static Column<Line> number(String name, Function<Line, Object> value) {
    return Column.number(name, "", line -> value.apply(line).toString());
  }
}
