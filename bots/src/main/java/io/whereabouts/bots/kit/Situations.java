package io.whereabouts.bots.kit;

import io.whereabouts.bots.strategy.PastRound;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Histogram;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a strategy's view from a player's, so that a bot knows just what a person would. */
public final class Situations {
  private Situations() {}

  /**
   * The situation of a player who is to report.
   *
   * @param history the player's results, oldest first. An entry is read only when the strategy asks
   *     for it. The list may grow afterwards but must not otherwise change.
   * @param seed for this one decision
   * @param mechanisms where the names of mechanisms are looked up
   * @throws IllegalArgumentException if the view has no turn
   */
  public static Situation of(
      PlayerView view, List<RoundResult> history, long seed, Mechanisms mechanisms) {
    if (!view.hasTurn()) {
      throw new IllegalArgumentException(
          "The player is not dealt into a round. Wait for a view that has a turn.");
    }
    Rules rules = view.getRules();
    int before = Math.max(0, view.getProgress().getMatchStart() - 1);
    Situation.Builder situation =
        Situation.builder(setting(rules), Wire.fromProto(view.getTurn().getKnown()))
            .round(view.getProgress().getRound() - before)
            .payoff(payoff(rules))
            .step(Wire.exact(rules.getStep()))
            .groupSize(view.getTurn().getGroupSize())
            .othersKnown(view.getTurn().getOthersKnownList().stream().map(Wire::fromProto).toList())
            .history(
                new LazyList<>(
                    history.size(), index -> past(history.get(index), before, mechanisms)))
            .seed(seed);
    find(rules, mechanisms).ifPresent(situation::mechanism);
    if (rules.hasDrift()) {
      situation.drift(Wire.exact(rules.getDrift()));
    }
    return situation.build();
  }

  /** A built-in mechanism does not stand in for a plugin of its name. */
  static Optional<Mechanism> find(Rules rules, Mechanisms mechanisms) {
    return mechanisms
        .find(rules.getMechanism())
        .filter(found -> !(rules.getPlugin() && Mechanisms.canBeReplaced(found)));
  }

  static Setting setting(Rules rules) {
    Map<String, Exact> parameters = new HashMap<>();
    rules.getParametersMap().forEach((name, value) -> parameters.put(name, Wire.exact(value)));
    return new Setting(
        new Street(Wire.exact(rules.getLength()), Wire.exact(rules.getDelta())), parameters);
  }

  private static Payoff payoff(Rules rules) {
    return switch (rules.getPayoff()) {
      case PAYOFF_COST -> Payoff.COST;
      case PAYOFF_MAX_REGRET -> Payoff.MAX_REGRET;
      default -> Payoff.REGRET;
    };
  }

  private static PastRound past(RoundResult result, int before, Mechanisms mechanisms) {
    Setting setting =
        setting(result.getRules()).withDraw(Math.max(1, result.getGroup().getDraw().getNumber()));
    SeatResult seat = result.getOwn();
    MemberResult member = seat.getMember();
    Play own =
        new Play(
            Wire.fromProto(seat.getKnown()),
            Location.nearest(member.getLocation()),
            member.hasReport() ? Wire.fromProto(member.getReport()) : null);
    PlayerScore score =
        new PlayerScore(
            Wire.exact(seat.getCost()),
            Wire.exact(seat.getRegret()),
            Wire.exact(seat.getMaxRegret()),
            Wire.exact(seat.getBestFacility()));
    GroupResult group = result.getGroup();
    PastRound.Builder past =
        PastRound.builder(setting, own, score, Wire.exact(group.getFacility()))
            .round(result.getRound() - before);
    find(result.getRules(), mechanisms).ifPresent(past::mechanism);
    return group.hasHistogram()
        ? withEstimatedOthers(past, group.getHistogram(), setting.street(), own)
        : withListedOthers(past, result);
  }

  private static PastRound withListedOthers(PastRound.Builder past, RoundResult result) {
    List<Interval> reports = new ArrayList<>();
    List<Location> locations = new ArrayList<>();
    for (int i = 0; i < result.getGroup().getMembersCount(); i++) {
      if (i != result.getOwnIndex()) {
        MemberResult member = result.getGroup().getMembers(i);
        if (member.hasLocation()) {
          locations.add(Location.nearest(member.getLocation()));
        }
        if (member.hasReport()) {
          reports.add(Wire.fromProto(member.getReport()));
        }
      }
    }
    return past.others(reports, locations).build();
  }

  private static PastRound withEstimatedOthers(
      PastRound.Builder past, Histogram histogram, Street street, Play own) {
    Interval report = own.report();
    List<Location> midpoints =
        Bins.others(histogram.getReportsList(), street, report == null ? null : report.midpoint());
    return past.approximate(true)
        .others(
            new LazyList<>(midpoints.size(), index -> Interval.point(midpoints.get(index))),
            histogram.getLocationsCount() == 0
                ? List.of()
                : Bins.others(histogram.getLocationsList(), street, own.location().exact()))
        .build();
  }
}
