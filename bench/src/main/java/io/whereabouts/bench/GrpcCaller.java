package io.whereabouts.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.MessageLite;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http2.DefaultHttp2Headers;
import io.netty.handler.codec.http2.DefaultHttp2HeadersEncoder;
import io.netty.handler.codec.http2.Http2Exception;
import io.netty.handler.codec.http2.Http2FrameTypes;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * gRPC on one HTTP/2 connection. It opens its windows wide at the start, and skips the headers that
 * come back.
 */
final class GrpcCaller implements Caller {
  private static final int HEAD = 9;
  private static final int END_STREAM = 1;
  private static final int ACK = 1;
  private static final int END_HEADERS = 4;
  private static final int WINDOW = 1 << 30;

  private final Reactor.Line line;
  private final DefaultHttp2HeadersEncoder headers = new DefaultHttp2HeadersEncoder();
  private final Map<Integer, Body> streams = new HashMap<>();
  private int next = 1;

  GrpcCaller(Reactor reactor) {
    line = reactor.new Line(this::read);
    ByteBuffer out =
        ByteBuffer.allocate(64).put("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(UTF_8));
    head(out, 6, Http2FrameTypes.SETTINGS, 0, 0).putShort((short) 4).putInt(WINDOW);
    line.write(head(out, 4, Http2FrameTypes.WINDOW_UPDATE, 0, 0).putInt(WINDOW).flip());
  }

  @Override
  public void call(String method, String token, MessageLite request, Consumer<byte[]> reader) {
    ByteBuf block = Unpooled.wrappedBuffer(new byte[256]).clear();
    try {
      headers.encodeHeaders(
          next,
          new DefaultHttp2Headers(false)
              .method("POST")
              .scheme("http")
              .authority("127.0.0.1")
              .path(SERVICE + method)
              .add("content-type", "application/grpc")
              .add("te", "trailers")
              .add("authorization", "Bearer " + token),
          block);
    } catch (Http2Exception e) {
      throw new IllegalStateException(e);
    }
    byte[] body = Caller.framed(request);
    ByteBuffer out = ByteBuffer.allocate(2 * HEAD + block.readableBytes() + body.length);
    head(out, block.readableBytes(), Http2FrameTypes.HEADERS, END_HEADERS, next)
        .put(block.nioBuffer());
    line.write(head(out, body.length, Http2FrameTypes.DATA, END_STREAM, next).put(body).flip());
    streams.put(next, new Body(method, reader));
    next += 2;
  }

  private void read(ByteBuffer in) {
    while (in.remaining() >= HEAD && in.remaining() >= HEAD + (in.getInt(in.position()) >>> 8)) {
      int first = in.getInt();
      int length = first >>> 8;
      byte type = (byte) first;
      int flags = in.get();
      int stream = in.getInt();
      int end = in.position() + length;
      Body body = streams.get(stream);
      if (body != null && type == Http2FrameTypes.DATA) {
        body.add(in, length);
      }
      if (body != null
          && (type == Http2FrameTypes.RST_STREAM
              || (type <= Http2FrameTypes.HEADERS && (flags & END_STREAM) != 0))) {
        streams.remove(stream);
        body.end();
      } else if ((type == Http2FrameTypes.SETTINGS || type == Http2FrameTypes.PING)
          && flags != ACK) {
        int echoed = type == Http2FrameTypes.PING ? length : 0;
        line.write(
            head(ByteBuffer.allocate(HEAD + echoed), echoed, type, ACK, 0)
                .put(in.slice(in.position(), echoed))
                .flip());
      }
      in.position(end);
    }
  }

  private static ByteBuffer head(ByteBuffer out, int length, byte type, int flags, int stream) {
    return out.putInt((length << 8) | type).put((byte) flags).putInt(stream);
  }
}
