package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Properties;

/**
 * Turns UTF-8 into the code page of a Windows console. The launcher sets that to UTF-8, but plain
 * {@code java -jar} leaves it as it is. Files and pipes always get UTF-8.
 */
final class ConsoleOutput extends OutputStream {
  private final OutputStream console;
  private final Charset codePage;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The first bytes of a letter whose rest is still to come. */
  private ByteBuffer unread = ByteBuffer.allocate(0);

  private ConsoleOutput(OutputStream console, Charset codePage) {
    this.console = console;
    this.codePage = codePage;
  }

  /** The stream to write UTF-8 to. Its name is {@code stdout} or {@code stderr}. */
  static OutputStream wrap(OutputStream stream, String name, Properties system) {
    if (!system.getProperty("os.name", "").startsWith("Windows")) {
      return stream;
    }
    // Java 17 sets the first for a console alone. Later ones set the second, which for a file or a
    // pipe is the native encoding.
    String encoding = system.getProperty("sun." + name + ".encoding");
    if (encoding == null) {
      encoding = system.getProperty(name + ".encoding", "UTF-8");
      if (encoding.equals(system.getProperty("native.encoding"))) {
        return stream;
      }
    }
    return Charset.isSupported(encoding) && !Charset.forName(encoding).equals(UTF_8)
        ? new ConsoleOutput(stream, Charset.forName(encoding))
        : stream;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    unread =
        ByteBuffer.allocate(unread.remaining() + length)
            .put(unread)
            .put(bytes, offset, length)
            .flip();
    CharBuffer text = CharBuffer.allocate(unread.remaining());
    decoder.decode(unread, text, false);
    console.write(text.flip().toString().getBytes(codePage));
  }
}
