package io.whereabouts.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Remembers the files and folders that a command creates, so that they can be removed if it fails.
 */
final class NewFiles {
  /** Each comes before the folder that holds it. */
  private final List<Path> absent = new ArrayList<>();

  /** Notes which of these files, the folder and its parents do not exist yet. */
  NewFiles(Path folder, List<String> names) {
    names.stream().map(folder::resolve).filter(NewFiles::isAbsent).forEach(absent::add);
    for (Path up = folder.toAbsolutePath(); up != null && isAbsent(up); up = up.getParent()) {
      absent.add(up);
    }
  }

  boolean includes(Path file) {
    return absent.contains(file);
  }

  /** A folder in which anything else has been put stays. */
  void remove() {
    for (Path path : absent) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        LoggerFactory.getLogger(NewFiles.class).debug("It stays.", e);
      }
    }
  }

  private static boolean isAbsent(Path path) {
    return Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
