package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Files that hold secrets. */
public final class OwnFiles {
  private OwnFiles() {}

  /** Keeps other users of this machine out of a file or a folder. */
  public static void keepPrivate(Path path) throws IOException {
    // Not every disk has permissions; a memory stick, for one, does not.
    if (Files.getFileStore(path).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(
          path,
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }
  }
}
