package io.whereabouts.server.faults;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.SeatResult;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps every byte sent to players and to the room, and at the end looks through them for what they
 * should not have had.
 */
final class LeakDetector {
  static final int ROOM = 0;

  private record Sent(int seat, ByteString bytes, long at) {}

  /** Its owner may have it at any time, and anybody else from a moment on. */
  private record Secret(String what, int owner, long from) {}

  private final List<Sent> sent = new ArrayList<>();
  private final Map<List<Integer>, Long> openUntil = new HashMap<>();
  private final Map<Double, Secret> secrets = new HashMap<>();

  void sentTo(int seat, Message message, long at) {
    sent.add(new Sent(seat, message.toByteString(), at));
  }

  void wasOpen(int matchingGroup, int round, long at) {
    openUntil.put(List.of(matchingGroup, round), at);
  }

  /**
   * The round cannot have closed before it was last seen open, or before its last report was sent.
   */
  void learn(int matchingGroup, int round, GetRoundResponse full, long lastReport) {
    long closed = Math.max(lastReport, openUntil.getOrDefault(List.of(matchingGroup, round), 0L));
    for (SeatResult own : full.getSeatsList()) {
      String of = " of seat " + own.getSeat() + " in round " + round;
      hide(own.getKnown(), new Secret("the known interval" + of, own.getSeat(), closed));
      hide(own.getMember().getReport(), new Secret("the report" + of, own.getSeat(), closed));
      secrets.put(own.getMember().getLocation(), new Secret("the location" + of, -1, closed));
    }
  }

  void check() {
    secrets.remove(0.0);
    for (Sent message : sent) {
      ByteBuffer bytes = message.bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at + Double.BYTES <= bytes.limit(); at++) {
        double number = bytes.getDouble(at);
        Secret secret = number > 1 && number < 1e6 ? secrets.get(number) : null;
        if (secret != null) {
          Auditor.require(
              secret.owner == message.seat || message.at >= secret.from,
              "%s went to seat %d too early",
              secret.what,
              message.seat);
        }
      }
    }
  }

  private void hide(Interval interval, Secret secret) {
    secrets.put(interval.getLow(), secret);
    secrets.put(interval.getHigh(), secret);
  }
}
