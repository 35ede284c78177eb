package io.whereabouts.cli.operator;

import com.google.common.net.HostAndPort;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.tables.Spelling;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make a server one of several, as a mixin. */
final class ClusterOptions {
  @Option(
      names = "--cluster",
      description = "Play from one --database together with other servers that have this flag.")
  private boolean cluster;

  @Option(
      names = "--cluster-address",
      paramLabel = "HOST[:PORT]",
      description =
          "Where the cluster's other machines reach this one. Default: this machine only, at any"
              + " free port.")
  private @Nullable String address;

  /** Where the other servers are to reach this one, if it is in a cluster. */
  Optional<InetSocketAddress> peerAddress(StorageOptions storage) {
    if (!cluster) {
      if (address != null) {
        throw new BadInputException("--cluster-address is for a cluster. Give --cluster too.");
      }
      return Optional.empty();
    }
    if (storage.database().isEmpty()) {
      throw new BadInputException(
          "--cluster needs PostgreSQL. Give --database too, with the same URL on every server.");
    }
    return Optional.of(parsed(address == null ? "127.0.0.1" : address));
  }

  private static InetSocketAddress parsed(String typed) {
    try {
      HostAndPort parts = HostAndPort.fromString(typed.strip());
      if (!parts.getHost().isEmpty() && !typed.contains("/")) {
        InetSocketAddress found = new InetSocketAddress(parts.getHost(), parts.getPortOrDefault(0));
        if (!found.isUnresolved() && !found.getAddress().isAnyLocalAddress()) {
          return found;
        }
      }
    } catch (IllegalArgumentException e) {
      throw unfit(typed);
    }
    throw unfit(typed);
  }

  private static BadInputException unfit(String typed) {
    return new BadInputException(
        "--cluster-address is "
            + Spelling.quote(typed)
            + ". Give the name or IP address by which the other servers reach this machine, such as"
            + " 10.0.0.5 or 10.0.0.5:7070.");
  }
}
