package io.whereabouts.server.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.whereabouts.tables.BadFileException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;

/** The results so far, in memory and in a file from which an interrupted tournament goes on. */
final class Ledger implements Closeable {
  private static final String FILE = "progress.bin";
  private static final int FORMAT = 1;
  private static final int RESULT_BYTES = 2 * Double.BYTES + 3 * Integer.BYTES;
  private static final int MOST_HEADER_BYTES = 1024;

  final String seed;

  private final FileChannel file;
  private final Map<Integer, ByteBuffer> results = new HashMap<>();

  /**
   * Opens the folder's ledger, or begins one with this seed. What follows a torn record is dropped.
   *
   * @param fingerprint differs for a tournament whose results would
   */
  Ledger(Path folder, String fingerprint, String newSeed) throws IOException {
    Files.createDirectories(folder);
    file =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      if (file.tryLock() == null) {
        throw new BadFileException(folder + " is in use by another tournament.");
      }
      String prefix = FORMAT + " " + fingerprint + " ";
      String header = next().map(bytes -> UTF_8.decode(bytes).toString()).orElse(null);
      if (header == null ? file.size() > MOST_HEADER_BYTES : !header.startsWith(prefix)) {
        throw new BadFileException(
            folder
                + " holds a tournament with other rules or entrants. Give another folder with"
                + " --out, or delete this one.");
      }
      seed = header == null ? newSeed : header.substring(prefix.length());
      for (Optional<ByteBuffer> record = next(); record.isPresent(); record = next()) {
        results.put(record.get().getInt(0), record.get());
      }
      file.truncate(file.position());
      if (header == null) {
        append((prefix + seed).getBytes(UTF_8));
        file.force(true);
      }
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  synchronized int size() {
    return results.size();
  }

  synchronized boolean has(int fixture) {
    return results.containsKey(fixture);
  }

  synchronized void add(int fixture, List<Match.Result> played) throws IOException {
    ByteBuffer record =
        ByteBuffer.allocate(Integer.BYTES + RESULT_BYTES * played.size()).putInt(fixture);
    played.forEach(
        one ->
            record
                .putDouble(one.loss())
                .putDouble(one.groupCost())
                .putInt(one.timeouts())
                .putInt(one.crashes())
                .putInt(one.invalid()));
    append(record.array());
    results.put(fixture, record);
  }

  synchronized Match.Result get(int fixture, int side) {
    ByteBuffer record =
        requireNonNull(results.get(fixture)).position(Integer.BYTES + RESULT_BYTES * side);
    return new Match.Result(
        record.getDouble(), record.getDouble(), record.getInt(), record.getInt(), record.getInt());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void append(byte[] bytes) throws IOException {
    ByteBuffer record =
        ByteBuffer.allocate(2 * Integer.BYTES + bytes.length)
            .putInt(bytes.length)
            .putInt(checksum(bytes))
            .put(bytes)
            .flip();
    while (record.hasRemaining()) {
      file.write(record);
    }
  }

  private Optional<ByteBuffer> next() throws IOException {
    long start = file.position();
    ByteBuffer head = ByteBuffer.allocate(2 * Integer.BYTES);
    if (file.read(head, start) < head.capacity()
        || head.getInt(0) <= 0
        || head.getInt(0) > Math.min(1 << 20, file.size() - start)) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.allocate(head.getInt(0));
    if (file.read(bytes, start + head.capacity()) < bytes.capacity()
        || checksum(bytes.array()) != head.getInt(Integer.BYTES)) {
      return Optional.empty();
    }
    file.position(start + head.capacity() + bytes.capacity());
    return Optional.of(bytes.flip());
  }

  private static int checksum(byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes);
    return (int) sum.getValue();
  }
}
