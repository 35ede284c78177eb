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
        excess(mechanism, List.of(setting), lattice, players, placings, seed));
  }

  static Map<Objective, ExcessSearch> excess(
      Mechanism mechanism,
      List<Setting> draws,
      Lattice lattice,
      int players,
      long placings,
      long seed) {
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
                        players,
                        affordable,
                        new Random(seed))));
  }
}
