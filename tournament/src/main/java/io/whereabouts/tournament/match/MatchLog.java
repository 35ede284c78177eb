package io.whereabouts.tournament.match;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.FixturePlayed;
import io.whereabouts.proto.log.v1.LedgerHeader;
import io.whereabouts.proto.log.v1.LedgerRecord;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.PrivateFiles;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tournament.file.Seeds;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The results so far, in a file from which an interrupted tournament resumes. They are also kept in
 * memory, without the reports. Any thread may call it.
 */
public final class MatchLog implements Closeable {
  /** How a side fared, as in {@link SidePlayed}. */
  public record Result(
      double loss,
      double groupCost,
      int timeouts,
      int crashes,
      int invalid,
      double honestLoss,
      double honestGroupCost) {
    private static final Result NONE = new Result(Double.NaN, 0, 0, 0, 0, 0, 0);

    private static Result of(SidePlayed side) {
      return Double.isNaN(side.getLoss())
          ? NONE
          : new Result(
              side.getLoss(),
              side.getGroupCost(),
              side.getTimeouts(),
              side.getCrashes(),
              side.getInvalid(),
              side.getHonestLoss(),
              side.getHonestGroupCost());
    }
  }

  private record Stored(long at, List<Result> results) {}

  private static final String FILE = "progress.bin";
  private static final int FORMAT = 1;
  private static final int MOST_HEADER_BYTES = 1024;

  public final LedgerHeader header;
  private final Path path;
  private final FileChannel file;
  private final Map<Integer, Stored> played = new HashMap<>();
  private final Map<Integer, Integer> begun = new HashMap<>();
  private final BitSet numbers = new BitSet();
  private @Nullable LedgerHeader latestHeader;
  private int beginnings;
  private int practiceRounds;
  private long end;

  /**
   * Opens the folder's match log, or begins one. A torn last record is dropped. Until play begins,
   * a changed tournament takes the log over, with its tokens and its drawn seed.
   *
   * @param fingerprint differs for a tournament whose results would
   * @param givenSeed empty for a secret one
   */
  public MatchLog(Path folder, String fingerprint, String givenSeed) throws IOException {
    path = Files.createDirectories(folder).resolve(FILE);
    file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (file.tryLock() == null) {
        throw new BadFileException(folder + " is in use by another tournament.");
      }
      LedgerHeader first = recordAt(file, 0).map(LedgerRecord::getHeader).orElse(null);
      if (first != null && first.getFormat() > FORMAT) {
        throw new BadFileException(path + " is from a newer release of Whereabouts.");
      }
      if (first == null && file.size() > MOST_HEADER_BYTES) {
        throw ofAnotherTournament(folder);
      }
      load();
      LedgerHeader found = latestHeader;
      if (found != null && found.getFingerprint().equals(fingerprint)) {
        header = found;
      } else if (hasBegun()) {
        throw ofAnotherTournament(folder);
      } else {
        header = newHeader(found, fingerprint, givenSeed);
        PrivateFiles.keepPrivate(path);
        append(LedgerRecord.newBuilder().setHeader(header).build());
        file.force(true);
      }
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static LedgerHeader newHeader(
      @Nullable LedgerHeader before, String fingerprint, String givenSeed) {
    // A drawn seed is kept, since its hash may have been published. Logs from before seed_given do
    // not say whether theirs was drawn.
    String drawn =
        before == null || before.getSeedGiven() || Seeds.isGuessable(before.getSeed())
            ? SessionCodes.secret()
            : before.getSeed();
    return LedgerHeader.newBuilder()
        .setFormat(FORMAT)
        .setFingerprint(fingerprint)
        .setSeed(givenSeed.isEmpty() ? drawn : givenSeed)
        .setSeedGiven(!givenSeed.isEmpty())
        .setSecret(before == null ? SessionCodes.secret() : before.getSecret())
        .build();
  }

  private static BadFileException ofAnotherTournament(Path folder) {
    return new BadFileException(
        folder
            + " holds a tournament with other rules or entrants. Give another folder with"
            + " --out, or delete this one.");
  }

  /**
   * Whether play has begun in a folder that this process does not have open. It changes nothing.
   */
  public static boolean hasBegunIn(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      return false;
    }
    try (FileChannel file = FileChannel.open(folder.resolve(FILE))) {
      for (long at = 0; ; ) {
        LedgerRecord record = recordAt(file, at).orElse(null);
        if (record == null || record.hasBegun() || record.hasPlayed()) {
          return record != null;
        }
        at += 2 * Integer.BYTES + record.getSerializedSize();
      }
    }
  }

  /** Whether any deal has been played, or shown to a program. */
  public synchronized boolean hasBegun() {
    return beginnings > 0 || !played.isEmpty();
  }

