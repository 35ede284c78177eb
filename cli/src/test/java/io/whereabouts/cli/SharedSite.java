package io.whereabouts.cli;

import io.whereabouts.cli.Installation.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** The real nginx as a university's site, of which the server is given one path. */
public final class SharedSite {
  public static final String PATH = "/lab/whereabouts";

  public final int serverPort = Installation.freePort();
  private final int port = Installation.freePort();
  private final Installation jar;
  private final Path folder;
  private final Certificate certificate;

  public SharedSite(Installation jar, Path folder) throws Exception {
    this.jar = jar;
    this.folder = folder;
    certificate = new Certificate(folder);
    certificate.trustIn(jar);
  }

  public String url() {
    return "https://127.0.0.1:" + port + PATH;
  }

  /** Starts nginx with the example's lines, or with those changed to strip the path. */
  public Run open(boolean strips) throws Exception {
    String example =
        Files.readString(Path.of("../deploy/nginx-path.conf")).replace(":8080", ":" + serverPort);
    String strip = "rewrite ^" + PATH + "/?(.*) /\\$1 break; $0";
    Run nginx =
        Nginx.start(
            jar,
            folder,
            """
            server {
              listen 127.0.0.1:%d ssl http2; ssl_certificate %s; ssl_certificate_key %s;
              location / { return 404; }
              %s
            }
            """
                .formatted(
                    port,
                    certificate.file,
                    certificate.key,
                    strips ? example.replaceAll("(proxy|grpc)_pass", strip) : example));
    Installation.await("nginx listens", this::listens);
    return nginx;
  }

  private boolean listens() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
