package io.whereabouts.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where a server listens. */
public record ServerAddress(String host, int port, boolean secure) {
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

  /**
   * Reads {@code http://host:port}, {@code https://host:port} or {@code host:port}. Without a port,
   * a URL has the usual one of its scheme, and a bare host has 8080.
   *
   * @throws IllegalArgumentException with a message fit to show, if it is none of these
   */
  public static ServerAddress parse(String text) {
    String address = text.strip();
    boolean bare = !address.contains("://");
    URI uri;
    try {
      uri = new URI(bare ? "http://" + address : address).parseServerAuthority();
    } catch (URISyntaxException e) {
      throw unfit(text, e.getReason().toLowerCase(Locale.ROOT));
    }
    boolean secure = "https".equalsIgnoreCase(uri.getScheme());
    if (!secure && !"http".equalsIgnoreCase(uri.getScheme())) {
      throw unfit(text, "it must begin with http:// or https://");
    }
    if (uri.getHost() == null || uri.getUserInfo() != null) {
      throw unfit(text, "it needs a plain host name");
    }
    if (!uri.getPath().matches("/*") || uri.getQuery() != null || uri.getFragment() != null) {
      throw unfit(text, "nothing may follow the host and port");
    }
    if (uri.getPort() == 0 || uri.getPort() > 65_535) {
      throw unfit(text, "the port must be from 1 to 65535");
    }
    int usualPort = bare ? 8080 : secure ? 443 : 80;
    int port = uri.getPort() < 0 ? usualPort : uri.getPort();
    return new ServerAddress(uri.getHost().toLowerCase(Locale.ROOT), port, secure);
  }

  private static IllegalArgumentException unfit(String text, String reason) {
    return new IllegalArgumentException(
        "\""
            + text
            + "\" is not a server address ("
            + reason
            + "). Write it like http://127.0.0.1:8080.");
  }

  /** Whether it plainly names this machine. No name is looked up. */
  public boolean isLoopback() {
    return LOOPBACK.matcher(host).matches();
  }

  @Override
  public String toString() {
    return (secure ? "https://" : "http://") + host + ":" + port;
  }
}
