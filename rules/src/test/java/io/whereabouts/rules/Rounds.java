package io.whereabouts.rules;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.Map;

/** Short ways to write a round in a test. */
final class Rounds {
  private Rounds() {}

  static Mechanism mechanism(String name) {
    return Mechanisms.builtIn().find(name).orElseThrow();
  }

  static Setting setting(String length, String delta) {
    return Setting.of(Street.of(length, delta));
  }

  static Setting setting(String length, String delta, String spacing) {
    return new Setting(
        Street.of(length, delta),
        spacing.isEmpty() ? Map.of() : Map.of("spacing", Exact.of(spacing)));
  }

  /** An honest player who turns out to be at their low end. */
  static Play honest(String low, String high) {
    Interval known = Interval.of(low, high);
    return new Play(known, known.low(), known);
  }
}
