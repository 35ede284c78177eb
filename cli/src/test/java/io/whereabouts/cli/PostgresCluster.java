package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.server.store.PrivateFiles;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;

/**
 * A real PostgreSQL of its own, on loopback. It will not run as root, so root runs it as the user
 * postgres.
 */
final class PostgresCluster implements AutoCloseable {
  static final String PASSWORD = "p@ss/word+1";

  private final Path folder = Files.createTempDirectory("whereabouts-postgres");
  private final Path programs = programs();
  final int port = Installation.freePort();
  private int databases;

  PostgresCluster() throws IOException {
    Files.writeString(folder.resolve("password"), PASSWORD);
    if (isRoot()) {
      Installation.run("chown", "-R", "postgres", folder.toString());
    }
    run(
        "initdb",
        "-D",
        folder + "/data",
        "-U",
        "game",
        "--pwfile",
        folder + "/password",
        "-A",
        "scram-sha-256",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    start();
  }

  private PostgresCluster(PostgresCluster primary) throws IOException {
    if (isRoot()) {
      Installation.run("chown", "postgres", folder.toString());
    }
    run(
        "pg_basebackup",
        "-D",
        folder + "/data",
        "-d",
        "host=127.0.0.1 port=" + primary.port + " user=game password=" + PASSWORD,
        "--write-recovery-conf",
        "--checkpoint=fast",
        "--no-sync");
    Files.writeString(
        folder.resolve("data/postgresql.auto.conf"),
        "wal_retrieve_retry_interval = '100ms'\n",
        StandardOpenOption.APPEND);
    start();
  }

  /** A streaming replica of this one. */
  PostgresCluster replica() throws IOException {
    return new PostgresCluster(this);
  }

  void promote() {
    run("pg_ctl", "promote", "-w", "-D", folder + "/data");
  }

  /** Changes a setting, soon for the connections that are open too. */
  void set(String name, String value) {
    sql("postgres", "ALTER SYSTEM SET " + name + " = '" + value + "'");
    run("pg_ctl", "reload", "-D", folder + "/data");
  }

  void offerTls(Certificate certificate) throws IOException {
    Files.copy(certificate.file, folder.resolve("data/server.crt"));
    PrivateFiles.keepPrivate(Files.copy(certificate.key, folder.resolve("data/server.key")));
    if (isRoot()) {
      Installation.run("chown", "-R", "postgres", folder.toString());
    }
    sql("postgres", "ALTER SYSTEM SET ssl = on");
    crash();
    start();
  }

  /** The URL of a new, empty database. */
  String create() {
    sql("postgres", "CREATE DATABASE d" + ++databases);
    return "postgres://game:"
        + URLEncoder.encode(PASSWORD, UTF_8)
        + "@127.0.0.1:"
        + port
        + "/d"
        + databases;
  }

  Connection connect(String url) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + port + "/" + url.replaceFirst(".*/", ""),
        "game",
        PASSWORD);
  }

  void sql(String url, String statement) {
    try (Connection connection = connect(url);
        Statement sql = connection.createStatement()) {
      sql.execute(statement);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  void start() {
    run(
        "pg_ctl",
        "start",
        "-w",
        "-D",
        folder + "/data",
        "-l",
        folder + "/log",
        "-o",
        "-h 127.0.0.1 -p " + port + " -k ''");
  }

  /** Stops it as a crash does. */
  void crash() {
    run("pg_ctl", "stop", "-m", "immediate", "-D", folder + "/data");
  }

  @Override
  public void close() {
    crash();
    Installation.run("rm", "-r", folder.toString());
  }

  private void run(String program, String... arguments) {
    Installation.run(
        Stream.of(
                isRoot()
                    ? Stream.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
                    : Stream.<String>empty(),
                Stream.of(programs.resolve(program).toString()),
                Stream.of(arguments))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  private static Path programs() throws IOException {
    return Path.of(
            Installation.run(
                    "sh",
                    "-c",
                    "command -v initdb || ls /usr/lib/postgresql/*/bin/initdb | tail -n 1")
                .strip())
        .toRealPath()
        .getParent();
  }
}
