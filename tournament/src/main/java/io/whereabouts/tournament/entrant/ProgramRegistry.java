package io.whereabouts.tournament.entrant;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tournament.file.TournamentFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The entrants of a tournament that are separate programs, by name and by token. One thread plays
 * them, and any thread may look them up.
 */
public final class ProgramRegistry implements AutoCloseable {
  private static final long RESTART_MILLIS = 30_000;
  private static final long FAREWELL_MILLIS = 3_000;
  private static final long LOOK_EVERY_MILLIS = 10;

  private final Map<String, ProgramEntrant> byName = new LinkedHashMap<>();
  private final long connectMillis;
  private volatile boolean impatient;
  private boolean deserted = true;

  /** The tokens follow from the secret. The rounds up to {@code lastRound} are used. */
  public ProgramRegistry(
      TournamentFile file, List<Entrant> entrants, String secret, int lastRound) {
    connectMillis = file.connectMillis();
    for (Entrant entrant : entrants) {
      if (entrant instanceof Entrant.Program program) {
        Dice dice = new Dice(secret, "token/" + program.name(), 0, 0);
        byName.put(
            program.name(),
            new ProgramEntrant(
                program,
                HexFormat.of().toHexDigits(dice.next()) + HexFormat.of().toHexDigits(dice.next()),
                new RemoteSeat(file.title(), program.name(), file.games().get(0), lastRound)));
      }
    }
  }

  /** The seat that a token proves. */
  public RemoteSeat deskOf(String token) {
    return byName.values().stream()
        .filter(programEntrant -> Tokens.same(programEntrant.token, token))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.BAD_SECRET,
                    "This is a tournament, and that is no entrant's token. Ask the organiser for"
                        + " yours, and send it in place of a code."))
        .remoteSeat;
  }

  /** The token of each remote entrant, by name. */
  public Map<String, String> remoteTokens() {
    Map<String, String> tokens = new LinkedHashMap<>();
    remote()
        .forEach(programEntrant -> tokens.put(programEntrant.entrant.name(), programEntrant.token));
    return tokens;
  }

  /**
   * Starts the local commands, and waits for every program to connect. Returns the names of those
   * that have not.
   */
  public List<String> gather(String server, Path logs) throws IOException, InterruptedException {
    for (ProgramEntrant programEntrant : byName.values()) {
      programEntrant.launch(server, logs);
    }
    waitWhile(
        connectMillis,
        () -> !impatient && byName.values().stream().anyMatch(ProgramEntrant::isAwaited));
    return byName.values().stream()
        .filter(programEntrant -> !programEntrant.remoteSeat.hasGreeted())
        .map(programEntrant -> programEntrant.entrant.name())
        .toList();
  }

  /** Makes {@link #gather} wait no longer. */
  public void startNow() {
    impatient = true;
  }

  /** Sends every view again. Programs take ten seconds of silence for a dead connection. */
  public void pulse() {
    byName.values().forEach(programEntrant -> programEntrant.remoteSeat.repeat());
  }

  /** Tells every program that it is over, and gives them a moment to hear it. */
  public void finish() throws InterruptedException {
    byName.values().forEach(programEntrant -> programEntrant.remoteSeat.finish());
    waitWhile(
        FAREWELL_MILLIS,
        () ->
            byName.values().stream()
                .anyMatch(
                    programEntrant ->
                        programEntrant.remoteSeat.hasGreeted() && !programEntrant.isDead()));
    close();
  }

  /** Ends the local commands. */
  @Override
  public void close() {
    byName.values().forEach(ProgramEntrant::retire);
  }

  public ProgramEntrant of(Entrant.Program entrant) {
    return requireNonNull(byName.get(entrant.name()));
  }

  /** Gives these programs the best start to their next match. */
  public void prepare(List<ProgramEntrant> playing) throws IOException, InterruptedException {
    List<ProgramEntrant> revived = new ArrayList<>();
    for (ProgramEntrant programEntrant : playing) {
      if (programEntrant.revive()) {
        revived.add(programEntrant);
      }
    }
    waitWhile(RESTART_MILLIS, () -> revived.stream().anyMatch(ProgramEntrant::isAwaited));
    // When several go at once, it is the organiser's network that failed.
    BooleanSupplier allGone =
        () -> remote().noneMatch(programEntrant -> programEntrant.remoteSeat.isConnected());
    if (!deserted
        && remote().filter(programEntrant -> programEntrant.remoteSeat.hasGreeted()).count() > 1
        && allGone.getAsBoolean()) {
      waitWhile(connectMillis, allGone);
    }
    deserted = allGone.getAsBoolean();
  }

  private Stream<ProgramEntrant> remote() {
    return byName.values().stream().filter(ProgramEntrant::isRemote);
  }

  public static void waitWhile(long mostMillis, BooleanSupplier condition)
      throws InterruptedException {
    long start = System.nanoTime();
    while (condition.getAsBoolean()
        && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < mostMillis) {
      Thread.sleep(LOOK_EVERY_MILLIS);
    }
  }
}
