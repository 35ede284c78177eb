package io.whereabouts.engine.seat;

import com.ibm.icu.text.SpoofChecker;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Characters that can pass for each other, by the skeletons of Unicode's UTS #39. */
final class LookAlikes {
  private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  /** The Unicode name of a letter such as ø, ᴋ or 🅵, which has no decomposition. */
  private static final Pattern STYLED_LETTER =
      Pattern.compile("(?:LATIN|INDICATOR).* LETTER (?:SMALL CAPITAL |DOTLESS )?([A-Z])(?: |$)");

  /** Loaded by the first name that is not ASCII, so that most commands never wait for it. */
  private static final class Icu {
    static final SpoofChecker CHECKER = new SpoofChecker.Builder().build();
  }

  private LookAlikes() {}

  /**
   * The same for texts that look alike or differ only in case. Since I looks like l, and is the
   * capital of i, all three count as one letter.
   */
  static String key(String text) {
    String cased = LATIN.matcher(text).find() ? text : text.toUpperCase(Locale.ROOT);
    return skeleton(skeleton(cased).toLowerCase(Locale.ROOT))
        .toLowerCase(Locale.ROOT)
        .replace('i', 'l')
        .replace('1', 'l')
        .replace('|', 'l')
        .replace('0', 'o')
        .replace("m", "rn");
  }

  /** In lower case, without accents, and with a to z in place of whatever looks like them. */
  static String inPlainLetters(String text) {
    String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return NOT_ASCII
        .matcher(bare.replace("ß", "ss").replace("ẞ", "ss"))
        .replaceAll(found -> plainLetter(found.group()))
        .toLowerCase(Locale.ROOT);
  }

  private static String plainLetter(String character) {
    Matcher styled =
        STYLED_LETTER.matcher(String.valueOf(Character.getName(character.codePointAt(0))));
    if (styled.find()) {
      return styled.group(1);
    }
    for (String form : new String[] {character, character.toUpperCase(Locale.ROOT)}) {
      String like = MARKS.matcher(skeleton(form)).replaceAll("");
      if (like.matches("[A-Za-z0-9]+")) {
        // An upright stroke may stand for i or l, as the digit does.
        return like.equals("l") ? "1" : like.replace("rn", "m");
      }
    }
    return character;
  }

  private static String skeleton(String text) {
    return NOT_ASCII.matcher(text).find() ? Icu.CHECKER.getSkeleton(text) : text;
  }
}
