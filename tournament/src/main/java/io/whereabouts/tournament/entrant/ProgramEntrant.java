package io.whereabouts.tournament.entrant;

import static java.util.Objects.requireNonNull;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.StandaloneRound;
import io.whereabouts.rules.scoring.Play;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An entrant that is a separate program. Holds its seat and, if it is local, its process, and
 * decides when to stop waiting for it.
 */
public final class ProgramEntrant {
  /** How long matches go on waiting for a remote program that has lost its connection. */
  private static final Duration ABSENCE = Duration.ofMinutes(1);

  /** How long a program that is well may take between two calls, or to connect again. */
  static final Duration RECONNECTING = Duration.ofSeconds(5);

  private static final int STRIKES = 3;

  public final Entrant.Program entrant;
  final String token;
  public final RemoteSeat remoteSeat;
  private volatile @Nullable LocalCommand command;

  /** How many matches in a row it has left unfinished. */
  private int strikes;

  ProgramEntrant(Entrant.Program entrant, String token, RemoteSeat remoteSeat) {
    this.entrant = entrant;
    this.token = token;
    this.remoteSeat = remoteSeat;
  }

  boolean isRemote() {
    return entrant.command().isEmpty();
  }

  void launch(String server, Path logs) throws IOException {
    if (!isRemote()) {
      LocalCommand local =
          new LocalCommand(
              entrant,
              server,
              token,
              Files.createDirectories(logs).resolve(entrant.name() + ".log"),
              remoteSeat::wake);
      command = local;
      local.start();
    }
  }

  /** Starts a local program again if it has ended or hung, and says whether it did. */
  boolean revive() throws IOException {
    LocalCommand local = command;
    if (local == null || !(isDead() || (strikes > 0 && remoteSeat.hasGreeted()))) {
      return false;
    }
    local.kill();
    remoteSeat.cut();
    local.start();
    return true;
  }

  boolean isDead() {
    return exitStatus().isPresent();
  }

  /** Whether it has connected. A remote one that tried its token earlier and left has not. */
  boolean isPresent() {
    return isRemote() ? remoteSeat.wasSeenWithin(RECONNECTING) : remoteSeat.hasGreeted();
  }

  /** Whether waiting for it to connect is still of use. */
  boolean isAwaited() {
    return !isPresent() && !isDead();
  }

  /** Whether it fails so steadily that matches outside the standings go on without it. */
  public boolean isStruckOut() {
    return strikes >= STRIKES;
  }

  void retire() {
    LocalCommand local = command;
    if (local != null) {
      local.retire();
    }
  }

  /** Its bot for one match, in a seat from 0. Once that has hung or died it is asked no more. */
  public UntrustedPlayer bot(BlockRules book, int matchStart, int seat) {
    return new UntrustedPlayer() {
      private @Nullable Answer out =
          isDead() || !remoteSeat.wasSeenWithin(ABSENCE) ? silence(book) : null;
      private boolean asked;

      @Override
      public void ask(Situation situation) {
        asked = out == null;
        if (asked) {
          remoteSeat.ask(book, matchStart, seat + 1, situation);
        }
      }

      @Override
      Answer answer(Situation situation) throws InterruptedException {
        Optional<Answer> given =
            asked ? remoteSeat.await(ProgramEntrant.this::isDead) : Optional.empty();
        if (given.isEmpty() && out == null) {
          out = silence(book);
        }
        if (situation.round() == book.block().getRounds()) {
          strikes = out == null ? 0 : strikes + 1;
        }
        return given.orElseGet(() -> requireNonNull(out));
      }

      @Override
      public void reveal(int round, List<Play> plays, int draw) {
        if (asked) {
          remoteSeat.reveal(
              new StandaloneRound(book, matchStart + round - 1, plays, draw).resultOf(seat + 1),
              out != null || round == book.block().getRounds());
        }
      }
    };
  }

  private Answer silence(BlockRules book) {
    OptionalInt status = exitStatus();
    if (status.isPresent()) {
      return Answer.of(
          Answer.Fault.CRASH, "Its process ended with status " + status.getAsInt() + ".");
    }
    if (!remoteSeat.hasGreeted()) {
      return Answer.of(Answer.Fault.TIMEOUT, "It did not connect.");
    }
    return isRemote() && !remoteSeat.isConnected()
        ? Answer.of(Answer.Fault.CRASH, "It lost its connection and did not come back.")
        : Answer.late(book.block().getRoundMillis());
  }

  private OptionalInt exitStatus() {
    LocalCommand local = command;
    return local == null ? OptionalInt.empty() : local.exitStatus();
  }
}
