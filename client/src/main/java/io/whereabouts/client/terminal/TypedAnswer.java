package io.whereabouts.client.terminal;

import static io.whereabouts.client.terminal.TerminalText.exact;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads typed answers. Each method throws {@link IllegalArgumentException}, saying what to type.
 */
final class TypedAnswer {
  private TypedAnswer() {}

  static boolean isYes(String line) {
    if (!line.matches("(?i)y|yes|n|no")) {
      throw new IllegalArgumentException("Type yes or no.");
    }
    return line.matches("(?i)y|yes");
  }

  /** A decimal, with a point or a comma, as the server writes it. */
  static String decimal(String line, double least, double most) {
    String number = line.replace('−', '-').replace(',', '.');
    if (line.matches("-?[1-9]\\d{0,2},\\d{3}")) {
      throw new IllegalArgumentException(
          "That comma could mark thousands or decimals. Leave it out, or use a decimal point.");
    }
    if (!number.matches("-?\\d{1,12}(\\.\\d{1,6})?")
        || Double.parseDouble(number) < least
        || Double.parseDouble(number) > most) {
      throw new IllegalArgumentException("Type a number" + range(least, most) + ".");
    }
    return number;
  }

  /** Such as " from 0 to 100". An infinite end is left out. */
  static String range(double least, double most) {
    return (Double.isFinite(least) ? " from " + exact(least) : "")
        + (Double.isFinite(most)
            ? (Double.isFinite(least) ? " to " : " up to ") + exact(most)
            : "");
  }

  /**
   * What an option is picked by. Letters are used where they suffice, as options can be numbers.
   */
  static String mark(int index, int count) {
    return count <= 26 ? Character.toString('a' + index) : "#" + (index + 1);
  }

  /** The index of the option whose mark, or else whose text, was typed. */
  static int option(String line, List<String> options) {
    int count = options.size();
    return IntStream.concat(
            IntStream.range(0, count).filter(index -> mark(index, count).equalsIgnoreCase(line)),
            IntStream.range(0, count).filter(index -> options.get(index).equalsIgnoreCase(line)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Type one of the answers, or its mark from %s to %s."
                        .formatted(mark(0, count), mark(count - 1, count))));
  }

  static void listOptions(Page page, List<String> options) {
    for (int index = 0; index < options.size(); index++) {
      page.say(Ink.PLAIN, "  " + mark(index, options.size()) + ") " + options.get(index));
    }
  }
}
