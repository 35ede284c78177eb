package io.whereabouts.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Works out the encoding of a file that is not Unicode. A detector's statistics go wrong on a short
 * list of names, so it only chooses among the encodings under which the words can be spelt.
 */
final class LegacyEncoding {
  private static final int MAX_WORDS = 2_000;
  private static final int MAX_WORD_CHARACTERS = 200;

  /** With fewer bytes beyond ASCII than this, the detector takes Greek or Hebrew for Russian. */
  private static final int LEAST_EVIDENCE = 10;

  /** No second byte of a Chinese, Japanese or Korean character is below this. */
  private static final int FIRST_WORD_BYTE = 0x40;

  /** A low quotation mark only opens, so after a letter it is a misread. */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[\\p{Punct}\\d\\p{Z}’‘“”«»–—…·´]|(?<=\\p{L})\u00AD|^•|(?<![^\\p{Punct}\\p{Z}„])[„‚]");

  /** The detector's names for encodings that are read as Windows extends them. */
  private static final Map<String, String> EXTENDED =
      Map.of(
          "SHIFT_JIS", "windows-31j",
          "GB18030", "GBK",
          "EUC-KR", "x-windows-949",
          "ISO-8859-7", "windows-1253",
          "ISO-8859-8", "windows-1255",
          "MACCYRILLIC", "windows-1251");

  /** The words under one encoding, and how many of them its language cannot spell. */
  private record Reading(String encoding, List<String> words, long misspelt) {}

  private final String fileName;

  /** The runs of bytes that are not all ASCII, a character a byte, each with its first line. */
  private final Map<String, Long> runs = new LinkedHashMap<>();

  LegacyEncoding(String fileName, Text.Bytes file) throws IOException {
    this.fileName = fileName;
    try (InputStream in = file.open()) {
      StringBuilder run = new StringBuilder();
      boolean ascii = true;
      long line = 1;
      byte[] piece;
      do {
        piece = in.readNBytes(1 << 16);
        for (byte next : piece.length == 0 ? new byte[] {'\n'} : piece) {
          if ((next & 0xFF) >= FIRST_WORD_BYTE) {
            run.append((char) (next & 0xFF));
            ascii &= next > 0;
            run.setLength(Math.min(run.length(), 1 << 16));
          } else {
            if (!ascii) {
              runs.putIfAbsent(run.toString(), line);
            }
            run.setLength(0);
            ascii = true;
            line += next == '\n' ? 1 : 0;
          }
        }
      } while (piece.length > 0 && runs.size() < MAX_WORDS);
    }
  }

  /** The encoding, with a note that shows words as they were read. Refused if it is not clear. */
  Text.Encoding detect() {
    refuseMixture();
    List<String> western = decoded(Alphabet.WESTERN);
    List<Alphabet> alphabets = Alphabet.all();
    List<Boolean> fitsWestern =
        western.stream()
            .map(run -> alphabets.stream().limit(2).anyMatch(one -> spells(one, run)))
            .toList();
    List<Reading> readings =
        alphabets.stream().map(alphabet -> reading(alphabet, western, fitsWestern)).toList();
    if (readings.get(0).misspelt == 0) {
      return chosen(readings.get(0));
    }
    long fewest = readings.stream().mapToLong(Reading::misspelt).min().orElseThrow();
    Map<List<String>, Reading> best = new LinkedHashMap<>();
    readings.stream()
        .filter(one -> one.misspelt == fewest && isFit(one))
        .forEach(one -> best.putIfAbsent(one.words, one));
    // A stray word in Western text is no reason to read all the others differently.
    if (isFit(readings.get(0)) && !best.containsKey(western)) {
      throw unsure(List.of(readings.get(0), best.values().iterator().next()));
    }
    if (best.size() == 1 || (best.containsKey(western) && fewest > 0)) {
      return chosen(best.values().iterator().next());
    }
    String detected = detected();
    return best.values().stream()
        // The detector says Western whenever it knows no better.
        .filter(one -> one.encoding.equalsIgnoreCase(detected) && !one.words.equals(western))
        // It also takes the capitals of other encodings for the small letters of KOI8-R.
        .filter(one -> !one.encoding.equals("KOI8-R") || sample(one).matches(".*\\p{Lu}.*"))
        .findFirst()
        .map(this::chosen)
        .orElseThrow(
            () ->
                unsure(
                    best.isEmpty()
                        ? readings.stream()
                            .sorted(Comparator.comparingLong(Reading::misspelt))
                            .limit(1)
                            .toList()
                        : List.copyOf(best.values())));
  }

