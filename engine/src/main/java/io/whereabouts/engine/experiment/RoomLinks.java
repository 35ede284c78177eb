package io.whereabouts.engine.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.v1.RoomLink;
import io.whereabouts.rules.deal.Dice;
import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.List;

/**
 * The permanent links of a lab's computers. They follow from the host key, so nothing is stored.
 */
public final class RoomLinks {
  private RoomLinks() {}

  /** The secret in one computer's link. */
  public static String key(String hostKey, String room, String label) {
    Dice dice = new Dice(hostKey, "room/" + room + "/" + label, 0, 0);
    return HexFormat.of().toHexDigits(dice.next()) + HexFormat.of().toHexDigits(dice.next());
  }

  /** The link of each computer in a design's room. */
  public static List<RoomLink> of(Experiment design, String hostKey) {
    if (design.getRoom().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND, "This session has no room. Give its file a room and a roster.");
    }
    return design.getLabelsList().stream()
        .map(label -> link(hostKey, design.getRoom(), label))
        .toList();
  }

  private static RoomLink link(String hostKey, String room, String label) {
    return RoomLink.newBuilder()
        .setLabel(label)
        .setPath(
            "/room/"
                + room
                + "#label="
                + URLEncoder.encode(label, UTF_8)
                + "&key="
                + key(hostKey, room, label))
        .build();
  }
}
