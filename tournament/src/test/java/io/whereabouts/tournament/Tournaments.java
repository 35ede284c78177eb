package io.whereabouts.tournament;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.file.TournamentFile;
import io.whereabouts.tournament.standings.Standings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Opens and plays a tournament with the entrants that its file lists. */
public final class Tournaments {
  private Tournaments() {}

  public static Tournament open(Path folder, String text) throws IOException {
    return open(folder, text, name -> null);
  }

  /** The function makes a bot for the jar of a name. */
  public static Tournament open(Path folder, String text, Function<String, Strategy> jars)
      throws IOException {
    TournamentFile file = TournamentFile.read(text, Mechanisms.builtIn());
    assertThat(file.problems()).isEmpty();
    List<Entrant> entrants =
        file.entrants().stream()
            .<Entrant>map(
                listed ->
                    switch (listed.kind()) {
                      case BUILT_IN -> new Entrant.BuiltIn(listed.name());
                      case JAR -> new Entrant.Jar(listed.name(), () -> jars.apply(listed.name()));
                      default -> new Entrant.Program(listed.name(), listed.source(), folder);
                    })
            .toList();
    return new Tournament(file, entrants, "", folder);
  }

  static List<Standings.Row> play(Path folder, String text) throws Exception {
    return play(folder, text, name -> null);
  }

  static List<Standings.Row> play(Path folder, String text, Function<String, Strategy> jars)
      throws Exception {
    try (Tournament tournament = open(folder, text, jars)) {
      tournament.play(2, (done, all) -> {});
      return tournament.publish();
    }
  }
}
