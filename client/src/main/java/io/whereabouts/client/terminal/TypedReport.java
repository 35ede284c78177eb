package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.Interval;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a report as a person types it. Whether it is allowed is for the server to say. */
final class TypedReport {
  private static final String NUMBER = "(-?(?:\\d{1,15}(?:[.,]\\d{1,20})?|\\.\\d{1,20}))";
  private static final String DOTTED = "(-?\\d{1,15}(?:\\.\\d{1,20})?)";
  private static final Pattern BRACKETED = Pattern.compile("[\\[(](.*)[\\])]");
  private static final Pattern LONE_COMMA = Pattern.compile("(\\d{1,15}),(\\d{1,15})");
  private static final Pattern POINT = Pattern.compile(NUMBER);
  private static final Pattern PAIR =
      Pattern.compile(NUMBER + "(?: ?(?:-|;|\\.\\.|to) ?| ?, | ,| )" + NUMBER);
  private static final Pattern COMMA_PAIR = Pattern.compile(DOTTED + "," + DOTTED);
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.])[1-9]\\d{0,2},\\d{3}(?!\\d)");

  private TypedReport() {}

  /** Whether the line answers a puzzle by saying that no lie pays. */
  static boolean saysNoLie(String line) {
    return line.strip().matches("(?i)(none|no|no +lie( +pays)?)[.!]?");
  }

  /** Throws {@link IllegalArgumentException}, saying what to type, unless the meaning is plain. */
  static Interval parse(String line, double delta) {
    String text =
        line.replaceAll("[\\p{Pd}−]", "-").replaceAll("[\\s\\p{Z}\\x{FEFF}]+", " ").strip();
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      text = bracketed.group(1).strip();
    }
    Matcher commaPair = COMMA_PAIR.matcher(text);
    if (commaPair.matches() && (bracketed.matches() || text.contains("."))) {
      return between(commaPair.group(1), commaPair.group(2));
    }
    refuseAmbiguousComma(text, delta);
    if (POINT.matcher(text).matches()) {
      return between(text, text);
    }
    Matcher pair = PAIR.matcher(text);
    if (pair.matches()) {
      return between(pair.group(1), pair.group(2));
    }
    throw new IllegalArgumentException(
        "That is not a report. Type an interval, like 41 49 or 41-49, or a point, like 45.");
  }

  /**
   * A report is final, so a comma is taken as decimal only where it can hardly be anything else.
   */
  private static void refuseAmbiguousComma(String text, double delta) {
    Matcher comma = LONE_COMMA.matcher(text);
    if (comma.matches()) {
      String left = comma.group(1);
      String right = comma.group(2);
      long drop = Long.parseLong(left) - Long.parseLong(right);
      boolean couldBeReversed = right.length() > 1 && drop <= delta;
      if (!right.matches("0\\d+") && (drop <= 0 || couldBeReversed)) {
        throw new IllegalArgumentException(
            text
                + " could be one number or two. Type "
                + left
                + "."
                + right
                + " for a point, or put a space between the ends of an interval.");
      }
    }
    if (THOUSANDS.matcher(text).find()) {
      throw new IllegalArgumentException(
          "That comma could mark thousands or decimals. Leave it out, or use a decimal point.");
    }
  }

  private static Interval between(String low, String high) {
    return Interval.newBuilder().setLow(number(low)).setHigh(number(high)).build();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
