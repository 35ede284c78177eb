package io.whereabouts.cli.operator;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Where the bundle keeps its data. It is started by a double click, from no folder in particular,
 * and an upgrade replaces its own.
 */
final class UserFolder {
  private UserFolder() {}

  /** The folder, if the bundle's launcher started this process. */
  static Optional<Path> ofBundle() {
    return Boolean.getBoolean("whereabouts.bundle")
        ? Optional.of(
            on(System.getProperty("os.name", ""), System.getenv(), System.getProperty("user.home")))
        : Optional.empty();
  }

  static Path on(String system, Map<String, String> environment, String accountHome) {
    if (system.startsWith("Windows")) {
      // Not the roaming profile, which may be on a network drive, where SQLite is not safe.
      return folder(environment, "LOCALAPPDATA")
          .orElse(Path.of(accountHome, "AppData", "Local"))
          .resolve("Whereabouts");
    }
    Path home = folder(environment, "HOME").orElse(Path.of(accountHome));
    return system.startsWith("Mac")
        ? home.resolve("Library/Application Support/Whereabouts")
        : folder(environment, "XDG_DATA_HOME")
            .orElse(home.resolve(".local/share"))
            .resolve("whereabouts");
  }

  private static Optional<Path> folder(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
