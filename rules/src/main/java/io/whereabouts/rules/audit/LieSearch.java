package io.whereabouts.rules.audit;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Interval;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Looks for a lie of each kind: against every profile of the others if it can, else against drawn
 * ones.
 */
final class LieSearch {
  private static final int TRIES_TO_SIMPLIFY = 60;

  final Coverage coverage;
  Optional<Lie> minimax = Optional.empty();
  Optional<Lie> veryWeak = Optional.empty();

  private final Mechanism mechanism;
  private final Setting setting;
  private final Lattice lattice;

  LieSearch(
      Mechanism mechanism,
      Setting setting,
      Lattice lattice,
      int players,
      long placings,
      Random random) {
    this.mechanism = mechanism;
    this.setting = setting;
    this.lattice = lattice;
    long affordable = Math.max(20, placings / lattice.size());
    // Every seat is tried, since a mechanism need not treat its players alike.
    double all = Profiles.count(lattice, players - 1) * players;
    boolean exhaustive = all <= affordable;
    long tried = 0;
    for (;
        tried < Math.min(all, (double) affordable) && (minimax.isEmpty() || veryWeak.isEmpty());
        tried++) {
      List<Interval> others =
          exhaustive
              ? Profiles.numbered(lattice, players - 1, tried / players)
              : Profiles.drawn(lattice, players - 1, random);
      Options options = new Options(mechanism, setting, lattice, others, (int) (tried % players));
      minimax = minimax.or(() -> simplest(options, Options::againstMinimaxDominance));
      veryWeak = veryWeak.or(() -> simplest(options, Options::againstVeryWeakDominance));
    }
    coverage = new Coverage(exhaustive, tried);
  }

  private Optional<Lie> simplest(Options options, Function<Options, Optional<Lie>> kind) {
    return kind.apply(options)
        .flatMap(
            lie -> {
              Function<List<Interval>, Optional<Lie>> against =
                  others ->
                      kind.apply(new Options(mechanism, setting, lattice, others, lie.seat()));
              return against.apply(
                  Profiles.simplified(
                      lie.others(),
                      lattice,
                      TRIES_TO_SIMPLIFY,
                      others -> against.apply(others).isPresent()));
            });
  }
}
