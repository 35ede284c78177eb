package io.whereabouts.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.MessageLite;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * gRPC-Web as a browser speaks it over HTTP/1.1: a connection for each call under way, kept for the
 * next.
 */
final class WebCaller implements Caller {
  private static final Pattern LENGTH = Pattern.compile("content-length: (\\d+)");

  private final Reactor reactor;
  private final Deque<Connection> idle = new ArrayDeque<>();
  private final Deque<Runnable> queued = new ArrayDeque<>();
  private int open;

  WebCaller(Reactor reactor) {
    this.reactor = reactor;
  }

  @Override
  public void call(String method, String token, MessageLite request, Consumer<byte[]> reader) {
    // One for the stream and one for calls are enough, and 10,000 players must not run out of
    // ports.
    if (idle.isEmpty() && open == 2) {
      queued.add(() -> call(method, token, request, reader));
      return;
    }
    Connection connection = idle.isEmpty() ? new Connection() : idle.pop();
    byte[] body = Caller.framed(request);
    byte[] head =
        ("POST "
                + SERVICE
                + method
                + " HTTP/1.1\r\n"
                + "host: 127.0.0.1\r\n"
                + "content-type: application/grpc-web+proto\r\n"
                + "authorization: Bearer "
                + token
                + "\r\ncontent-length: "
                + body.length
                + "\r\n\r\n")
            .getBytes(UTF_8);
    connection.body = new Body(method, reader);
    connection.line.write(
        ByteBuffer.allocate(head.length + body.length).put(head).put(body).flip());
  }

  private final class Connection {
    final Reactor.Line line = reactor.new Line(this::read);
    @Nullable Body body;
    private boolean inChunks;

    Connection() {
      open++;
    }

    private void read(ByteBuffer in) {
      while (in.hasRemaining()) {
        String ending = inChunks ? "\r\n" : "\r\n\r\n";
        String ahead =
            new String(
                in.array(),
                in.arrayOffset() + in.position(),
                Math.min(inChunks ? 10 : 500, in.remaining()),
                StandardCharsets.ISO_8859_1);
        int end = ahead.indexOf(ending);
        if (end < 0) {
          return;
        }
        Matcher length = LENGTH.matcher(ahead).region(0, end);
        boolean whole = !inChunks && length.find();
        int size =
            inChunks
                ? Integer.parseInt(ahead, 0, end, 16)
                : whole ? Integer.parseInt(length.group(1)) : 0;
        int start = in.position() + end + ending.length();
        int after = start + size + (inChunks ? 2 : 0);
        if (after > in.limit()) {
          return;
        }
        requireNonNull(body).add(in.position(start), size);
        in.position(after);
        boolean over = whole || (inChunks && size == 0);
        inChunks = !over;
        if (over) {
          requireNonNull(body).end();
          idle.push(this);
          Optional.ofNullable(queued.poll()).ifPresent(Runnable::run);
        }
      }
    }
  }
}
