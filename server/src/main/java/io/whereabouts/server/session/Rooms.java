package io.whereabouts.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.proto.v1.RoomLink;
import io.whereabouts.rules.deal.Dice;
import java.net.URLEncoder;
import java.util.HexFormat;

/**
 * The permanent links of a lab's computers. They follow from the host key, so nothing is stored.
 */
public final class Rooms {
  private Rooms() {}

  /** The secret in one computer's link. */
  public static String key(String hostKey, String room, String label) {
    Dice dice = new Dice(hostKey, "room/" + room + "/" + label, 0, 0);
    return HexFormat.of().toHexDigits(dice.next()) + HexFormat.of().toHexDigits(dice.next());
  }

  static RoomLink link(String hostKey, String room, String label) {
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
