package io.whereabouts.cli.player;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.JoinRequest;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What was given to {@code play} or {@code bots}: a code, or a link as a browser would be given it.
 *
 * @param server the link's, if it is a link
 * @param room a lab's, or empty
 * @param values from the link's query and fragment
 */
record Destination(
    Optional<ServerAddress> server, String code, String room, Map<String, String> values) {
  /** The server with any path; then a page and its name, or a bare code; then the values. */
  private static final Pattern LINK =
      Pattern.compile(
          "(?i)(https?://[^/?#]+(?:/[^?#]*?)??)"
              + "(?:/(join|room)(?:/([^/?#]*))?|/([b-df-hj-np-tv-z]{6}))?/*(?:[?#](.*))?");

  static Destination parse(String typed) {
    String text = typed.strip();
    if (!text.contains("/")) {
      return new Destination(Optional.empty(), text, "", Map.of());
    }
    Matcher link = LINK.matcher(text);
    try {
      if (!link.matches()) {
        throw new IllegalArgumentException("Copy it whole, from http, and put it in quotes.");
      }
      Map<String, String> values = new HashMap<>();
      for (String pair : Objects.requireNonNullElse(link.group(5), "").split("&amp;|[&#?]", -1)) {
        String[] sides = pair.split("=", 2);
        // Prolific fills these in for a real subject.
        if (sides.length == 2 && !sides[1].contains("{{")) {
          values.put(sides[0].toLowerCase(Locale.ROOT), URLDecoder.decode(sides[1], UTF_8));
        }
      }
      String name = Objects.requireNonNullElse(link.group(link.group(2) == null ? 4 : 3), "");
      boolean room = "room".equalsIgnoreCase(link.group(2));
      if (name.isEmpty() && !values.containsKey("token")) {
        throw new IllegalArgumentException("It names no session.");
      }
      return new Destination(
          Optional.of(ServerAddress.parse(link.group(1))),
          room ? "" : name,
          room ? name : "",
          values);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "That is neither a code nor a player's link. " + e.getMessage(), e);
    }
  }

  /** Empty if the link does not have it. */
  String value(String name) {
    return values.getOrDefault(name, "");
  }

  /** A request for a seat, with the IDs that Prolific puts in a link. */
  JoinRequest.Builder join() {
    return JoinRequest.newBuilder()
        .setCode(code)
        .setSubject(true)
        .setOutsideId(value("prolific_pid"))
        .setStudyId(value("study_id"))
        .setOutsideSessionId(value("session_id"));
  }

  /** The lab computer that a room's link is for. */
  EnterRoomRequest computer() {
    if (value("label").isEmpty() || value("key").isEmpty()) {
      throw new BadInputException(
          "A lab computer's link ends in #label=…&key=…. Put it in quotes, so that the shell keeps"
              + " all of it.");
    }
    return EnterRoomRequest.newBuilder()
        .setRoom(room)
        .setLabel(value("label"))
        .setKey(value("key"))
        .build();
  }
}
