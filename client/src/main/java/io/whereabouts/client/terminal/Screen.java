package io.whereabouts.client.terminal;

import java.util.Optional;

/** Where the game is shown and typed: a terminal, or a pair of pipes. */
interface Screen extends AutoCloseable {
  /**
   * Whether a person types here as things happen. Otherwise lines are a script, one per question.
   */
  boolean isLive();

  /** An empty page that fits. */
  Page page();

  void show(Page page);

  /** Replaces the line that says what is awaited. */
  void prompt(String text);

  /** Drops a half-typed line, so that it is not taken for an answer to the next question. */
  void discardTyping();

  /** Waits for a line; empty at the end of input or when the person leaves. */
  Optional<String> readLine();

  @Override
  void close();
}
