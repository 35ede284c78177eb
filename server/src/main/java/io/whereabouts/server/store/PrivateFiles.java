package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Files that hold secrets. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Keeps other users of this machine out of a file or a folder. */
  public static void keepPrivate(Path path) throws IOException {
    // Not every disk has permissions; a memory stick, for one, does not.
    if (Files.getFileStore(path).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(
          path,
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }
  }

  /** Removes a temporary folder and the files in it, or warns that it could not. */
  public static void discard(Path folder) {
    try {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      if (Files.exists(folder)) {
        LoggerFactory.getLogger(PrivateFiles.class)
            .warn("{} could not be removed: {}", folder, e.toString());
      }
    }
  }
}
