package io.whereabouts.server.transport;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a server is reached.
 *
 * @param tls null for plain HTTP
 * @param publicUrl what links and QR codes use, or empty for this machine's own addresses
 * @param proxies whose X-Forwarded-For header is believed
 */
public record Endpoint(
    InetSocketAddress address, @Nullable Tls tls, String publicUrl, Set<InetAddress> proxies) {
  /** PEM files: the certificate with its chain, and its private key. */
  public record Tls(Path certificate, Path key) {}

  /** Plain HTTP, with no proxy. */
  public static Endpoint at(InetSocketAddress address) {
    return new Endpoint(address, null, "", Set.of());
  }

  public String url(String host, int port) {
    return (tls == null ? "http://" : "https://") + host + ":" + port;
  }

  /**
   * The public URL's path, such as {@code /lab/whereabouts}, or empty. A proxy may or may not strip
   * it, so every route is served both with and without it.
   */
  public String path() {
    return URI.create(publicUrl).getPath();
  }

  /** Where whoever sits at this machine should go. */
  public String ownUrl(int port) {
    return publicUrl.isEmpty() ? url("127.0.0.1", port) : publicUrl;
  }
}
