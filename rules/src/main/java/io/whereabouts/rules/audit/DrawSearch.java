package io.whereabouts.rules.audit;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The searches on one draw. */
record DrawSearch(Lattice lattice, LieSearch lies, Map<Objective, ExcessSearch> excess) {
  static DrawSearch run(
      Mechanism mechanism, Setting setting, int players, long placings, long seed) {
    Lattice lattice = new Lattice(mechanism, List.of(setting));
    return new DrawSearch(
        lattice,
        new LieSearch(mechanism, setting, lattice, players, placings, new Random(seed)),
        excess(mechanism, List.of(setting), List.of(setting), players, placings, seed));
  }

  /** For the mean over the draws, on the lattices of some of them. */
  static Map<Objective, ExcessSearch> excess(
      Mechanism mechanism,
      List<Setting> draws,
      List<Setting> some,
      int players,
      long placings,
      long seed) {
    Lattice lattice = new Lattice(mechanism, some);
    Lattice fine = new Lattice(mechanism, some, true);
    long affordable = (players <= 2 ? placings / 2 : placings / 6) / draws.size();
    return Stream.of(Objective.values())
        .collect(
            Collectors.toMap(
                objective -> objective,
                objective ->
                    new ExcessSearch(
                        mechanism,
                        draws,
                        objective,
                        lattice,
                        fine,
                        players,
                        affordable,
                        new Random(seed))));
  }
}
