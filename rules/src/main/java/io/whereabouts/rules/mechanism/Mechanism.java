package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A rule that places the facility. A mechanism is deterministic and keeps no state, so any thread
 * may call it. A lottery takes its chance from {@link Setting#draw} alone. Reports given to it are
 * on the street and no wider than delta.
 */
public interface Mechanism {
  /** The most draws that a lottery can have. */
  int MAX_DRAWS = 1_000;

  /** The name used in files and flags: lower-case words joined by hyphens. */
  String name();

  /** What it does, in a sentence or two that a player can follow. */
  String summary();

  /** The numbers that can be set for it. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Throws {@link IllegalArgumentException}, saying what is allowed, if a parameter is unfit. */
  default void check(Setting setting) {}

  /** What is claimed for it under this setting. */
  default Claims claims(Setting setting) {
    return Claims.NONE;
  }

  /** The same for a group of this size, for which a bound can be tighter. */
  default Claims claims(Setting setting, int players) {
    return claims(setting);
  }

  /**
   * How many equally likely draws it has, whatever the setting's own draw. More than 1 makes it a
   * lottery.
   */
  default int draws(Setting setting) {
    return 1;
  }

  /** The facility for one or more reports. */
  Exact place(Setting setting, List<Interval> reports);

  /**
   * Where each player could have moved the facility. There may be no reports at all. By default it
   * is {@link Influence#searched}, which places about 150 facilities for each player.
   */
  default Influence influence(Setting setting, List<Interval> reports) {
    return Influence.searched(this, setting, reports);
  }

  /**
   * Where the facility would have gone under other reports. There may be no reports at all. By
   * default it places the facility afresh each time, so a mechanism for large groups should do
   * better.
   */
  default Substitution substitution(Setting setting, List<Interval> reports) {
    return (report, instead) -> {
      List<Interval> changed = new ArrayList<>(reports);
      if (report == Influence.SILENT) {
        changed.add(instead);
      } else {
        changed.set(report, instead);
      }
      return place(setting, Collections.unmodifiableList(changed));
    };
  }

  /** How it works by votes, if it does, so that screens can show its working. */
  default Optional<Voting> voting(Setting setting) {
    return Optional.empty();
  }
}
