package io.whereabouts.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * One thread that drives every connection, so that the load takes as little of the machine as it
 * can.
 */
final class Reactor implements Closeable {
  /** Takes the whole messages in a buffer, and leaves the rest. */
  interface Reader {
    void read(ByteBuffer bytes);
  }

  private record Timer(long at, Runnable task) {}

  private static final long LONGEST_NANOS = TimeUnit.MINUTES.toNanos(10);

  long bytesRead;

  private final Selector selector = Selector.open();
  private final PriorityQueue<Timer> timers =
      new PriorityQueue<>(Comparator.comparingLong(Timer::at));
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
  private final int port;

  Reactor(int port) throws IOException {
    this.port = port;
  }

  /** A connection to the server on loopback. */
  final class Line {
    private final SocketChannel channel;
    private final Reader reader;
    private byte[] rest = new byte[0];

    Line(Reader reader) {
      this.reader = reader;
      try {
        channel = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        channel
            .setOption(StandardSocketOptions.TCP_NODELAY, true)
            .configureBlocking(false)
            .register(selector, SelectionKey.OP_READ, this);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    void write(ByteBuffer bytes) {
      try {
        channel.write(bytes);
        if (bytes.hasRemaining()) {
          throw new IOException("The server has stopped reading.");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void read() {
      try {
        int count = channel.read(buffer.clear().put(rest));
        if (count < 0) {
          throw new IOException("The server closed a connection.");
        }
        bytesRead += count;
        reader.read(buffer.flip());
        rest = new byte[buffer.remaining()];
        buffer.get(rest);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  void at(long nanos, Runnable task) {
    timers.add(new Timer(nanos, task));
  }

  void runUntil(BooleanSupplier done) throws IOException {
    for (long end = System.nanoTime() + LONGEST_NANOS; !done.getAsBoolean(); ) {
      long wait = timers.isEmpty() ? 100 : (timers.element().at - System.nanoTime()) / 1_000_000;
      Consumer<SelectionKey> read = key -> ((Line) key.attachment()).read();
      if (wait > 0) {
        selector.select(read, wait);
      } else if (selector.selectNow(read) == 0) {
        LockSupport.parkNanos(50_000);
      }
      while (!timers.isEmpty() && timers.element().at <= System.nanoTime()) {
        timers.remove().task.run();
      }
      if (System.nanoTime() > end) {
        throw new IOException("The run is stuck.");
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (SelectionKey key : selector.isOpen() ? selector.keys() : Set.<SelectionKey>of()) {
      key.channel().close();
    }
    selector.close();
  }
}
