package io.whereabouts.cli.browser;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** A relay on loopback whose connections can die without closing, as they do when a phone roams. */
final class Wifi implements AutoCloseable {
  private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final Set<Socket> dead = ConcurrentHashMap.newKeySet();
  private final AtomicLong bytesToPhones = new AtomicLong();
  private volatile boolean down;

  Wifi(String serverUrl) throws IOException {
    int port = URI.create(serverUrl).getPort();
    threads.execute(
        () -> {
          try {
            while (true) {
              Socket phone = door.accept();
              Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
              sockets.addAll(List.of(phone, server));
              if (down) {
                dead.addAll(List.of(phone, server));
              }
              threads.execute(() -> relay(phone, server, new AtomicLong()));
              threads.execute(() -> relay(server, phone, bytesToPhones));
            }
          } catch (IOException closed) {
            // The test is over.
          }
        });
  }

  String url(String path) {
    return Classroom.plain("http://127.0.0.1:" + door.getLocalPort()) + path;
  }

  long bytesToPhones() {
    return bytesToPhones.get();
  }

  /** From now on nothing gets through, and nobody is told. */
  void die() {
    down = true;
    dead.addAll(sockets);
  }

  /** New connections work again. The old ones stay dead. */
  void comeBack() {
    down = false;
  }

  private void relay(Socket from, Socket to, AtomicLong count) {
    try {
      byte[] buffer = new byte[16_384];
      for (int size; (size = from.getInputStream().read(buffer)) >= 0; ) {
        if (!dead.contains(from)) {
          count.addAndGet(size);
          to.getOutputStream().write(buffer, 0, size);
        }
      }
      if (!dead.contains(from)) {
        to.close();
      }
    } catch (IOException closed) {
      // The other direction has ended the connection.
    }
  }

  @Override
  public void close() throws IOException {
    door.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
