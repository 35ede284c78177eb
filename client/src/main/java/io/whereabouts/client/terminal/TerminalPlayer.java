package io.whereabouts.client.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.client.PlayerClient;
import java.io.PrintWriter;

/** Lets a person, or a script of one line per question, play a seat. */
public final class TerminalPlayer {
  /** How play came to an end. */
  public enum Ending {
    /** The session is over. */
    FINISHED,
    /** The host removed the player. */
    REMOVED,
    /** The person left, the script ran out, or homework closed. The seat is still theirs. */
    LEFT
  }

  private TerminalPlayer() {}

  /**
   * Plays in this process's terminal, or on standard input and output if there is none.
   *
   * @param rejoinCommand shown as the way to get the seat back; empty to show none
   */
  public static Ending play(PlayerClient player, String rejoinCommand) throws InterruptedException {
    PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    try (Screen screen = LiveScreen.open().orElseGet(() -> new PipedScreen(System.in, out))) {
      return new GameLoop(player, screen).run(rejoinCommand);
    }
  }
}
