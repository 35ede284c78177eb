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
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Turns a saved file into text, whichever encoding an editor or a spreadsheet chose. */
public final class Text {
  private static final int MAX_BYTES = 1 << 20;
  private static final int SAMPLE_BYTES = 400;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Text() {}

  /** The text of a file of up to 1 MiB. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadFileException(file + ": the file is larger than the limit of 1 MiB.");
      }
      return decode(file.toString(), bytes);
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, or else Windows-1252, and drops byte-order marks. */
  public static String decode(String fileName, byte[] bytes) {
    String text;
    try {
      text = new String(bytes, charsetOf(fileName, () -> new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // DOS programs end a file with Ctrl-Z.
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(0, end).replace("\uFEFF", "");
  }

  /** Bytes that can be read more than once. */
  public interface Bytes {
    /** A stream from the first of them. */
    InputStream open() throws IOException;
  }

  /** The encoding of a file of any size. What is damaged, or is not text, is refused. */
  public static Charset charsetOf(String fileName, Bytes file) throws IOException {
    byte[] start;
    try (InputStream in = file.open()) {
      start = in.readNBytes(SAMPLE_BYTES);
    }
    Charset unicode = unicodeForm(start);
    try {
      return checked(fileName, file, unicode.newDecoder());
    } catch (CharacterCodingException e) {
      if (!unicode.equals(UTF_8) || startsWith(start, 0xEF, 0xBB, 0xBF)) {
        throw new BadFileException(
            fileName + ": the file is damaged " + unicode + " text. Save it again as UTF-8.");
      }
      return checked(
          fileName,
          file,
          WINDOWS_1252.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE));
    }
  }

  private static Charset checked(String fileName, Bytes file, CharsetDecoder decoder)
      throws IOException {
    try (Reader text = new InputStreamReader(file.open(), decoder)) {
      char[] buffer = new char[1 << 16];
      for (int size = text.read(buffer); size >= 0; size = text.read(buffer)) {
        if (String.valueOf(buffer, 0, size).indexOf('\0') >= 0) {
          throw new BadFileException(
              fileName + ": this is not a text file. Save it as plain text.");
        }
      }
    }
    return decoder.charset();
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
