package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class StarterFolderIT {
  /** It imports from kit, as bots written for the first release do, and has float32's errors. */
  private static final String BOT =
      """
      import numpy as np
      from kit import Situation, game, play

      def report(situation: Situation):
          assert situation.rules.payoff != game.PAYOFF_UNSPECIFIED
          low = np.float32(0.777 * min(situation.low, situation.length - situation.delta))
          return low, low + np.float32(situation.delta)

      play(report)
      """;

  @Test
  void thePythonStarterPlaysFromAFolderWithASpaceAndAnAccent(@TempDir Path folder)
      throws Exception {
    Path bot = Files.createDirectory(folder.resolve("José's bot"));
    for (String file : List.of("run", "launch.py", "kit.py", "requirements.txt")) {
      Installation.run("cp", "../examples/bots/python/" + file, bot.toString());
    }
    Files.writeString(bot.resolve("bot.py"), BOT);

    try (Installation jar = new Installation(folder)) {
      // The project's own Python has the package.
      jar.setEnvironment(
          "PATH",
          Path.of("../.venv/bin").toAbsolutePath().normalize() + ":" + System.getenv("PATH"));
      assertThat(jar.start("bot", "check", "José's bot/run").result())
          .endsWith("Nothing here would cost it points.");
    }
  }
}
