package io.whereabouts.engine.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.engine.HostScope;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.RoomLink;
import io.whereabouts.rules.deal.Dice;
import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.List;

/**
 * The permanent links of a lab's computers. They follow from a secret, so none is stored. The
 * administrator's secret is their key. Any other host has one apart from their key, and the keys in
 * their links begin with their ID.
 */
public final class RoomLinks {
  private static final int KEY_DIGITS = 32;

  private RoomLinks() {}

  /** The ID of the host whose link a request claims to come from. */
  public static String hostOf(EnterRoomRequest request) {
    return request.getKey().substring(0, Math.max(0, request.getKey().length() - KEY_DIGITS));
  }

  /** The room that a request is for, within its {@link HostScope}. */
  public static String roomOf(EnterRoomRequest request) {
    return HostScope.of(hostOf(request), request.getRoom());
  }

  /** The secret in one computer's link. */
  public static String key(String hostId, String secret, String room, String label) {
    Dice dice = new Dice(secret, "room/" + room + "/" + label, 0, 0);
    return hostId
        + HexFormat.of().toHexDigits(dice.next())
        + HexFormat.of().toHexDigits(dice.next());
  }

  /** The link of each computer in a design's room. */
  public static List<RoomLink> of(Experiment design, String hostId, String secret) {
    if (design.getRoom().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND, "This session has no room. Give its file a room and a roster.");
    }
    return design.getLabelsList().stream()
        .map(label -> link(hostId, secret, design.getRoom(), label))
        .toList();
  }

  private static RoomLink link(String hostId, String secret, String room, String label) {
    return RoomLink.newBuilder()
        .setLabel(label)
        .setPath(
            "/room/"
                + room
                + "#label="
                + URLEncoder.encode(label, UTF_8)
                + "&key="
                + key(hostId, secret, room, label))
        .build();
  }
}
