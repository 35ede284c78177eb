package io.whereabouts.cli;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.client.WhereaboutsClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real nginx, on loopback, with the example configuration and a certificate of its own. */
final class Nginx implements AutoCloseable {
  final int port = Installation.freePort();
  final int plainPort = Installation.freePort();
  final int mainPort = Installation.freePort();
  final int standbyPort = Installation.freePort();
  final int thirdPort = Installation.freePort();
  final Certificate certificate;
  private final Run run;

  Nginx(Installation jar, Path folder) throws Exception {
    this(jar, folder, "nginx.conf");
  }

  /** With another of the examples in deploy. */
  Nginx(Installation jar, Path folder, String name) throws Exception {
    certificate = new Certificate(folder);
    String example =
        Files.readString(Path.of("../deploy", name))
            .replace("listen 443", "listen 127.0.0.1:" + port)
            .replace("listen 80", "listen 127.0.0.1:" + plainPort)
            .replace(":8080", ":" + mainPort)
            .replace(":8081", ":" + standbyPort)
            .replace(":8082", ":" + thirdPort)
            .replaceFirst("/etc/\\S+/fullchain.pem", certificate.file.toString())
            .replaceFirst("/etc/\\S+/privkey.pem", certificate.key.toString());
    run = start(jar, folder, example);
  }

  /** Runs nginx with these lines in its http block. */
  static Run start(Installation jar, Path folder, String configuration) throws IOException {
    String scratch =
        Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            .map(kind -> kind + "_temp_path " + folder + ";")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("nginx.conf"),
        "daemon off; master_process off; pid nginx.pid; error_log stderr; events {} http {"
            + " access_log access.log; "
            + scratch
            + configuration
            + "}");
    return jar.startProgram(
        List.of(
            Files.exists(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx",
            "-e",
            "stderr",
            "-p",
            folder + "/",
            "-c",
            "nginx.conf"));
  }

  String url() {
    return "https://127.0.0.1:" + port;
  }

  WhereaboutsClient client() throws IOException {
    return certificate.client(port);
  }

  @Override
  public void close() {
    certificate.close();
    run.process().destroyForcibly().onExit().join();
  }
}
