package io.whereabouts.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a saved file into text, whichever encoding an editor or a spreadsheet chose. */
public final class Text {
  private static final int MAX_BYTES = 1 << 20;
  private static final int SAMPLE_BYTES = 400;

  /**
   * How a file is encoded.
   *
   * @param note what the user should know, if the encoding had to be worked out
   */
  public record Encoding(Charset charset, Optional<String> note) {}

  /** Bytes that can be read more than once. */
  public interface Bytes {
    /** A stream from the first of them. */
    InputStream open() throws IOException;
  }

  private Text() {}

  /** The text of a file of up to 1 MiB. */
  public static String read(Path file) {
    return read(file, null, note -> {});
  }

  /** The same, with the arguments of {@link #decode(String, byte[], Charset, Consumer)}. */
  public static String read(Path file, @Nullable Charset named, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadFileException(file + ": the file is larger than the limit of 1 MiB.");
      }
      return decode(file.toString(), bytes, named, notes);
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
  }

  /** Decodes Unicode or an older encoding, and drops byte-order marks. */
  public static String decode(String fileName, byte[] bytes) {
    return decode(fileName, bytes, null, note -> {});
  }

  /**
   * The same, with more control.
   *
   * @param named the encoding that the user gave for files that are not Unicode
   * @param notes is told if the encoding had to be worked out
   */
  public static String decode(
      String fileName, byte[] bytes, @Nullable Charset named, Consumer<String> notes) {
    Encoding encoding;
    try {
      encoding = encodingOf(fileName, () -> new ByteArrayInputStream(bytes), named);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    encoding.note().ifPresent(notes);
    String text = new String(bytes, encoding.charset());
    // DOS programs end a file with Ctrl-Z.
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(0, end).replace("\uFEFF", "");
  }

  /** The encoding of a file of any size. What is damaged, unclear or not text is refused. */
  public static Encoding encodingOf(String fileName, Bytes file, @Nullable Charset named)
      throws IOException {
    byte[] start;
    try (InputStream in = file.open()) {
      start = in.readNBytes(SAMPLE_BYTES);
    }
    Charset unicode = unicodeForm(start);
    boolean plain = unicode.equals(UTF_8) && !startsWith(start, 0xEF, 0xBB, 0xBF);
    boolean wide = named != null && named.name().matches("UTF-(16|32).*");
    if (!(plain && wide) && isText(fileName, file, unicode)) {
      return new Encoding(unicode, Optional.empty());
    }
    if (!plain) {
      throw new BadFileException(
          fileName + ": the file is damaged " + unicode + " text. Save it again as UTF-8.");
    }
    if (named != null) {
      if (!isText(fileName, file, named)) {
        throw new BadFileException(
            fileName
                + ": the file is not "
                + named
                + " text. Correct --encoding, or leave it out.");
      }
      return new Encoding(named, Optional.empty());
    }
    // Every byte is a character of Latin-1, so this only looks for what is not text at all.
    isText(fileName, file, StandardCharsets.ISO_8859_1);
    return new LegacyEncoding(fileName, file).detect();
  }

  /** Whether the file can be decoded so. One with a zero character is refused. */
  private static boolean isText(String fileName, Bytes file, Charset charset) throws IOException {
    try (Reader text = new InputStreamReader(file.open(), charset.newDecoder())) {
      char[] buffer = new char[1 << 16];
      for (int size = text.read(buffer); size >= 0; size = text.read(buffer)) {
        if (String.valueOf(buffer, 0, size).indexOf('\0') >= 0) {
          throw new BadFileException(
              fileName + ": this is not a text file. Save it as plain text, or a table as CSV.");
        }
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by its zero in every other byte of Latin text.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 4) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
