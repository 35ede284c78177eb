package io.whereabouts.cli.model;

import java.time.Duration;
import java.util.Optional;

/** How one call to an endpoint went. No text in it holds the key. */
sealed interface Reply {
  /**
   * The model's answer.
   *
   * @param model what the endpoint calls the model, which may be more exact than what was asked for
   * @param finish why it stopped writing
   */
  record Answer(String text, String model, String finish, long promptTokens, long answerTokens)
      implements Reply {}

  /**
   * No answer.
   *
   * @param passes whether the same call may do better later
   * @param pause how long the endpoint asks to be left alone
   */
  record Failure(Fault.Kind kind, String why, boolean passes, Optional<Duration> pause)
      implements Reply {
    static Failure passing(String why) {
      return new Failure(Fault.Kind.ENDPOINT, why, true, Optional.empty());
    }

    static Failure lasting(Fault.Kind kind, String why) {
      return new Failure(kind, why, false, Optional.empty());
    }
  }
}
