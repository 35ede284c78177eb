package io.whereabouts.server.store;

import com.google.common.base.Throwables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses whom to trust for a database's certificate. Left alone, the driver trusts only the file
 * ~/.postgresql/root.crt, which few users have and a systemd service cannot see.
 */
final class PostgresTls {
  private static final String NAME_THE_FILE =
      " Add &sslrootcert=FILE to the URL, with the PEM certificate of the authority that signed the"
          + " database's.";

  private PostgresTls() {}

  /** The driver's options that are to replace those given in the URL. */
  static Map<String, String> overrides(Map<String, String> given) {
    String root = given.get("sslrootcert");
    // The driver takes ssl=true for verify-full, and libpq does so with sslrootcert=system.
    boolean implied = "system".equals(root) || given.getOrDefault("ssl", "no").matches("(?i)true|");
    String mode =
        given.getOrDefault("sslmode", implied ? "verify-full" : "prefer").toLowerCase(Locale.ROOT);
    if (given.containsKey("sslfactory") || !(mode.startsWith("verify-") || "system".equals(root))) {
      return Map.of();
    }
    if (root == null && Files.isReadable(usualRoot())) {
      return Map.of();
    }
    if (root != null && !root.equals("system")) {
      return Map.of("sslrootcert", readable(root));
    }
    if (!mode.equals("verify-full")) {
      // Anybody can get a public authority's certificate for a host of their own.
      throw unusable(
          "sslmode="
              + mode
              + " does not check the host's name. Use verify-full, or name the one"
              + " authority to trust with sslrootcert=FILE.");
    }
    if (given.containsKey("sslcert") || given.containsKey("sslkey")) {
      throw unusable("A client certificate needs sslrootcert too." + NAME_THE_FILE);
    }
    return Map.of("sslmode", mode, "sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
  }

  /** What is wrong with the database's certificate, if that is why a connection failed. */
  static Optional<String> explain(SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("hostnameverifier")) {
      return Optional.of("its certificate is for another host. Use the name that is in it.");
    }
    if (message.contains("SSL error")
        && Throwables.getCausalChain(failure).stream()
            .anyMatch(CertificateException.class::isInstance)) {
      return Optional.of(
          "its certificate is not trusted ("
              + Throwables.getRootCause(failure).getMessage()
              + ")."
              + NAME_THE_FILE);
    }
    return Optional.empty();
  }

  /** No shell expands a ~ inside a URL. */
  private static String readable(String root) {
    String file =
        root.startsWith("~/") ? System.getProperty("user.home") + root.substring(1) : root;
    if (!new java.io.File(file).canRead()) {
      throw unusable(
          "sslrootcert names "
              + file
              + ", which is missing or which this user may not read. For the systemd service, put"
              + " it under /etc, readable by all.");
    }
    return file;
  }

  private static Path usualRoot() {
    return System.getProperty("os.name").startsWith("Windows")
        ? Path.of(String.valueOf(System.getenv("APPDATA")), "postgresql", "root.crt")
        : Path.of(System.getProperty("user.home"), ".postgresql", "root.crt");
  }

  private static StoreException unusable(String message) {
    return new StoreException(StoreException.Kind.UNUSABLE, message, null);
  }
}
