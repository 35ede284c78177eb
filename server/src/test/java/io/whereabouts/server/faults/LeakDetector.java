package io.whereabouts.server.faults;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.SeatResult;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps every byte sent to players and to the room, and at the end looks through them for what they
 * should not have had.
 */
final class LeakDetector {
  static final int ROOM = 0;
  static final int NOBODY = -1;

  private record Sent(int seat, ByteString bytes, long at) {}

  /** Its holders may have it at any time, and anybody else from a moment on. */
  private record Secret(String what, Set<Integer> holders, long from) {
    Secret(String what, int owner, long from) {
      this(what, Set.of(owner), from);
    }
  }

  private final List<Sent> sent = new ArrayList<>();
  private final Map<List<Integer>, Long> openUntil = new HashMap<>();
  private final Map<Double, Secret> secrets = new HashMap<>();

  /** What is never for anybody but one seat. */
  private final Map<Double, Secret> ownNumbers = new HashMap<>();

  private final Map<String, Secret> ownTexts = new HashMap<>();

  void keepFor(int seat, String what, String text) {
    if (!text.isEmpty()) {
      ownTexts.putIfAbsent(text, new Secret(what, seat, Long.MAX_VALUE));
    }
  }

  void keepFor(int seat, String what, Interval interval) {
    Secret secret = new Secret(what, seat, Long.MAX_VALUE);
    ownNumbers.putIfAbsent(interval.getLow(), secret);
    ownNumbers.putIfAbsent(interval.getHigh(), secret);
  }

  void sentTo(int seat, Message message, long at) {
    sent.add(new Sent(seat, message.toByteString(), at));
  }

  void wasOpen(int matchingGroup, int round, long at) {
    openUntil.put(List.of(matchingGroup, round), at);
  }

  /**
   * The round cannot have closed before it was last seen open, or before its last report was sent.
   *
   * @param showsIntervals whether the file lets a group see each other's known intervals
   */
  void learn(
      int matchingGroup,
      int round,
      GetRoundResponse full,
      long lastReport,
      boolean showsIntervals) {
    long closed = Math.max(lastReport, openUntil.getOrDefault(List.of(matchingGroup, round), 0L));
    for (SeatResult own : full.getSeatsList()) {
      String of = " of seat " + own.getSeat() + " in round " + round;
      Set<Integer> holders =
          full.getSeatsList().stream()
              .filter(
                  other -> showsIntervals ? other.getGroup() == own.getGroup() : other.equals(own))
              .map(SeatResult::getSeat)
              .collect(Collectors.toSet());
      // An honest report has the numbers of the known interval, whose rule then holds for them.
      hide(own.getMember().getReport(), new Secret("the report" + of, own.getSeat(), closed));
      hide(own.getKnown(), new Secret("the known interval" + of, holders, closed));
      secrets.put(own.getMember().getLocation(), new Secret("the location" + of, NOBODY, closed));
    }
  }

  void check() {
    secrets.putAll(ownNumbers);
    for (Sent message : sent) {
      String text = message.bytes.toString(StandardCharsets.ISO_8859_1);
      ownTexts.forEach(
          (own, secret) -> {
            if (text.contains(own)) {
              check(secret, message);
            }
          });
      ByteBuffer bytes = message.bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at + Double.BYTES <= bytes.limit(); at++) {
        double number = bytes.getDouble(at);
        Secret secret = number > 1 && number < 1e6 ? secrets.get(number) : null;
        if (secret != null) {
          check(secret, message);
        }
      }
    }
  }

  private static void check(Secret secret, Sent message) {
    Auditor.require(
        secret.holders.contains(message.seat) || message.at >= secret.from,
        "%s went to seat %d%s",
        secret.what,
        message.seat,
        secret.from == Long.MAX_VALUE ? ", which may never have it" : " too early");
  }

  private void hide(Interval interval, Secret secret) {
    secrets.put(interval.getLow(), secret);
    secrets.put(interval.getHigh(), secret);
  }
}
