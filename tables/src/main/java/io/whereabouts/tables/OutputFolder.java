package io.whereabouts.tables;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a set of files so that none has its real name until all are whole. Closing without {@link
 * #publish} removes what was written.
 */
public final class OutputFolder implements Closeable {
  private final Path folder;
  private final Map<Path, OutputStream> parts = new LinkedHashMap<>();

  /** The folder is created with the first file. */
  public OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** The stream for the file of this plain name, opened on first use. */
  public OutputStream file(String name) throws IOException {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
      throw new IOException(Spelling.quote(name) + " is not a plain file name.");
    }
    Path target = folder.resolve(name);
    OutputStream out = parts.get(target);
    if (out == null) {
      Files.createDirectories(folder);
      out = new BufferedOutputStream(Files.newOutputStream(partOf(target)));
      parts.put(target, out);
    }
    return out;
  }

  /** Gives every file its real name, replacing older ones, and returns their paths. */
  public List<Path> publish() throws IOException {
    for (Map.Entry<Path, OutputStream> part : parts.entrySet()) {
      part.getValue().close();
      try (FileChannel file = FileChannel.open(partOf(part.getKey()), StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
    List<Path> targets = List.copyOf(parts.keySet());
    for (Path target : targets) {
      Files.move(partOf(target), target, StandardCopyOption.ATOMIC_MOVE);
    }
    parts.clear();
    return targets;
  }

  @Override
  public void close() throws IOException {
    for (Map.Entry<Path, OutputStream> part : parts.entrySet()) {
      try {
        part.getValue().close();
      } finally {
        Files.deleteIfExists(partOf(part.getKey()));
      }
    }
  }

  private static Path partOf(Path target) {
    return target.resolveSibling(target.getFileName() + ".partial");
  }
}
