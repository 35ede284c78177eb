package io.whereabouts.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.InvalidProtocolBufferException;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.server.session.Entry;
import io.whereabouts.server.session.Identity;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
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
      page.addAll(
          database.query(
              "SELECT sequence, checksum, event FROM events WHERE code = ? AND sequence > ? AND"
                  + " sequence <= ? ORDER BY sequence",
              row -> new Stored(row.getLong(1), row.getLong(2), ByteBuffer.wrap(row.getBytes(3))),
              code,
              read,
              Math.min(count, read + PAGE)));
    }
    Stored stored = page.poll();
    read++;
    if (stored == null || stored.sequence() != read) {
      throw damaged("is missing", null);
    }
    if (stored.checksum() != checksum(code, read, stored.bytes().array())) {
      throw damaged("fails its checksum", null);
    }
    try {
      Event event = Event.parseFrom(stored.bytes().array());
      return new Entry(event, event.hasJoined() ? names.get(event.getJoined().getSeat()) : null);
    } catch (InvalidProtocolBufferException e) {
      throw damaged("cannot be decoded", e);
    }
  }

  private StoreException damaged(String fault, @Nullable Throwable cause) {
    return new StoreException(
        StoreException.Kind.DAMAGED,
        "event " + read + " of the log of " + code + " " + fault + ".",
        cause);
  }
}
