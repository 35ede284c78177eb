package io.whereabouts.bench;

import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One player's connection, for calls of PlayerService. A call that ends with no answer stops the
 * run.
 */
interface Caller {
  String SERVICE = "/whereabouts.v1.PlayerService/";

  /** The reader gets each message that comes back. */
  void call(String method, String token, MessageLite request, Consumer<byte[]> reader);

  static <T> T parsed(Parser<T> parser, byte[] message) {
    try {
      return parser.parseFrom(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] framed(MessageLite message) {
    return ByteBuffer.allocate(5 + message.getSerializedSize())
        .put((byte) 0)
        .putInt(message.getSerializedSize())
        .put(message.toByteArray())
        .array();
  }

  /** Cuts a response's body into gRPC messages. */
  final class Body {
    private final String method;
    private final Consumer<byte[]> reader;
    private byte[] rest = new byte[0];
    private boolean answered;

    Body(String method, Consumer<byte[]> reader) {
      this.method = method;
      this.reader = reader;
    }

    void add(ByteBuffer from, int count) {
      byte[] all = Arrays.copyOf(rest, rest.length + count);
      from.get(all, rest.length, count);
      int at = 0;
      for (int end;
          all.length - at >= 5
              && (end = at + 5 + ByteBuffer.wrap(all).getInt(at + 1)) <= all.length;
          at = end) {
        // The others are gRPC-Web's trailers.
        if (all[at] == 0) {
          answered = true;
          reader.accept(Arrays.copyOfRange(all, at + 5, end));
        }
      }
      rest = Arrays.copyOfRange(all, at, all.length);
    }

    void end() {
      if (!answered) {
        throw new IllegalStateException("The server refused a call of " + method + ".");
      }
    }
  }
}
