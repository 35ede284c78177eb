package io.whereabouts.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An encoding from before Unicode, and the words that a language saved in it can have. Under a
 * wrong encoding most words are impossible: Małgorzata becomes Ma³gorzata.
 */
record Alphabet(String encoding, Predicate<String> spells) {
  static final String WESTERN = "windows-1252";

  /** A capital after a small letter, where either is accented: not McDonald. */
  private static final Pattern ODD_CASE =
      Pattern.compile("[\\p{Ll}&&[^a-zßµ]]\\p{Lu}|\\p{Ll}{2}[\\p{Lu}&&[^A-Z]]");

  /** Signs that stand beside a short unit or a number, as in m² and £5, but not inside a word. */
  private static final Pattern SIGNS =
      Pattern.compile(
          "^[¿¡©§°µ±×~]+|[®™©°²¹]$|(?<=^\\p{L}{0,2})[£¥€¢³ºª¼½¾×÷±¤]+(?=\\p{L}?$)|^€|€$");

  /** The first argument is what these languages do not spell, but others look like when misread. */
  private static final Predicate<String> WESTERN_WORDS =
      latin(
              "ñ(?![aeiouáéíóú])|õ(?!e)|ã(?![oesiz]|$)|[ìù].|iæ$|è[aiouá]|[aio]è$|.ÿ[^s]|œ(?![uidnsc])"
                  + "|[aeiou]ø[aeiou]|døej|ê[dbkzg]|û(?![tlrnmse]|ch|$)|[^a-z]{4}",
              "àâæçéèêëîïôœùûüÿ",
              "äöüßéèëïóá",
              "áéíóúüñ",
              "áâãàçéêíóôõúü",
              "àçéèíïóòúüìù",
              "æøåäöéüóòô",
              "šžáéíóúäö")
          // Without another accent or this ending, Icelandic ð, þ and ý are likelier Turkish.
          .or(latin("^ð|iæ$|^(?!.*([áéíóúæ]|ður$))", "áðéíóúýþæö"));

  /** In the order in which a refusal offers them. */
  static List<Alphabet> all() {
    return Stream.of(
            new Alphabet(WESTERN, WESTERN_WORDS),
            new Alphabet(WESTERN, latin("õ$|^ð|.þ|ý.*ý", "áðéíóúýþæöø", "õäöüšž")),
            new Alphabet("windows-1250", latin("^[ąęń]|[ćńśź][aeiouy]", "ąćęłńóśźż")),
            new Alphabet("windows-1250", latin("^[ěů]", "áčďéěíňóřšťúůýž")),
            new Alphabet("windows-1250", latin("^[ĺŕ]|ŕ$", "áäčďéíĺľňóôŕšťúýž")),
            new Alphabet("windows-1250", latin("[^a-z]{4}", "áéíóöőúüű")),
            new Alphabet("windows-1250", latin("[^a-z]{4}", "čćđšž")),
            new Alphabet("windows-1250", latin("[^a-z]{4}", "ăâîşţ")),
            new Alphabet("windows-1254", latin("^ğ", "çğıöşüâîû\u0307")),
            new Alphabet("windows-1257", latin("[^a-z]{4}", "ąčęėįšųūž")),
            new Alphabet("windows-1257", latin("[^a-z]{4}", "āčēģīķļņšūž")),
            new Alphabet("windows-1257", latin("õ$", "õäöüšž")),
            new Alphabet("windows-1251", cyrillic()),
            new Alphabet("KOI8-R", cyrillic()),
            new Alphabet("IBM866", cyrillic()),
            new Alphabet(
                "windows-1253",
                cased(
                    "[ΐά-ώ]+",
                    "ς.|σ$(?<!^σ)|[άέήίόύώ].*[άέήίόύώ]|(?<![αεου])[ΐΰ]|^[^αεηιουωάέήίόύώ]{4}")),
            new Alphabet("windows-1255", cased("[א-ת\\p{M}׳״]+", "[ךםןףץ][א-ת]")),
            new Alphabet("windows-1256", cased("[\\p{IsArabic}\\p{M}،؛؟]+", "ة.")),
            new Alphabet("windows-31j", wide("Shift_JIS", 0xEA, "\\p{IsHan}\\p{IsHiragana}ァ-ー")),
            new Alphabet("GBK", wide("GB2312", 0xF7, "\\p{IsHan}")),
            new Alphabet("Big5", wide("Big5", 0xC6, "\\p{IsHan}")),
            new Alphabet("x-windows-949", wide("EUC-KR", 0xC8, "가-힣")),
            new Alphabet("x-MacRoman", WESTERN_WORDS),
            new Alphabet("IBM850", WESTERN_WORDS))
        .filter(alphabet -> Charset.isSupported(alphabet.encoding))
        .toList();
  }

  /** Words whose accented letters are all of one of these sets. */
  private static Predicate<String> latin(String never, String... sets) {
    Predicate<String> letters =
        cased("[a-z" + String.join("]*|[a-z", sets) + "]*", never + "|^[^a-z]{3}$(?<!þú.)");
    return word -> letters.test(SIGNS.matcher(word).replaceAll(""));
  }

  private static Predicate<String> cyrillic() {
    return cased("[а-яёіїєґўђјљњћџѓќѕ№]+", "^[ъыь].|[бвгджзклмнпрстфхцчшщ]й|[аеиоуыэюя][ъыь]");
  }

  private static Predicate<String> cased(String letters, String never) {
    Pattern allowed = Pattern.compile(letters);
    Pattern impossible = Pattern.compile(never);
    return word -> {
      String small = word.toLowerCase(Locale.ROOT);
      return allowed.matcher(small).matches()
          && !impossible.matcher(small).find()
          && !ODD_CASE.matcher(word).find();
    };
  }

  /**
   * Words of a script with two bytes to a character. An accent and the letter after it make one
   * such character, so a lone one among Latin letters is a misread.
   *
   * @param lastRow the first byte at which the everyday characters of the standard end
   */
  private static Predicate<String> wide(String standard, int lastRow, String script) {
    Pattern allowed = Pattern.compile("[A-Za-z\u3000-\u303F\uFF01-\uFF5E￥" + script + "]+");
    Pattern lone = Pattern.compile("(^|[A-Za-z])[^A-Za-z][a-z]|[A-Za-z][^A-Za-z]$");
    return word ->
        allowed.matcher(word).matches()
            && !lone.matcher(word).find()
            && word.codePoints()
                .filter(Character::isLetter)
                .mapToObj(letter -> Character.toString(letter).getBytes(Charset.forName(standard)))
                .allMatch(bytes -> bytes[0] != '?' && (bytes[0] & 0xFF) <= lastRow);
  }
}
