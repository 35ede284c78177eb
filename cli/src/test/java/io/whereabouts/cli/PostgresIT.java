package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.whereabouts.cli.Installation.Run;
import io.whereabouts.engine.study.StudyMembership;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

/** The store's contract on a real PostgreSQL, and servers taking it over from each other. */
@Timeout(240)
class PostgresIT extends StoreContract {
  private static final String CUT_EVERYONE_OFF =
      "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name ="
          + " 'whereabouts'";
  private static PostgresCluster cluster;

  private final String url = cluster.create();

  @BeforeAll
  static void startCluster() throws IOException {
    cluster = new PostgresCluster();
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @Override
  Storage open() {
    return tryToTake().orElseThrow();
  }

  @Override
  Store read() {
    return PostgresStorage.read(new PostgresUrl(url, null));
  }

  @Override
  void sql(String statement) {
    cluster.sql(url, statement);
  }

  @Override
  String storedBytes() throws SQLException {
    sql("CHECKPOINT");
    try (Connection connection = cluster.connect(url);
        Statement statement = connection.createStatement();
        ResultSet files =
            statement.executeQuery(
                "SELECT pg_read_binary_file(pg_relation_filepath('events')) ||"
                    + " pg_read_binary_file(pg_relation_filepath('identities'))")) {
      files.next();
      return new String(files.getBytes(1), ISO_8859_1);
    }
  }

  @AfterEach
  @Override
  void release() {
    super.release();
    sql(CUT_EVERYONE_OFF);
  }

  private Optional<PostgresStorage> tryToTake() {
    return PostgresStorage.take(new PostgresUrl(url, null), () -> UUID.randomUUID().toString());
  }

  @Test
  void aDatabaseFromBeforeStudiesIsReadAsItIsAndUpgradedByAServer() {
    store.append(List.of(append("A", 0, 2)));
    release();
    sql(
        """
        DO $$ DECLARE later text; BEGIN
          FOR later IN SELECT tablename FROM pg_tables WHERE schemaname = current_schema()
            AND tablename NOT IN ('server', 'sessions', 'events', 'identities', 'heartbeat')
          LOOP EXECUTE format('DROP TABLE %I', later); END LOOP;
          UPDATE server SET format = 2;
        END $$
        """);
    try (Store reader = read()) {
      assertThat(log(reader, "A")).hasSize(2);
    }

    take();

    assertThat(new StudyMembership("s", "B", store::study, Map.of()).claim("ann", false)).isTrue();
    assertThat(log(store, "A")).hasSize(2);
  }

  @Test
  void aDeposedServerCannotAppendEvenOnceItsSuccessorIsGone() {
    store.append(List.of(append("A", 0, 1)));
    assertThat(tryToTake()).isEmpty();

    // The first server reconnects by itself, so the second may need several tries to get in first.
    Stream.generate(
            () -> {
              sql(CUT_EVERYONE_OFF);
              return tryToTake();
            })
        .limit(50)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow()
        .close();

    for (int attempt = 0; attempt < 3; attempt++) {
      assertThatThrownBy(() -> store.append(List.of(append("A", 1, 1))))
          .isInstanceOf(StoreException.class);
    }
    assertThat(storage.whenDeposed()).isDone();
    try (Store other = read()) {
      assertThat(log(other, "A")).hasSize(1);
    }
  }

  @Test
  @Timeout(40)
  void aServerThatFreezesHalfwayThroughSendingLosesTheLock() throws Exception {
    release();
    try (Connection frozen = cluster.connect(url);
        Statement sql = frozen.createStatement()) {
      sql.execute("SELECT pg_advisory_lock(x'5768657265616275'::bigint)");
      // PostgreSQL now waits for the rest, as it does within a batch, and does not call that idle.
      frozen.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY heartbeat FROM STDIN");
      assertThat(tryToTake()).isEmpty();
      assertThat(tryToTake()).as("a short pause is no reason to depose").isEmpty();

      try (PostgresStorage taken =
          PostgresStorage.await(new PostgresUrl(url, null), () -> "", true, () -> {})) {
        taken.store().append(List.of(append("A", 0, 1)));
        assertThat(log(taken.store(), "A")).hasSize(1);
      }
    }
  }

  @Test
  void aWrongAddressIsExplainedWithoutThePassword() {
    for (String wrong :
        List.of(
            url.replace("game:", "game:x"),
            url + "x",
            url.replace("postgres:", "mysql:"),
            url.replace("%2F", "%zz"),
            url.replace("127.0.0.1:", "127.0.0.1:x"))) {
      Outcome outcome = Outcome.of("verify", "--database", wrong);

      assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
      assertThat(outcome.err()).hasLineCount(1).doesNotContain("word+", "word%");
    }
  }

  @Test
  void playGoesOnThroughADeadServerAFrozenOneAndADatabaseCrash(@TempDir Path folder)
      throws Exception {
    String key = storage.hostKey();
    release();
    try (Installation jar = new Installation(folder);
        Nginx nginx = new Nginx(jar, folder)) {
      Installation.Server first = jar.serve(nginx.mainPort, "--database", url);
      Run second = jar.start("serve", "--port", "" + nginx.standbyPort, "--database", url);
      second.await("(Standing by)");
      try (ReportingPlayers load = new ReportingPlayers(nginx.client(), key)) {
        load.awaitProgress();

        first.run().kill();
        load.awaitProgress();
        cluster.crash();
        cluster.start();
        load.awaitProgress();
        Run third = jar.start("serve", "--port", "" + nginx.mainPort, "--database", url);
        third.await("(Standing by)");
        second.signal("STOP");
        third.await("(Listening)");
        second.signal("CONT");
        second.await("(?s)Listening.*(Standing by)");
        load.awaitProgress();

        load.finish();
        load.assertAllStoredIn(folder, "--database", url);
        assertThat(second.out() + second.err()).doesNotContain(PostgresCluster.PASSWORD, "word%2B");
      }
    }
  }
}
