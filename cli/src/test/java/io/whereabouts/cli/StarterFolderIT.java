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
  @Test
  void thePythonStarterPlaysFromAFolderWithASpaceAndAnAccent(@TempDir Path folder)
      throws Exception {
    Path bot = Files.createDirectory(folder.resolve("José's bot"));
    for (String file : List.of("run", "bot.py", "kit.py", "requirements.txt")) {
      Installation.run("cp", "../examples/bots/python/" + file, bot.toString());
    }
    Installation.run("cp", "-R", "../proto/src/main/proto", bot + "/proto");
    // The project's own Python already has what the starter would install.
    Path python = Files.createDirectories(bot.resolve(".venv/bin")).resolve("python");
    Files.writeString(python, "#!/bin/sh\nexec \"$PROJECT_PYTHON\" \"$@\"\n");
    assertThat(python.toFile().setExecutable(true)).isTrue();
    Files.copy(bot.resolve("requirements.txt"), bot.resolve(".venv/installed"));

    try (Installation jar = new Installation(folder)) {
      jar.setEnvironment(
          "PROJECT_PYTHON", Path.of("../.venv/bin/python").toAbsolutePath().toString());
      assertThat(jar.start("bot", "check", "José's bot/run").result())
          .endsWith("Nothing here would cost it points.");
    }
  }
}
