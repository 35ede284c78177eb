package io.whereabouts.cli.operator;

import com.google.common.net.InetAddresses;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.transport.CannotListenException;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.tables.Spelling;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a server is reached, as a mixin. */
public final class ListenOptions {
  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port; 0 for any free one. Default: " + RunningServer.DEFAULT_PORT)
  private @Nullable Integer port;

  @Option(
      names = "--lan",
      description = "Let other machines connect. Without it, only this one can.")
  public boolean lan;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve HTTPS with this PEM certificate and its chain.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's private key.")
  private @Nullable Path key;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description =
          "The address for links and QR codes, such as https://games.example.edu or"
              + " https://example.edu/lab/whereabouts.")
  private @Nullable String publicUrl;

  @Option(
      names = "--proxy",
      paramLabel = "IP",
      description = "A reverse proxy whose X-Forwarded-For header says who is calling.")
  private List<String> proxies = new ArrayList<>();

  public boolean isGiven() {
    return port != null || lan || certificate != null || publicUrl != null;
  }

  /** Unless others must find it, any free port will do. */
  public Endpoint endpoint(boolean forOthers) {
    if ((certificate == null) != (key == null)) {
      throw new BadInputException("Give both --tls-cert and --tls-key, or neither.");
    }
    return new Endpoint(
        RunningServer.address(
            port != null ? port : forOthers || isGiven() ? RunningServer.DEFAULT_PORT : 0, lan),
        certificate == null || key == null ? null : new Endpoint.Tls(certificate, key),
        publicUrl == null ? "" : publicUrl(publicUrl),
        proxies.stream().map(ListenOptions::proxy).collect(Collectors.toSet()));
  }

  /** The default port if it is free, and else any, unless a flag depends on the port. */
  Endpoint endpointOnAFreePort() {
    Endpoint usual = endpoint(true);
    if (port != null || publicUrl != null) {
      return usual;
    }
    try {
      GameServer.tryListening(usual);
      return usual;
    } catch (CannotListenException busy) {
      port = 0;
      return endpoint(true);
    }
  }

  private static String publicUrl(String url) {
    try {
      if (!url.contains("://")) {
        throw new IllegalArgumentException("Begin it with https:// or http://.");
      }
      ServerAddress address = ServerAddress.parse(url);
      return address.toString().replaceFirst(address.secure() ? ":443(?=/|$)" : ":80(?=/|$)", "");
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--public-url: " + e.getMessage(), e);
    }
  }

  private static InetAddress proxy(String address) {
    if (!InetAddresses.isInetAddress(address)) {
      throw new BadInputException(
          "--proxy is " + Spelling.quote(address) + ". Give an IP address, such as 127.0.0.1.");
    }
    return InetAddresses.forString(address);
  }
}
