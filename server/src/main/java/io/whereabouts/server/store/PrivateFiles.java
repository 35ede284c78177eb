package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Restricts and removes files that hold secrets. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Keeps other users of this machine out of a file or a folder. */
  public static void keepPrivate(Path path) throws IOException {
    if (hasPermissions(path)) {
      Files.setPosixFilePermissions(
          path,
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }
  }

  /** Not every disk has permissions; a memory stick, for one, does not. */
  private static boolean hasPermissions(Path path) {
    try {
      return Files.getFileStore(path).supportsFileAttributeView("posix");
    } catch (IOException noMountPoint) {
      // In a plain chroot no mount is listed for the path, so the operating system decides.
      return path.getFileSystem().supportedFileAttributeViews().contains("posix");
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
