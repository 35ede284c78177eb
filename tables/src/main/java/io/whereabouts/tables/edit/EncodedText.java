package io.whereabouts.tables.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's text beside its bytes. Changes are made to the bytes, since decoding and encoding again
 * would alter byte-order marks and some characters of older encodings.
 */
final class EncodedText {
  /** New text for the characters from start up to end. */
  record Change(int start, int end, String text) {}

  final String text;

  private final String name;
  private final byte[] bytes;
  private final Charset reading;
  private final Charset writing;

  private EncodedText(String name, byte[] bytes, Charset reading, Charset writing) {
    this.name = name;
    this.bytes = bytes;
    this.reading = reading;
    this.writing = writing;
    text = new String(bytes, reading);
  }

  static EncodedText of(String name, byte[] bytes, @Nullable Charset named) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw new BadFileException(
          name
              + ": this is a workbook, which cannot be changed in place. Download it as CSV or"
              + " plain text, or save it as CSV.");
    }
    try {
      Charset charset = charsetOf(name, bytes, named);
      // These two would write a byte-order mark before each change, and perhaps in the other order.
      boolean marked = charset.name().matches("UTF-(16|32)");
      return new EncodedText(
          name,
          bytes,
          charset,
          marked ? Charset.forName(charset + (start.startsWith("fffe") ? "LE" : "BE")) : charset);
    } catch (BadFileException unclear) {
      if (named != null) {
        throw unclear;
      }
      // Separators and digits are ASCII in all the older encodings, so it need not be known which.
      return new EncodedText(name, bytes, charsetOf(name, bytes, ISO_8859_1), US_ASCII);
    }
  }

  private static Charset charsetOf(String name, byte[] bytes, @Nullable Charset named) {
    try {
      return Text.encodingOf(name, () -> new ByteArrayInputStream(bytes), named).charset();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the encoding could not be worked out, so that only ASCII is read rightly. */
  boolean isUnclear() {
    return !reading.equals(writing) && writing.equals(US_ASCII);
  }

  void checkCanHold(String addition) {
    if (!writing.canEncode() || !writing.newEncoder().canEncode(addition)) {
      throw new BadFileException(
          "%s: %s cannot be written in its encoding, which is %s. Save the file as UTF-8, or use plain letters."
              .formatted(name, Spelling.quote(addition), isUnclear() ? "not known" : writing));
    }
  }

  /** The file after changes that do not overlap. */
  byte[] with(List<Change> changes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharsetDecoder decoder =
        reading
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    int read = 0;
    for (Change change : changes.stream().sorted(Comparator.comparingInt(Change::start)).toList()) {
      int from = in.position();
      // Decoding stops when the buffer is full, which finds the byte that a character starts at.
      decoder.decode(in, CharBuffer.allocate(change.start - read), false);
      out.write(bytes, from, in.position() - from);
      decoder.decode(in, CharBuffer.allocate(change.end - change.start), false);
      out.writeBytes(change.text.getBytes(writing));
      read = change.end;
    }
    out.write(bytes, in.position(), in.remaining());
    return out.toByteArray();
  }
}
