package io.whereabouts.tables;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches the words that users type to the words that are known. */
public final class Spelling {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}_]+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final int MAX_QUOTED = 40;

  private Spelling() {}

  /** The word without its case, spaces, hyphens and underscores. */
  public static String fold(String word) {
    return SEPARATORS.matcher(narrowed(word)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** With ASCII for the full-width letters and digits that East Asian keyboards type. */
  static String narrowed(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] = (char) (characters[i] - '！' + '!');
      }
    }
    return new String(characters);
  }

  /** The choice that differs from the word only in case, spaces, hyphens and underscores. */
  public static Optional<String> match(String word, Collection<String> choices) {
    String folded = fold(word);
    return choices.stream().filter(choice -> fold(choice).equals(folded)).findFirst();
  }

  /** A sentence that names the nearest choice, or lists them all if none is near. */
  public static String suggest(String word, Collection<String> choices) {
    String folded = fold(shortened(word));
    ToIntFunction<String> distance =
        choice -> LevenshteinDistance.getDefaultInstance().apply(folded, fold(choice));
    return choices.stream()
        .filter(
            choice ->
                distance.applyAsInt(choice) <= Math.max(2, choice.length() / 3)
                    || (folded.length() > 3 && fold(choice).contains(folded)))
        .min(Comparator.comparingInt(distance))
        .map(nearest -> "Did you mean " + nearest + "?")
        .orElseGet(() -> "Use one of: " + String.join(", ", choices) + ".");
  }

  /** The choice that the word is at most a slip of the finger away from. */
  public static Optional<String> typo(String word, Collection<String> choices) {
    return choices.stream()
        .filter(
            choice ->
                new LevenshteinDistance(choice.length() > 6 ? 2 : 1).apply(fold(word), fold(choice))
                    >= 0)
        .findFirst();
  }

  /** A user's text in quotes, short and without control characters, for use in a message. */
  public static String quote(String text) {
    return '"' + UNPRINTABLE.matcher(shortened(text)).replaceAll("?") + '"';
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_QUOTED
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "...";
  }
}
