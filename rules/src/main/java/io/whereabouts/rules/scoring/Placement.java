package io.whereabouts.rules.scoring;

import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Reach;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.mechanism.Substitution;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One group's facility, with each player's scores worked out only when they are asked for. It is
 * for one thread at a time.
 */
public final class Placement {
  private final Mechanism mechanism;
  private final Setting setting;
  final List<Play> plays;
  private final List<Interval> reports;
  private final int[] reportOf;
  private final Exact facility;
  private @Nullable Influence influence;
  private @Nullable Substitution substitution;

  /**
   * Runs the mechanism as {@link Scoring#score} does, with the same refusals. The plays must not
   * change afterwards.
   */
  public Placement(Mechanism mechanism, Setting setting, List<Play> plays) {
    if (plays.isEmpty() || plays.size() > Scoring.MAX_PLAYERS) {
      throw new IllegalArgumentException(
          "A group has from 1 to " + Scoring.MAX_PLAYERS + " players.");
    }
    if (setting.draw() > 1 && setting.draw() > mechanism.draws(setting)) {
      throw new IllegalArgumentException(mechanism.name() + " has no draw " + setting.draw() + ".");
    }
    this.mechanism = mechanism;
    this.setting = setting;
    this.plays = plays;
    reportOf = new int[plays.size()];
    List<Interval> made = new ArrayList<>(plays.size());
    int player = 0;
    for (Play play : plays) {
      check(setting.street(), play);
      reportOf[player++] = play.report() == null ? Influence.SILENT : made.size();
      if (play.report() != null) {
        made.add(play.report());
      }
    }
    reports = Collections.unmodifiableList(made);
    facility = made.isEmpty() ? setting.street().middle() : mechanism.place(setting, reports);
  }

  /** Where the facility goes. */
  public Exact facility() {
    return facility;
  }

  /** The scores of the player at this index of the plays. */
  public PlayerScore scoreOf(int player) {
    return Scoring.player(plays.get(player), facility, reachOf(player));
  }

  /** The player's par, given their {@link Par#report honest report}. */
  public Par parOf(int player, Interval honest, Payoff payoff) {
    return alternatives(player, payoff).par(honest, facility);
  }

  /** A report that would have given the player their least loss: the honest one, if it does. */
  public Interval bestReportOf(int player, Interval honest, Payoff payoff) {
    return alternatives(player, payoff).bestReport(honest, setting.street().end());
  }

  private Alternatives alternatives(int player, Payoff payoff) {
    return new Alternatives(
        plays.get(player),
        payoff,
        reachOf(player),
        instead -> {
          if (substitution == null) {
            substitution = mechanism.substitution(setting, reports);
          }
          return substitution.facility(reportOf[player], instead);
        });
  }

  private Reach reachOf(int player) {
    if (influence == null) {
      influence = mechanism.influence(setting, reports);
    }
    return influence.of(reportOf[player]);
  }

  private static void check(Street street, Play play) {
    Optional<String> fault = street.faultOf(play.known());
    if (fault.isEmpty() && play.report() != null) {
      fault = street.faultOf(play.report());
    }
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    if (!play.known().contains(play.location())) {
      throw new IllegalArgumentException(
          "The location " + play.location() + " is outside its interval " + play.known() + ".");
    }
  }
}
