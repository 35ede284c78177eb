package io.whereabouts.cli.manual;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The values that a page shows in place of those that differ from run to run. A sample takes its
 * real value from the first output that has it, and keeps it for the rest of the page.
 */
final class SampleValues {
  /** Each sample, and the form of the real thing. */
  private static final Map<String, String> FORMS =
      Map.of(
          "KTQFZM", "[A-Z]{6}",
          "RJBTHZ", "[A-Z]{6}",
          "0123456789abcdef0123456789abcdef", "[0-9a-f]{32}",
          "5d1c7a90e3b84f26a1c09d7e42b6f8135d1c7a90e3b84f26a1c09d7e42b6f813", "[0-9a-f]{64}",
          "TOKEN", "[^\"]+",
          "41873", "[0-9]+");

  /** A machine prints a line like this for each of its networks, and may be on none. */
  private static final String NETWORK_ADDRESS = "192.168.1.20";

  private static final String ANY_LINES = "(?s:.*\n)?";
  private static final Pattern PIECE =
      Pattern.compile("\\b(?:" + String.join("|", FORMS.keySet()) + ")\\b|.");

  private final Map<String, String> real = new HashMap<>();

  SampleValues(int port) {
    real.put("8080", String.valueOf(port));
  }

  /** The text, with real values for the samples that are known by now. */
  String fillIn(String text) {
    for (Map.Entry<String, String> value : real.entrySet()) {
      text =
          text.replaceAll(
              "\\b" + value.getKey() + "\\b", Matcher.quoteReplacement(value.getValue()));
    }
    return text;
  }

  /** Whether the page shows what was printed. The width of a gap does not count. */
  boolean match(String shown, String printed) {
    Map<String, String> groups = new LinkedHashMap<>();
    StringBuilder pattern = new StringBuilder();
    for (String line : narrowGaps(fillIn(shown)).lines().toList()) {
      pattern.append(
          line.equals("…") || line.contains(NETWORK_ADDRESS)
              ? ANY_LINES
              : linePattern(line, groups));
    }
    Matcher found = Pattern.compile(pattern.toString()).matcher(narrowGaps(printed));
    if (!found.matches()) {
      return false;
    }
    groups.forEach((sample, group) -> real.put(sample, found.group(group)));
    return true;
  }

  private static String linePattern(String line, Map<String, String> groups) {
    StringBuilder pattern = new StringBuilder();
    for (Matcher pieces = PIECE.matcher(line); pieces.find(); ) {
      String piece = pieces.group();
      if (groups.containsKey(piece)) {
        pattern.append("\\k<").append(groups.get(piece)).append(">");
      } else if (FORMS.containsKey(piece)) {
        groups.put(piece, "sample" + groups.size());
        pattern.append("(?<%s>%s)".formatted(groups.get(piece), FORMS.get(piece)));
      } else {
        pattern.append(piece.equals("…") ? ".*" : Pattern.quote(piece));
      }
    }
    return pattern + "\n";
  }

  private static String narrowGaps(String text) {
    return text.isBlank()
        ? ""
        : text.replace("\r", "").replaceAll(" +", " ").stripTrailing() + "\n";
  }
}
