package io.whereabouts.rules.audit;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Looks for the honest profile with the most excess: among all if it can, else by climbing from
 * drawn ones. With several draws, the excess and the facility are means over them.
 */
final class ExcessSearch {
  private static final int STEPS_WITHOUT_GAIN = 80;
  private static final int DRAWS_PER_CLIMB = 40;

  final Coverage coverage;
  final WorstCase worst;

  private final Mechanism mechanism;
  private final List<Setting> draws;
  private final Objective objective;

  private long tried;

  ExcessSearch(
      Mechanism mechanism,
      List<Setting> draws,
      Objective objective,
      Lattice lattice,
      Lattice fine,
      int players,
      long affordable,
      Random random) {
    this.mechanism = mechanism;
    this.draws = draws;
    this.objective = objective;

    double all = Profiles.count(lattice, players);
    boolean exhaustive = all <= affordable;
    WorstCase found = measure(Profiles.numbered(lattice, players, 0));
    while (tried < Math.min(all, (double) affordable)) {
      found =
          worse(
              found,
              exhaustive
                  ? measure(Profiles.numbered(lattice, players, tried))
                  : climb(lattice, players, random));
    }
    coverage = new Coverage(exhaustive, tried);
    // A supremum can be approached only by reports that just miss a grid point or a tie.
    for (long end = tried + affordable / 2; fine.size() > lattice.size() && tried < end; ) {
      found = worse(found, climb(fine, players, random));
    }
    Exact most = found.excess();
    worst =
        measure(
            Profiles.simplified(
                found.intervals(),
                lattice,
                200,
                profile -> !measure(profile).excess().isBelow(most)));
  }

  private WorstCase climb(Lattice lattice, int players, Random random) {
    WorstCase here = measure(Profiles.drawn(lattice, players, random));
    for (int draw = 1; draw < DRAWS_PER_CLIMB; draw++) {
      here = worse(here, measure(Profiles.drawn(lattice, players, random)));
    }
    for (int idle = 0; idle < STEPS_WITHOUT_GAIN; idle++) {
      WorstCase next = measure(neighbour(lattice, here.intervals(), random));
      idle = here.excess().isBelow(next.excess()) ? 0 : idle;
      // A level step is taken too, since a grid makes wide plateaus.
      here = worse(next, here);
    }
    return here;
  }

  private List<Interval> neighbour(Lattice lattice, List<Interval> profile, Random random) {
    int seat = random.nextInt(profile.size());
    Interval own = profile.get(seat);
    Interval other = profile.get(random.nextInt(profile.size()));
    Interval fresh =
        switch (random.nextInt(6)) {
          case 0 -> other;
          case 1 -> lattice.any(random);
          case 2 -> lattice.near(other, random);
          default -> lattice.nudged(own, random);
        };
    if (random.nextInt(3) > 0) {
      return Profiles.replaced(profile, own, fresh);
    }
    List<Interval> changed = new ArrayList<>(profile);
    changed.set(seat, fresh);
    return changed;
  }

  private static WorstCase worse(WorstCase one, WorstCase other) {
    return one.excess().isBelow(other.excess()) ? other : one;
  }

  private WorstCase measure(List<Interval> profile) {
    tried++;

    RegretCurve curve = objective.curve(profile);
    Exact minimax = curve.minimaxLocation();
    Exact facilities = Exact.ZERO;
    Exact maxRegrets = Exact.ZERO;
    for (Setting draw : draws) {
      Exact facility = mechanism.place(draw, profile);
      facilities = facilities.plus(facility);
      maxRegrets = maxRegrets.plus(curve.at(facility));
    }
    return new WorstCase(
        profile,
        facilities.dividedBy(draws.size()),
        minimax,
        maxRegrets.dividedBy(draws.size()).minus(curve.at(minimax)));
  }
}
