package io.whereabouts.engine.seat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.modernmt.text.profanity.dictionary.Dictionary;
import com.modernmt.text.profanity.dictionary.Profanity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The English, German and Spanish dictionaries of ModernMT's profanity-filter, with the additions
 * and exceptions in the text files beside this class. A word to look up is in plain letters.
 */
final class RudeWords {
  /** Below this score, the dictionaries hold everyday words such as "frog" and "tortilla". */
  private static final double LEAST_SCORE = 0.25;

  private static final Set<String> WORDS = words();
  private static final Set<String> REAL_NAMES = Set.copyOf(listed("real-names.txt"));

  /** Each letter may be repeated. */
  private static final Pattern PARTS =
      Pattern.compile(String.join("|", listed("rude-parts.txt")).replaceAll("[a-z\\]]", "$0+"));

  private static final Pattern STRETCHED = Pattern.compile("(.)\\1{2,}");

  private RudeWords() {}

  /** Whether somebody is called this, just as it is typed. */
  static boolean isRealName(String typed) {
    return REAL_NAMES.contains(typed.toLowerCase(Locale.ROOT));
  }

  /** A letter that is only doubled makes another word: Putta is a surname. */
  static boolean isWord(String word) {
    return WORDS.contains(word)
        || WORDS.contains(STRETCHED.matcher(word).replaceAll("$1"))
        || WORDS.contains(STRETCHED.matcher(word).replaceAll("$1$1"));
  }

  static boolean isPart(String word) {
    return PARTS.matcher(word).matches();
  }

  static boolean hasPart(String word) {
    return PARTS.matcher(word).find();
  }

  private static Set<String> words() {
    Set<String> words = new HashSet<>(listed("rude-words.txt"));
    for (String language : List.of("en", "de", "es")) {
      try (InputStream in = open("/com/modernmt/text/profanity/dictionary." + language)) {
        for (Profanity entry : Dictionary.read(language, in)) {
          if (entry.score() >= LEAST_SCORE) {
            words.add(LookAlikes.inPlainLetters(entry.text()).replace(" ", ""));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Set.copyOf(words);
  }

  private static List<String> listed(String file) {
    try (InputStream in = open(file)) {
      return List.of(
          new String(in.readAllBytes(), UTF_8).replaceAll("#.*", "").strip().split("\\s+"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String resource) {
    return requireNonNull(RudeWords.class.getResourceAsStream(resource), resource);
  }
}
