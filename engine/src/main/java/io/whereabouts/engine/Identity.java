package io.whereabouts.engine;

import java.util.regex.Pattern;

/**
 * Who a player is. It is stored apart from the log, so that it can be erased. What is not known is
 * empty.
 *
 * @param outsideId a subject's participant ID, or a student's ID
 */
public record Identity(String name, String outsideId, String studyId, String outsideSessionId) {
  private static final Pattern REHEARSAL = Pattern.compile("rehearsal-\\d+");
  private static final Pattern PROLIFIC_ID = Pattern.compile("[0-9a-f]{24}");

  /** For a player who is known by a name alone. */
  public static Identity named(String name) {
    return new Identity(name, "", "", "");
  }

  /** Whether the ID is one that the console gives to the host's own trial seats. */
  public boolean isRehearsal() {
    return REHEARSAL.matcher(outsideId).matches();
  }

  /** Whether their link was one of Prolific's, or the ID that they typed has the form of one. */
  public boolean isFromProlific() {
    return !isRehearsal()
        && (!studyId.isEmpty()
            || !outsideSessionId.isEmpty()
            || PROLIFIC_ID.matcher(outsideId).matches());
  }

  /** The same person under another name. */
  public Identity withName(String other) {
    return new Identity(other, outsideId, studyId, outsideSessionId);
  }
}