  /** One word in ten may be foreign, or a formula. */
  private static boolean isFit(Reading reading) {
    return reading.misspelt * 10 <= reading.words.size();
  }

  private Reading reading(Alphabet alphabet, List<String> western, List<Boolean> fitsWestern) {
    List<String> words = decoded(alphabet.encoding());
    // José may stand in a Polish list.
    boolean foreign = !alphabet.encoding().equals(Alphabet.WESTERN);
    return new Reading(
        alphabet.encoding(),
        words,
        IntStream.range(0, words.size())
            .filter(
                index ->
                    !spells(alphabet, words.get(index))
                        && !(foreign
                            && fitsWestern.get(index)
                            && words.get(index).equals(western.get(index))))
            .count());
  }

  private static boolean spells(Alphabet alphabet, String run) {
    return BETWEEN_WORDS
        .splitAsStream(run.substring(0, Math.min(run.length(), MAX_WORD_CHARACTERS)))
        .allMatch(word -> word.chars().allMatch(c -> c < 0x80) || alphabet.spells().test(word));
  }

  private List<String> decoded(String encoding) {
    Charset charset = Charset.forName(encoding);
    return runs.keySet().stream()
        .map(run -> new String(run.getBytes(ISO_8859_1), charset))
        .toList();
  }

  private String detected() {
    if (runs.keySet().stream().flatMapToInt(String::chars).filter(c -> c > 0x7F).count()
        < LEAST_EVIDENCE) {
      return "";
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData((String.join(" ", runs.keySet()) + " ").getBytes(ISO_8859_1));
    detector.dataEnd();
    String name = Optional.ofNullable(detector.getDetectedCharset()).orElse("");
    return EXTENDED.getOrDefault(name, name);
  }

  /** Two files that were joined, or one that was edited in two programs. */
  private void refuseMixture() {
    List<String> words = decoded(UTF_8.name());
    List<Integer> broken =
        IntStream.range(0, words.size())
            .filter(index -> words.get(index).contains("\uFFFD"))
            .boxed()
            .toList();
    if (!broken.isEmpty() && broken.size() * 2 <= words.size()) {
      throw new BadFileException(
          "%s line %d: %s is not UTF-8, though other parts of the file are. Type it again, and save the file as UTF-8."
              .formatted(
                  fileName,
                  List.copyOf(runs.values()).get(broken.get(0)),
                  Spelling.quote(words.get(broken.get(0)))));
    }
  }

  private Text.Encoding chosen(Reading reading) {
    return new Text.Encoding(
        Charset.forName(reading.encoding),
        Optional.of(
            "%s is not Unicode, so it was read as %s, which gives %s. If that is wrong, save it as UTF-8 or give --encoding."
                .formatted(fileName, name(reading), sample(reading))));
  }

  private BadFileException unsure(List<Reading> readings) {
    return new BadFileException(
        "%s line %d: the file is not Unicode, and its encoding is not clear. It could be %s. Save it as UTF-8, or name its encoding with --encoding."
            .formatted(
                fileName,
                runs.values().stream().findFirst().orElse(1L),
                readings.stream()
                    .limit(4)
                    .map(one -> name(one) + " (" + sample(one) + ")")
                    .collect(Collectors.joining(" or "))));
  }

  private static String name(Reading reading) {
    return reading.encoding.equals("windows-31j") ? "Shift_JIS" : reading.encoding;
  }

  private static String sample(Reading reading) {
    return Spelling.quote(reading.words.stream().limit(5).collect(Collectors.joining(" ")));
  }
}
