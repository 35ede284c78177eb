package io.whereabouts.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Identity;
import io.whereabouts.proto.log.v1.Event;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Reads one log in pages, so that it holds neither much memory nor a long transaction. */
final class LogReader implements Iterator<Entry> {
  private static final int PAGE = 256;

  private record Stored(long sequence, long checksum, ByteBuffer bytes) {}

  private final Database database;
  private final String code;
  private final long count;
  private final Map<Integer, Identity> names = new HashMap<>();
  private final Deque<Stored> page = new ArrayDeque<>();
  private long read;

  LogReader(Database database, String code, long count) {
    this.database = database;
    this.code = code;
    this.count = count;
    database
        .query(
            "SELECT seat, name, outside_id, study_id, outside_session_id FROM identities WHERE code"
                + " = ?",
            row ->
                Map.entry(
                    row.getInt(1),
                    new Identity(
                        row.getString(2), row.getString(3), row.getString(4), row.getString(5))),
            code)
        .forEach(identity -> names.put(identity.getKey(), identity.getValue()));
  }

  /** It covers the event's place too, so that an event that was moved fails it. */
  static long checksum(String code, long sequence, byte[] event) {
    CRC32C sum = new CRC32C();
    sum.update((code + "/" + sequence + "/").getBytes(UTF_8));
    sum.update(event);
    return sum.getValue();
  }

  @Override
  public boolean hasNext() {
    return read < count;
  }

  @Override
  public Entry next() {
    if (page.isEmpty()) {
      try {
        page.addAll(fetch(database, code, read + 1, Math.min(count, read + PAGE)));
      } catch (StoreException e) {
        if (e.kind() != StoreException.Kind.DAMAGED) {
          throw e;
        }
        // The corrupt part of the file may hold only later events of this page.
        page.addAll(fetch(database, code, read + 1, read + 1));
      }
    }
    Event event = decoded(page.poll(), code, ++read);
    return new Entry(event, event.hasJoined() ? names.get(event.getJoined().getSeat()) : null);
  }

  static Event eventAt(Database database, String code, long sequence) {
    return decoded(
        fetch(database, code, sequence, sequence).stream().findFirst().orElse(null),
        code,
        sequence);
  }

  private static List<Stored> fetch(Database database, String code, long first, long last) {
    return database.query(
        "SELECT sequence, checksum, event FROM events WHERE code = ? AND sequence >= ? AND sequence"
            + " <= ? ORDER BY sequence",
        row -> new Stored(row.getLong(1), row.getLong(2), ByteBuffer.wrap(row.getBytes(3))),
        code,
        first,
        last);
  }

  private static Event decoded(@Nullable Stored stored, String code, long sequence) {
    if (stored == null || stored.sequence() != sequence) {
      throw damaged(code, sequence, "is missing", null);
    }
    if (stored.checksum() != checksum(code, sequence, stored.bytes().array())) {
      throw damaged(code, sequence, "fails its checksum", null);
    }
    try {
      return Event.parseFrom(stored.bytes().array());
    } catch (InvalidProtocolBufferException e) {
      throw damaged(code, sequence, "cannot be decoded", e);
    }
  }

  private static StoreException damaged(
      String code, long sequence, String fault, @Nullable Throwable cause) {
    return new StoreException(
        StoreException.Kind.DAMAGED,
        "event " + sequence + " of the log of " + code + " " + fault + ".",
        cause);
  }
}
