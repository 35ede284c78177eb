package io.whereabouts.cli;

import io.whereabouts.cli.Installation.Run;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Three real servers of one cluster, behind nginx with the example configuration. */
final class ThreeServers implements AutoCloseable {
  static final String KEY = "the-key-of-three-servers";

  final Installation jar;
  final Nginx nginx;
  private final IntFunction<String> database;
  private final int[] ports;
  private final int[] peerPorts = {
    Installation.freePort(), Installation.freePort(), Installation.freePort()
  };
  private final Run[] runs = new Run[3];
  private final List<Run> all = new ArrayList<>();

  /** Each server has its own URL of the database, so that one can be cut off. */
  ThreeServers(Path folder, IntFunction<String> database) throws Exception {
    this.database = database;
    jar = new Installation(folder);
    jar.setEnvironment("WHEREABOUTS_HOST_KEY", KEY);
    nginx = new Nginx(jar, folder, "nginx-cluster.conf");
    ports = new int[] {nginx.mainPort, nginx.standbyPort, nginx.thirdPort};
    for (int server = 0; server < 3; server++) {
      start(server);
    }
    for (int server = 0; server < 3; server++) {
      awaitJoined(server, 1);
    }
  }

  void start(int server) throws Exception {
    runs[server] =
        jar.start(
            "serve",
            "--cluster",
            "--database",
            database.apply(server),
            "--port",
            "" + ports[server],
            "--cluster-address",
            "127.0.0.1:" + peerPorts[server],
            "--proxy",
            "127.0.0.1");
    all.add(runs[server]);
  }

  Run run(int server) {
    return runs[server];
  }

  String url(int server) {
    return "http://127.0.0.1:" + ports[server];
  }

  /** How often its process has joined. */
  int joins(int server) throws Exception {
    return (int)
        Pattern.compile("Servers in the cluster").matcher(runs[server].out()).results().count();
  }

  void awaitJoined(int server, int times) throws Exception {
    runs[server].await("(?s)(Servers in the cluster.*){" + times + "}");
  }

  /** What every process has printed as an error. */
  String errors() throws Exception {
    StringBuilder errors = new StringBuilder();
    for (Run run : all) {
      errors.append(run.err());
    }
    return errors.toString();
  }

  /** The server that the database names as a session's owner, or -1. */
  int ownerOf(String code, Connection database) throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT address FROM cluster_sessions JOIN cluster_owners USING (unit) JOIN"
                + " cluster_servers ON id = server WHERE code = ?")) {
      query.setString(1, code);
      try (ResultSet row = query.executeQuery()) {
        String address = row.next() ? row.getString(1) : "";
        for (int server = 0; server < 3; server++) {
          if (address.endsWith(":" + peerPorts[server])) {
            return server;
          }
        }
        return -1;
      }
    }
  }

  @Override
  public void close() {
    nginx.close();
    jar.close();
  }
}
