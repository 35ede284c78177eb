package io.whereabouts.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Where a server listens.
 *
 * @param path what a proxy serves it under, such as {@code /lab/whereabouts}, or empty
 */
public record ServerAddress(String host, int port, boolean secure, String path) {
  private static final Pattern PLAIN_SEGMENT = Pattern.compile("[\\w~-][\\w~.-]*");

  /** Where a proxy strips the path, a server could not tell one of these from its own route. */
  private static final Pattern OWN_ROUTE =
      Pattern.compile("(?i)join|room|host|projector|playground|assets|health|metrics");

  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

  /** An address with no path. */
  public ServerAddress(String host, int port, boolean secure) {
    this(host, port, secure, "");
  }

  /**
   * Reads {@code http://host:port}, {@code https://host:port} or {@code host:port}. Without a port,
   * a URL has the usual one of its scheme, and a bare host has 8080. A path may follow.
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
    if (uri.getQuery() != null || uri.getFragment() != null) {
      throw unfit(text, "it cannot have a ? or a #");
    }
    if (uri.getPort() == 0 || uri.getPort() > 65_535) {
      throw unfit(text, "the port must be from 1 to 65535");
    }
    int usualPort = bare ? 8080 : secure ? 443 : 80;
    int port = uri.getPort() < 0 ? usualPort : uri.getPort();
    return new ServerAddress(
        uri.getHost().toLowerCase(Locale.ROOT), port, secure, pathOf(uri, text));
  }

  private static String pathOf(URI uri, String text) {
    StringBuilder path = new StringBuilder();
    for (String segment : uri.getRawPath().split("/", -1)) {
      if (segment.isEmpty()) {
        continue;
      }
      if (!PLAIN_SEGMENT.matcher(segment).matches()) {
        throw unfit(text, "a path may have only A to Z, digits, and - _ ~ or a dot after those");
      }
      if (path.isEmpty() && OWN_ROUTE.matcher(segment).matches()) {
        throw unfit(text, "/" + segment + " is one of the server's own pages");
      }
      path.append('/').append(segment);
    }
    return path.toString();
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
    return (secure ? "https://" : "http://") + host + ":" + port + path;
  }
}
