package io.whereabouts.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is. As text it shows no password. */
public final class PostgresUrl {
  private static final Pattern SHAPE =
      Pattern.compile(
          "postgres(?:ql)?://(?:([^:@/]*)(?::([^/]*))?@)?([^@/?\\s]+)/([^@/?\\s]+)(\\?.*)?");

  /** The driver would log a URL that it cannot read, with any password in it. */
  private static final java.util.logging.Logger LOG =
      java.util.logging.Logger.getLogger("org.postgresql");

  private final String jdbc;
  private final String shown;
  private final Driver driver;
  private final Properties properties = new Properties();

  /**
   * Reads {@code postgres://user:password@host:port/database?options}.
   *
   * @param password for a URL that has none
   */
  public PostgresUrl(String url, @Nullable String password) {
    Matcher parts = SHAPE.matcher(url.strip());
    if (!parts.matches()) {
      throw unfit();
    }
    shown = "postgres://" + parts.group(3) + "/" + parts.group(4);
    String query = Objects.requireNonNullElse(parts.group(5), "?");
    // Of two options with one name, the driver takes the later.
    StringBuilder address =
        new StringBuilder("jdbc:postgresql://" + parts.group(3) + "/" + parts.group(4) + query);
    PostgresTls.overrides(optionsIn(query))
        .forEach(
            (name, value) -> address.append("&" + name + "=" + URLEncoder.encode(value, UTF_8)));
    jdbc = address.toString();
    properties.put("targetServerType", "preferPrimary");
    properties.putAll(
        Map.of(
            "ApplicationName",
            "whereabouts",
            "reWriteBatchedInserts",
            "true",
            "connectTimeout",
            "5",
            "socketTimeout",
            "15",
            // The driver would otherwise pass over a host for 10 seconds after it was down.
            "hostRecheckSeconds",
            "0",
            "tcpKeepAlive",
            "true",
            "logServerErrorDetail",
            "false"));
    Optional.ofNullable(parts.group(1))
        .map(PostgresUrl::decoded)
        .ifPresent(user -> properties.put("user", user));
    Optional.ofNullable(parts.group(2))
        .map(PostgresUrl::decoded)
        .or(() -> Optional.ofNullable(password))
        .ifPresent(secret -> properties.put("password", secret));
    LOG.setLevel(java.util.logging.Level.OFF);
    try {
      driver = DriverManager.getDriver(jdbc);
    } catch (SQLException unreadable) {
      throw unfit();
    }
  }

  /** Connects to the first of its hosts that takes writes. */
  Connection connectToPrimary() throws SQLException {
    return connect(jdbc + "&targetServerType=primary");
  }

  /** Connects to a host that takes writes if there is one, and else to a replica. */
  Connection connectToAny() throws SQLException {
    return connect(jdbc);
  }

  private Connection connect(String address) throws SQLException {
    try {
      return requireNonNull(driver.connect(address, properties));
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).contains("targetServerType: primary")) {
        throw takesNoWrites();
      }
      Optional<String> fault = PostgresTls.explain(e);
      if (fault.isPresent()) {
        throw new StoreException(StoreException.Kind.UNUSABLE, shown + ": " + fault.get(), e);
      }
      throw e;
    }
  }

  StoreException takesNoWrites() {
    return new StoreException(
        StoreException.Kind.TRANSIENT,
        shown
            + " takes no writes: only a replica or a read-only database answers. Start the primary,"
            + " or promote a replica.",
        null);
  }

  @Override
  public String toString() {
    return shown;
  }

  private static Map<String, String> optionsIn(String query) {
    Map<String, String> options = new HashMap<>();
    for (String option : query.substring(1).split("&", -1)) {
      String[] sides = option.split("=", 2);
      options.put(sides[0], sides.length == 1 ? "" : decoded(sides[1].replace('+', ' ')));
    }
    return options;
  }

  private static String decoded(String part) {
    try {
      return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException quotesThePassword) {
      throw unfit();
    }
  }

  private static StoreException unfit() {
    return new StoreException(
        StoreException.Kind.UNUSABLE,
        "Write the database as postgres://user:password@host:port/name. In a password, write / as"
            + " %2F and % as %25.",
        null);
  }
}
