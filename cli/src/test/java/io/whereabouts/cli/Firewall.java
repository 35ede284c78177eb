package io.whereabouts.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A relay on loopback that forgets an idle connection, and tells neither end. */
final class Firewall implements AutoCloseable {
  private final class Flow {
    private long lastUsed = System.nanoTime();
    private boolean forgotten;

    synchronized boolean passes() {
      long now = System.nanoTime();
      forgotten |= cut || now - lastUsed > memory.toNanos();
      lastUsed = now;
      return !forgotten;
    }

    synchronized void forget() {
      forgotten = true;
    }
  }

  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final List<Flow> flows = new CopyOnWriteArrayList<>();
  private final Duration memory;
  private volatile boolean cut;

  Firewall(int port, Duration memory) throws IOException {
    this.memory = memory;
    threads.execute(
        () -> {
          try {
            while (true) {
              Socket inside = listener.accept();
              Socket outside = new Socket(InetAddress.getLoopbackAddress(), port);
              Flow flow = new Flow();
              sockets.addAll(List.of(inside, outside));
              flows.add(flow);
              threads.execute(() -> relay(inside, outside, flow));
              threads.execute(() -> relay(outside, inside, flow));
            }
          } catch (IOException closed) {
            // The test is over.
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  int connectionsMade() {
    return flows.size();
  }

  /** While it is cut, nothing passes on any connection, old or new. */
  void setCut(boolean cut) {
    this.cut = cut;
  }

  /** As a firewall does when it restarts. */
  void forgetAll() {
    flows.forEach(Flow::forget);
  }

  private static void relay(Socket from, Socket to, Flow flow) {
    try {
      byte[] buffer = new byte[16_384];
      for (int size; (size = from.getInputStream().read(buffer)) >= 0; ) {
        if (flow.passes()) {
          to.getOutputStream().write(buffer, 0, size);
        }
      }
      if (flow.passes()) {
        to.close();
      }
    } catch (IOException closed) {
      // The other direction has ended the connection.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
