package io.whereabouts.server.live;

import io.whereabouts.engine.round.RoundShelf;
import io.whereabouts.tables.TemporaryFiles;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps past rounds in temporary files that are mapped into memory, so that the system can drop the
 * pages that nobody reads. The log remains the only record: these files have no names, are never
 * synced, and go once no round in them is held. What does not fit, or cannot be written, stays on
 * the heap. Any thread may call it.
 */
public final class FileShelf implements RoundShelf, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FileShelf.class);
  private static final int FILE_BYTES = 16 << 20;
  private static final int MOST_FILES = 64;

  private final Path folder;
  private final int fileBytes;

  /** A file lasts until the collector finds its mapping unused. */
  private final List<WeakReference<ByteBuffer>> mappings = new ArrayList<>();

  private @Nullable OpenFile open;
  private boolean closed;

  /** The mapping's position is where the next round goes. */
  private record OpenFile(FileChannel channel, ByteBuffer mapping) {}

  public FileShelf(Path folder) {
    this(folder, FILE_BYTES);
  }

  FileShelf(Path folder, int fileBytes) {
    this.folder = folder;
    this.fileBytes = fileBytes;
  }

  @Override
  public synchronized ByteBuffer keep(byte[] bytes) {
    ByteBuffer onHeap = ByteBuffer.wrap(bytes);
    try {
      OpenFile file = closed || bytes.length > fileBytes ? null : fileWithRoom(bytes.length);
      if (file == null) {
        return onHeap;
      }
      // Writing to the mapping instead would turn a full disk into a crash.
      int start = file.mapping.position();
      for (ByteBuffer rest = onHeap.duplicate(); rest.hasRemaining(); ) {
        file.channel.write(rest, (long) start + rest.position());
      }
      return file.mapping.position(start + bytes.length).slice(start, bytes.length);
    } catch (IOException e) {
      LOG.warn(
          "Past rounds are kept in memory from now on. {}",
          TemporaryFiles.unusable(folder, e).getMessage());
      close();
      return onHeap;
    }
  }

  private @Nullable OpenFile fileWithRoom(int bytes) throws IOException {
    if (open != null && open.mapping.remaining() >= bytes) {
      return open;
    }
    closeFile();
    mappings.removeIf(mapping -> mapping.refersTo(null));
    if (mappings.size() < MOST_FILES) {
      FileChannel channel =
          FileChannel.open(
              Files.createTempFile(folder, "whereabouts", ".rounds"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        open = new OpenFile(channel, channel.map(FileChannel.MapMode.READ_ONLY, 0, fileBytes));
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      mappings.add(new WeakReference<>(open.mapping));
    }
    return open;
  }

  private void closeFile() {
    try {
      if (open != null) {
        open.channel.close();
      }
    } catch (IOException e) {
      LOG.debug("Its mapping is all that is needed of it.", e);
    }
    open = null;
  }

  /** What it has kept stays readable. */
  @Override
  public synchronized void close() {
    closed = true;
    closeFile();
  }
}
