package io.whereabouts.engine.seat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds {@link RudeWords} in a name, through spacing, digits for letters and other scripts. Most
 * count only as whole words, so that Hitchcock and Yamashita pass.
 */
final class RudeNames {
  /** Two short words spell a rude one by chance, as in "Wan K." and "Ana L.". */
  private static final int SHORTEST_OF_TWO_WORDS = 6;

  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}]+");
  private static final Pattern CAPITALISED =
      Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{M}]+|\\p{Lu}+(?!\\p{Ll})");
  private static final Pattern LETTERS_AND_SIGNS =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{So}@$!|+*€]+");
  private static final Pattern AFFIXES =
      Pattern.compile("(?<!\\S)\\d{2,}|(?:\\d{2,}|\\d?!+|\\d)(?!\\S)");
  private static final Pattern SPELLED_OUT =
      Pattern.compile(
          "(?<=(?<![\\p{L}\\d])[\\p{L}\\d])[^\\p{L}\\d]+(?=[\\p{L}\\d](?![\\p{L}\\d]))");

  private static final String SIGNS = "0134578962@$!|+€";
  private static final List<String> MEANINGS = List.of("oieastbggzasiite", "oleastbggzasllte");

  private RudeNames() {}

  static boolean isRude(String name) {
    String seen = name.replaceAll("[\\p{Cf}\\uFE00-\\uFE0F\\u034F]", "");
    Set<List<String>> splits = new LinkedHashSet<>();
    for (String text : List.of(seen, SPELLED_OUT.matcher(seen).replaceAll(""))) {
      splits.add(wordsOf(LETTERS, text));
      splits.add(wordsOf(CAPITALISED, text));
      splits.add(wordsOf(LETTERS_AND_SIGNS, text));
      splits.add(wordsOf(LETTERS_AND_SIGNS, AFFIXES.matcher(text).replaceAll("")));
    }
    return splits.stream().anyMatch(RudeNames::hasRudeWords);
  }

  private static List<String> wordsOf(Pattern word, String text) {
    return word.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Tries each word, and each run of words as one. */
  private static boolean hasRudeWords(List<String> typed) {
    List<String> plain = typed.stream().map(LookAlikes::inPlainLetters).toList();
    for (int first = 0; first < typed.size(); first++) {
      if (!RudeWords.isRealName(typed.get(first))
          && readings(plain.get(first)).stream()
              .anyMatch(word -> RudeWords.isWord(word) || RudeWords.hasPart(word))) {
        return true;
      }
      for (int end = first + 2; end <= typed.size(); end++) {
        String joined = String.join("", plain.subList(first, end));
        boolean byChance = end - first == 2 && joined.length() < SHORTEST_OF_TWO_WORDS;
        if (readings(joined).stream()
            .anyMatch(word -> RudeWords.isPart(word) || (!byChance && RudeWords.isWord(word)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** What the word may stand for. A number stands for nothing, and a star for any vowel. */
  private static Set<String> readings(String word) {
    Set<String> readings = new LinkedHashSet<>();
    if (word.chars().allMatch(Character::isDigit)) {
      return readings;
    }
    for (String meanings : MEANINGS) {
      String read = word;
      for (int index = 0; index < SIGNS.length(); index++) {
        read = read.replace(SIGNS.charAt(index), meanings.charAt(index));
      }
      for (char vowel : "aeiou".toCharArray()) {
        readings.add(read.replace('*', vowel));
      }
    }
    return readings;
  }
}
