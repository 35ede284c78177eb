package io.whereabouts.cli.operator;

import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.Desktop;
import io.whereabouts.cli.warmup.WarmUp;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.GameServer;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.Lease;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.StoreException;
import io.whereabouts.server.transport.Endpoint;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Run the server until it is stopped with Ctrl-C.",
      "Unfinished sessions go on from where they were. The host key is "
          + StorageOptions.KEY_VARIABLE
          + " if that is set. A second server on one PostgreSQL database waits as a standby, unless"
          + " both have --cluster."
    },
    footer = "  whereabouts serve --lan --data spring-term")
final class ServeCommand extends Subcommand {
  private static final int SHORT_KEY = 16;

  @Mixin private ListenOptions listen = new ListenOptions();
  @Mixin private StorageOptions storage = new StorageOptions();

  @Mixin private ClusterOptions cluster = new ClusterOptions();

  @Option(
      names = "--hide-key",
      description = "Leave the host key out of the console's link, where output goes to a log.")
  private boolean hideKey;

  @Option(
      names = "--open",
      description =
          "Open the console in this machine's browser. If the default port is busy, take another.")
  private boolean open;

  @Override
  public Integer call() throws InterruptedException {
    Endpoint endpoint = open ? listen.endpointOnAFreePort() : listen.endpoint(true);
    Optional<InetSocketAddress> peerAddress = cluster.peerAddress(storage);
    Optional<String> givenKey = RunningServer.givenKey();
    Mechanisms mechanisms = mechanisms();
    if (givenKey.filter(key -> key.length() < SHORT_KEY).isPresent()
        && (listen.lan || !endpoint.publicUrl().isEmpty())) {
      err()
          .println(
              "Warning: a host key of under "
                  + SHORT_KEY
                  + " characters may be guessed. Use a long random one.");
    }
    // Tables are not dropped again as a new data folder is, so what can fail is tried first.
    if (storage.database().filter(PostgresStorage::isNew).isPresent()) {
      GameServer.tryListening(endpoint);
    }
    if (peerAddress.isPresent()) {
      serveInCluster(peerAddress.get(), endpoint, givenKey, mechanisms);
    }
    for (boolean again = false; ; again = true) {
      Storage held = take(givenKey, again);
      try (GameServer server = RunningServer.start(held, endpoint, mechanisms, () -> {})) {
        announce(server, givenKey.isPresent());
        WarmUp.whileLobbyFills(server);
        if (open && !again) {
          Desktop.open(RunningServer.consoleLink(server));
        }
        held.whenDeposed().join();
        err().println("Another server has taken the database over.");
      }
    }
  }

  /** Returns only if interrupted. A server that has lost its lease joins again as a new one. */
  private void serveInCluster(
      InetSocketAddress peerAddress,
      Endpoint endpoint,
      Optional<String> givenKey,
      Mechanisms mechanisms)
      throws InterruptedException {
    PostgresUrl url = storage.database().orElseThrow();
    AtomicReference<@Nullable GameServer> running = new AtomicReference<>();
    RunningServer.onStop(() -> Optional.ofNullable(running.get()).ifPresent(GameServer::close));
    for (boolean again = false; ; again = true) {
      ClusterStorage joined =
          PostgresStorage.await(
              () ->
                  ClusterStorage.join(
                      url, givenKey.orElse(null), () -> DataFolder.hostKeyOf(storage.folder())),
              again,
              () ->
                  out()
                      .println(
                          TerminalText.safe(
                              "Standing by: "
                                  + url
                                  + " does not answer, or a server without --cluster has it. This"
                                  + " one listens once it can join.")));
      try (GameServer server =
          GameServer.startInCluster(joined, peerAddress, endpoint, mechanisms)) {
        running.set(server);
        announce(server, givenKey.isPresent());
        WarmUp.whileLobbyFills(server);
        out()
            .println(
                "Servers in the cluster, with this one: " + joined.lease().peers().size() + ".");
        if (open && !again) {
          Desktop.open(RunningServer.consoleLink(server));
        }
        String why = joined.lease().whenLost().join();
        if (why.equals(Lease.LEFT)) {
          RunningServer.untilStopped();
        }
        err()
            .println(
                TerminalText.safe(
                    "This server is out of the cluster, and will join again. " + why));
      } catch (StoreException e) {
        if (e.kind() != StoreException.Kind.TRANSIENT) {
          throw e;
        }
        err()
            .println(
                TerminalText.safe("Joining the cluster will be tried again. " + e.getMessage()));
      }
    }
  }

  private Storage take(Optional<String> givenKey, boolean again) throws InterruptedException {
    PostgresUrl url = storage.database().orElse(null);
    // A key from the environment is stored nowhere.
    return url == null
        ? DataFolder.take(storage.folder())
        : PostgresStorage.await(
            url,
            () -> givenKey.isPresent() ? "" : DataFolder.hostKeyOf(storage.folder()),
            again,
            () ->
                out()
                    .println(
                        TerminalText.safe(
                            "Standing by: another server has "
                                + url
                                + ". This one listens once that one is gone.")));
  }

  private void announce(GameServer server, boolean keyGiven) {
    List<Address> addresses = server.describe().getAddressesList();
    boolean inFolder = storage.database().isEmpty();
    out()
        .println(
            "Listening on "
                + server.localUrl()
                + (listen.lan
                    ? " and to the network."
                    : " (this machine only; --lan opens it to the room)."));
    out()
        .println(
            TerminalText.safe(
                "Data is in "
                    + (inFolder ? storage.folder().toAbsolutePath().normalize() : storage.name())
                    + ". The host key is "
                    + (keyGiven
                        ? "in " + StorageOptions.KEY_VARIABLE
                        : inFolder ? "in " + DataFolder.HOST_KEY_FILE + " there" : "kept there")
                    + "."));
    out()
        .println(
            "\nHost console:  "
                + (hideKey ? server.url() + "/host" : RunningServer.consoleLink(server)));
    addresses.forEach(
        address ->
            out()
                .println(
                    TerminalText.safe(
                        "Players:       " + address.getUrl() + " (" + address.getNetwork() + ")")));
    if (listen.lan && addresses.isEmpty()) {
      out().println("This machine is on no network yet, so no phone can join.");
    }
    if (!hideKey) {
      out().println("Keep the console's link to yourself: it controls every session.");
    }
  }
}
