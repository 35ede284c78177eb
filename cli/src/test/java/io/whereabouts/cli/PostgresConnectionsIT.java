package io.whereabouts.cli;

import static io.whereabouts.cli.StoreContract.append;
import static io.whereabouts.cli.StoreContract.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What lies between a server and a real PostgreSQL: replicas, firewalls and certificates. */
@Timeout(120)
class PostgresConnectionsIT {
  private static PostgresCluster cluster;
  private static Certificate certificate;

  @TempDir Path folder;
  private final String url = cluster.create();

  @BeforeAll
  static void startCluster(@TempDir Path keys) throws IOException {
    certificate = new Certificate(keys);
    cluster = new PostgresCluster();
    cluster.offerTls(certificate);
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  private static PostgresStorage take(String url) {
    return PostgresStorage.take(new PostgresUrl(url, null), () -> "key").orElseThrow();
  }

  private static void appendOnceItCan(Store store, Append append) throws Exception {
    Installation.await("the append is stored", () -> failureOf(store, append).isEmpty());
  }

  private static String failureOf(Store store, Append append) {
    try {
      store.append(List.of(append));
      return "";
    } catch (StoreException e) {
      assertThat(e.kind()).as(e.getMessage()).isEqualTo(StoreException.Kind.TRANSIENT);
      return String.valueOf(e.getMessage());
    }
  }

  @Test
  void aServerWaitsForThePrimaryAndFollowsAPromotion() throws Exception {
    try (PostgresStorage first = take(url)) {
      first.store().append(List.of(append("A", 0, 1)));
    }
    try (PostgresCluster replica = cluster.replica();
        PostgresStorage server = take(url.replace("@", "@127.0.0.1:" + replica.port + ","))) {
      Store store = server.store();
      String onlyReplica = url.replace(":" + cluster.port, ":" + replica.port);
      assertThatThrownBy(() -> take(onlyReplica)).hasMessageContaining("takes no writes");
      assertThat(Outcome.of("backup", "--database", onlyReplica, "--out", folder).result())
          .startsWith("1 session backed up");

      cluster.crash();
      try {
        Installation.await(
            "the cause is named",
            () -> failureOf(store, append("A", 1, 1)).matches(".*(takes no writes|refused).*"));
      } finally {
        cluster.start();
      }
      appendOnceItCan(store, append("A", 1, 1));
      Installation.await(
          "the replica has caught up",
          () -> {
            try (Store copy = PostgresStorage.read(new PostgresUrl(onlyReplica, null))) {
              return log(copy, "A").size() == 2;
            }
          });
      assertThat(log(store, "A")).hasSize(2);

      // The old primary stays up and keeps its connections, but answers writes with error 25006.
      replica.promote();
      cluster.set("default_transaction_read_only", "on");
      try {
        Installation.await(
            "the old primary refuses",
            () -> !failureOf(store, append("A", 1, 1)).isEmpty() || refusesHeartbeat(store));
        appendOnceItCan(store, append("A", 2, 1));
        assertThat(log(store, "A")).as("reads move with the writes").hasSize(3);
        try (Store promoted = PostgresStorage.read(new PostgresUrl(onlyReplica, null))) {
          assertThat(log(promoted, "A")).hasSize(3);
        }
      } finally {
        cluster.set("default_transaction_read_only", "off");
      }
    }
  }

  private static boolean refusesHeartbeat(Store store) {
    try {
      store.markAlive(1);
      return false;
    } catch (StoreException e) {
      return true;
    }
  }

  @Test
  void connectionsOutliveAFirewallsMemoryAndAreReplacedWhenItRestarts() throws Exception {
    Duration memory = Duration.ofSeconds(3);
    try (Firewall firewall = new Firewall(cluster.port, memory);
        PostgresStorage server = take(url.replace(":" + cluster.port, ":" + firewall.port()))) {
      Store store = server.store();
      store.append(List.of(append("A", 0, 1)));
      assertThat(store.list()).hasSize(1);

      Thread.sleep(memory.plusSeconds(1).toMillis());
      assertThat(store.list()).hasSize(1);
      store.append(List.of(append("A", 1, 1)));

      int before = firewall.connectionsMade();
      firewall.forgetAll();
      Installation.await("both are replaced", () -> firewall.connectionsMade() >= before + 2);
      appendOnceItCan(store, append("A", 2, 1));
      assertThat(log(store, "A")).hasSize(3);
    }
  }

  @Test
  void verifyFullTrustsJavasAuthoritiesOrTheFileThatIsNamed() throws Exception {
    take(url).close();
    String verified = url + "?sslmode=verify-full";
    String named = verified + "&sslrootcert=" + certificate.file;

    assertThat(Outcome.of("verify", "--database", named).result()).startsWith("0 sessions");
    assertRefused(verified, "not trusted", "sslrootcert=FILE");
    assertRefused(url + "?sslrootcert=system", "not trusted");
    assertRefused(named + "x", certificate.file + "x", "missing");
    assertRefused(named.replace("127.0.0.1", "localhost"), "for another host");
    assertRefused(url + "?sslmode=verify-ca&sslrootcert=system", "verify-full");

    Path trusted = folder.resolve("trusted.p12");
    Installation.run(
        Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
        "-importcert",
        "-noprompt",
        "-file",
        certificate.file.toString(),
        "-keystore",
        trusted.toString(),
        "-storepass",
        "public");
    try (Installation jar = new Installation(folder)) {
      jar.setEnvironment(
          "JAVA_TOOL_OPTIONS",
          "-Duser.home=%s -Djavax.net.ssl.trustStore=%s -Djavax.net.ssl.trustStorePassword=public"
              .formatted(folder, trusted));
      assertThat(jar.start("verify", "--database", verified).result()).startsWith("0 sessions");
      Run elsewhere = jar.start("verify", "--database", verified.replace("127.0.0.1", "localhost"));
      assertThat(elsewhere.exit()).isEqualTo(2);
      assertThat(elsewhere.err()).contains("for another host");
    }
  }

  private static void assertRefused(String url, String... words) {
    Outcome outcome = Outcome.of("verify", "--database", url);
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(words);
  }

  @Test
  void aStartThatFailsLeavesNoTablesAndNoFolder() throws IOException {
    Path data = folder.resolve("data");
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              Outcome.of("serve", "--database", url, "--data", data, "--port", busy.getLocalPort())
                  .err())
          .contains("is busy");
    }
    Path none = folder.resolve("none.pem");
    assertThat(
            Outcome.of(
                    "serve",
                    "--database",
                    url,
                    "--data",
                    data,
                    "--port",
                    0,
                    "--tls-cert",
                    none,
                    "--tls-key",
                    none)
                .err())
        .contains("none.pem");

    assertThat(data).doesNotExist();
    assertThat(PostgresStorage.isNew(new PostgresUrl(url, null))).isTrue();
  }
}
