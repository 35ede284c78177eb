package io.whereabouts.tables;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes files in Java's temporary folder, and names that folder when it cannot be used. */
public final class TemporaryFiles {
  private TemporaryFiles() {}

  /** Java's temporary folder, which may not exist. */
  public static Path root() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** A new folder that only this user can read. */
  public static Path newFolder(String prefix) {
    try {
      return Files.createTempDirectory(prefix);
    } catch (IOException e) {
      throw unusable(root(), e);
    }
  }

  /** Words a failure to write in a temporary folder. */
  public static BadFileException unusable(Path folder, IOException cause) {
    String reason =
        cause instanceof FileSystemException file && file.getReason() != null
            ? file.getReason()
            : cause.getMessage();
    return new BadFileException(
        "The temporary folder "
            + folder
            + " cannot be used: "
            + (Files.notExists(folder)
                ? "it does not exist"
                : cause instanceof AccessDeniedException
                    ? "you are not allowed to write to it"
                    : reason)
            + ". Name another with JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER.");
  }
}
