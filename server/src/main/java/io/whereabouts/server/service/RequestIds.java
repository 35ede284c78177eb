package io.whereabouts.server.service;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;

/** The IDs by which a repeated call is recognised. */
final class RequestIds {
  private static final int LONGEST = 128;

  private RequestIds() {}

  static String checked(String requestId) {
    if (requestId.length() > LONGEST) {
      throw new Refusal(Reason.BAD_INPUT, "A request ID has up to " + LONGEST + " characters.");
    }
    return requestId;
  }
}
