package io.whereabouts.tournament.entrant;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tournament.file.TournamentFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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

  private final Map<String, ProgramEntrant> byName =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private final TournamentFile file;
  private final boolean allArePrograms;
  private final long connectMillis;
  private volatile boolean impatient;
  private volatile boolean playsOnAlone;
  private boolean deserted = true;

  /** The tokens follow from the secret. The rounds up to {@code lastRound} are used. */
  public ProgramRegistry(
      TournamentFile file, List<Entrant> entrants, String secret, int lastRound) {
    this.file = file;
    allArePrograms = entrants.stream().allMatch(Entrant.Program.class::isInstance);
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
    return entrantOf(token).remoteSeat;
  }

  /** Gives a remote entrant a seat in which nothing has happened yet, with the same token. */
  public ProgramEntrant reseat(ProgramEntrant before) {
    String name = before.entrant.name();
    ProgramEntrant fresh =
        new ProgramEntrant(
            before.entrant,
            before.token,
            new RemoteSeat(file.title(), name, file.games().get(0), 0));
    byName.put(name, fresh);
    return fresh;
  }

  /** The entrant that a token proves. */
  public ProgramEntrant entrantOf(String token) {
    return byName.values().stream()
        .filter(programEntrant -> Tokens.same(programEntrant.token, token))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.BAD_SECRET,
                    "This is a tournament, and that is no entrant's token. Ask the organiser for"
                        + " yours, and send it in place of a code."));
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
        .filter(programEntrant -> !programEntrant.isPresent())
        .map(programEntrant -> programEntrant.entrant.name())
        .toList();
  }

  /**
   * Refuses to start a tournament that would rank only the absent. A command that fails beside
   * other entrants, or a single remote entrant that is missing beside commands, just comes last.
   */
  public void requireSomebody() {
    long remote = remote().count();
    boolean nobody =
        remote > 1
            ? remote().noneMatch(ProgramEntrant::isPresent)
            : (remote == 1 || allArePrograms)
                && byName.values().stream().noneMatch(ProgramEntrant::isPresent);
    if (nobody && !playsOnAlone) {
      throw new NobodyConnectedException(
          remote == 0 ? "None of the commands has connected." : "No remote entrant is connected.");
    }
  }

  /** Whether several remote entrants have played and all have gone, as when the network fails. */
  public boolean isDeserted() {
    return !playsOnAlone
        && remote().filter(programEntrant -> programEntrant.remoteSeat.hasGreeted()).count() > 1
        && remote().noneMatch(programEntrant -> programEntrant.remoteSeat.isConnected());
  }

  /** If it is deserted, waits for the entrants to come back, and refuses to go on if none does. */
  public void awaitReturn() throws InterruptedException {
    if (!isDeserted()) {
      return;
    }
    long grace = ProgramEntrant.RECONNECTING.toMillis();
    waitWhile(Math.max(connectMillis, grace), this::isDeserted);
    if (isDeserted()) {
      throw new NobodyConnectedException("Every remote entrant has lost its connection.");
    }
    // The first to come back shows that the network has, so the rest are about to.
    waitWhile(
        grace,
        () ->
            remote()
                .map(programEntrant -> programEntrant.remoteSeat)
                .anyMatch(seat -> seat.hasGreeted() && !seat.isConnected()));
  }

  /** Lets play go on although nobody is connected. */
  public void playOnAlone() {
    playsOnAlone = true;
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
    // Unranked matches wait once for a network that has failed, and then go on.
    if (!deserted) {
      waitWhile(connectMillis, this::isDeserted);
    }
    deserted = isDeserted();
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