  /** Whether it has every fixture with a lower number than this. */
  public synchronized boolean hasAllBelow(int fixture) {
    return numbers.nextClearBit(0) >= fixture;
  }

  /**
   * Keeps the round numbers up to this for practice. A program that is still connected from its
   * practice would take a number that it had seen for a round that it had answered.
   */
  public synchronized void reserveForPractice(int rounds) throws IOException {
    if (rounds > practiceRounds) {
      append(LedgerRecord.newBuilder().setPracticeRounds(rounds).build());
      file.force(false);
    }
  }

  public synchronized int size() {
    return played.size();
  }

  public synchronized boolean has(int fixture) {
    return played.containsKey(fixture);
  }

  public synchronized Result get(int fixture, int side) {
    return requireNonNull(played.get(fixture)).results.get(side);
  }

  /** What {@link #add} was given. */
  synchronized SidePlayed read(int fixture, int side) throws IOException {
    return recordAt(file, requireNonNull(played.get(fixture)).at)
        .orElseThrow(this::damaged)
        .getPlayed()
        .getSides(side);
  }

  /** Notes for good that programs will see this fixture's deals. */
  synchronized void begin(int fixture) throws IOException {
    append(LedgerRecord.newBuilder().setBegun(fixture).build());
    file.force(false);
  }

  /** The last round number that a program may have seen, where a match has so many rounds. */
  public synchronized int roundsUsed(int roundsInMatch) {
    return practiceRounds + beginnings * roundsInMatch;
  }

  /** How often this fixture was begun before the latest time. */
  public synchronized int interruptions(int fixture) {
    return begun.getOrDefault(fixture, 1) - 1;
  }

  synchronized void add(int fixture, List<SidePlayed> sides) throws IOException {
    append(
        LedgerRecord.newBuilder()
            .setPlayed(FixturePlayed.newBuilder().setFixture(fixture).addAllSides(sides))
            .build());
  }

  /** Puts every result on the disk, where a power cut cannot undo what has been announced. */
  public void flush() throws IOException {
    file.force(false);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void load() throws IOException {
    for (long at = end; ; at = end) {
      LedgerRecord record = next().orElse(null);
      if (record == null) {
        break;
      }
      note(record, at);
    }
    // Only the last record can be torn. Dropping one with more behind it would undo matches that
    // were played.
    ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
    if (file.read(length, end) == Integer.BYTES
        && length.getInt(0) > 0
        && recordAt(file, end + 2 * Integer.BYTES + length.getInt(0)).isPresent()) {
      throw damaged();
    }
    file.truncate(end);
  }

  private BadFileException damaged() {
    return new BadFileException(
        path + " is damaged. Put back a copy of it, or begin again in another folder.");
  }

  private void note(LedgerRecord record, long at) {
    if (record.hasBegun()) {
      begun.merge(record.getBegun(), 1, Integer::sum);
      beginnings++;
    } else if (record.hasPlayed()) {
      numbers.set(record.getPlayed().getFixture());
      played.put(
          record.getPlayed().getFixture(),
          new Stored(at, record.getPlayed().getSidesList().stream().map(Result::of).toList()));
    } else if (record.hasHeader()) {
      latestHeader = record.getHeader();
    } else if (record.hasPracticeRounds()) {
      practiceRounds = record.getPracticeRounds();
    }
  }

  private void append(LedgerRecord record) throws IOException {
    byte[] bytes = record.toByteArray();
    ByteBuffer framed =
        ByteBuffer.allocate(2 * Integer.BYTES + bytes.length)
            .putInt(bytes.length)
            .putInt(checksum(bytes))
            .put(bytes)
            .flip();
    while (framed.hasRemaining()) {
      file.write(framed, end + framed.position());
    }
    note(record, end);
    end += framed.limit();
  }

  private Optional<LedgerRecord> next() throws IOException {
    Optional<LedgerRecord> record = recordAt(file, end);
    record.ifPresent(found -> end += 2 * Integer.BYTES + found.getSerializedSize());
    return record;
  }

  private static Optional<LedgerRecord> recordAt(FileChannel file, long start) throws IOException {
    ByteBuffer head = ByteBuffer.allocate(2 * Integer.BYTES);
    if (file.read(head, start) < head.capacity()
        || head.getInt(0) <= 0
        || head.getInt(0) > file.size() - start) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.allocate(head.getInt(0));
    return file.read(bytes, start + head.capacity()) < bytes.capacity()
            || checksum(bytes.array()) != head.getInt(Integer.BYTES)
        ? Optional.empty()
        : Optional.of(LedgerRecord.parseFrom(bytes.array()));
  }

  private static int checksum(byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes);
    return (int) sum.getValue();
  }
}
