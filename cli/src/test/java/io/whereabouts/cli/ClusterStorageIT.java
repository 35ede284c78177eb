package io.whereabouts.cli;

import static io.whereabouts.cli.StoreContract.append;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import io.whereabouts.server.store.ClusterStorage;
import io.whereabouts.server.store.Placement;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.SessionOwners;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What PostgreSQL lets each server of a cluster write, and whom it keeps out. */
@Timeout(120)
class ClusterStorageIT {
  private static PostgresCluster postgres;
  private final String url = postgres.create();

  @BeforeAll
  static void startPostgres() throws IOException {
    postgres = new PostgresCluster();
  }

  @AfterAll
  static void stopPostgres() {
    postgres.close();
  }

  private Optional<ClusterStorage> tryToJoin() {
    return ClusterStorage.join(new PostgresUrl(url, null), null, () -> "key");
  }

  private ClusterStorage join() {
    return tryToJoin().orElseThrow();
  }

  private Optional<PostgresStorage> tryAlone() {
    return PostgresStorage.take(new PostgresUrl(url, null), () -> "key");
  }

  private static void create(ClusterStorage server, String code) {
    server.owners().claim(code);
    server.owners().enter(new Placement(code, code, "", false));
    server.store().append(List.of(append(code, 0, 1)));
  }

  @Test
  void onlyASessionsOwnerCanChangeIt() {
    try (ClusterStorage owner = join()) {
      create(owner, "A");
      for (Consumer<Store> change :
          List.<Consumer<Store>>of(
              store -> store.append(List.of(append("A", 1, 1))),
              store -> store.anonymise("A"),
              store -> store.delete("A"))) {
        try (ClusterStorage other = join()) {
          assertThat(other.owners().claim("A").orElseThrow().id()).isEqualTo(owner.lease().id());
          assertThatThrownBy(() -> change.accept(other.store())).isInstanceOf(StoreException.class);
          assertThat(other.whenDeposed()).isDone();
        }
      }
      assertThat(owner.store().read("A").next().identity()).isNotNull();
      assertThat(Iterators.size(owner.store().read("A"))).isEqualTo(1);
    }
  }

  @Test
  void aServerFrozenWithinACommitLosesItsSessionsAndThatCommit() throws Exception {
    try (ClusterStorage survivor = join();
        Connection frozen = postgres.connect(url);
        Statement sql = frozen.createStatement()) {
      create(survivor, "A");
      sql.execute(
          "INSERT INTO cluster_servers VALUES ('frozen', '', '', '', '', 'infinity', 1234);"
              + " UPDATE cluster_owners SET server = 'frozen'");
      sql.execute("SET application_name = 'whereabouts frozen'");
      frozen.setAutoCommit(false);
      sql.execute("SELECT FROM cluster_owners FOR KEY SHARE; UPDATE sessions SET event_count = 2");
      assertThat(survivor.owners().claim("A").orElseThrow().id()).isEqualTo("frozen");

      postgres.sql(url, "UPDATE cluster_servers SET lease_ends = now() WHERE id = 'frozen'");
      Installation.await("it is an orphan", () -> !survivor.owners().orphans().isEmpty());
      assertThatThrownBy(frozen::commit).isInstanceOf(SQLException.class);
      survivor.owners().claim("A");
      assertThat(survivor.owners().lostSince("A")).hasValue(1234);
      survivor.store().append(List.of(append("A", 1, 2)));
      assertThat(Iterators.size(survivor.store().read("A"))).isEqualTo(3);
    }
  }

  @Test
  void aSessionThatIsOutOfMemoryCanBeGivenUpAndClaimedByAnother() {
    try (ClusterStorage first = join();
        ClusterStorage second = join()) {
      create(first, "A");
      create(first, "B");
      assertThat(first.owners().unitsWithout(List.of("B"))).containsExactly("A");
      first.owners().release(List.of("A"));
      assertThat(second.owners().claim("A").orElseThrow().id()).isEqualTo(second.lease().id());
      assertThat(second.owners().claim("B").orElseThrow().id()).isEqualTo(first.lease().id());
      second.store().append(List.of(append("A", 1, 1)));
    }
  }

  @Test
  void anOutageIsKeptUntilAnOwnerHasLoggedIt() {
    try (ClusterStorage first = join()) {
      create(first, "A");
      first.store().markAlive(1_000);
    }
    try (ClusterStorage second = join()) {
      second.owners().claim("A");
      second.store().markAlive(2_000);
      assertThat(second.store().lastAlive()).as("for a backup or a single server").isEqualTo(1_000);
    }
    try (ClusterStorage third = join()) {
      SessionOwners owners = third.owners();
      owners.claim("A");
      assertThat(owners.lostSince("A")).hasValue(1_000);
      owners.markResumed("A");
      assertThat(owners.orphans()).isEmpty();
    }
  }

  @Test
  void aClusterAndASingleServerKeepEachOtherOut() throws Exception {
    try (PostgresStorage single = tryAlone().orElseThrow()) {
      single.store().append(List.of(append("A", 0, 1)));
      single.store().markAlive(77);
      assertThat(tryToJoin()).isEmpty();
    }
    try (ClusterStorage member = PostgresStorage.await(this::tryToJoin, true, () -> {})) {
      assertThat(tryAlone()).isEmpty();
      assertThat(member.owners().lostSince("A")).hasValue(77);
      create(member, "B");

      // As when a single server gets in first after the database's restart, and has gone again.
      postgres.sql(
          url,
          "UPDATE server SET epoch = epoch + 1; COMMIT; SELECT pg_terminate_backend(pid, 5000) FROM"
              + " pg_stat_activity WHERE application_name LIKE 'whereabouts %'");
      for (int attempt = 0; attempt < 3; attempt++) {
        assertThatThrownBy(() -> member.store().append(List.of(append("B", 1, 1))))
            .isInstanceOf(StoreException.class);
      }
      assertThat(member.whenDeposed()).isDone();
    }
  }

  @Test
  void aServerWithAnotherKeyOrFormatIsRefused() {
    try (ClusterStorage first = join()) {
      assertThatThrownBy(() -> ClusterStorage.join(new PostgresUrl(url, null), "other", () -> ""))
          .hasMessageContaining("another host key");
      postgres.sql(url, "UPDATE server SET format = format - 1");
      assertThatThrownBy(this::join).hasMessageContaining("older format. Stop them all");
      assertThat(first.lease().isHeld()).isTrue();
    }
  }

  @Test
  void wrongFlagsAreExplained() {
    assertThat(Outcome.of("serve", "--cluster").err()).contains("Give --database too");
    assertThat(Outcome.of("serve", "--cluster-address", "127.0.0.1").err())
        .contains("Give --cluster too");
    for (String wrong : List.of("", "0.0.0.0", "127.0.0.1:99999", "http://127.0.0.1", ":7070")) {
      Outcome outcome =
          Outcome.of("serve", "--cluster", "--database", url, "--cluster-address", wrong);
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).contains("such as 10.0.0.5");
    }
  }
}
