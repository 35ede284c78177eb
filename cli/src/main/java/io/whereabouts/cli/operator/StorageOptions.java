package io.whereabouts.cli.operator;

import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.PostgresStorage;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.Store;
import io.whereabouts.tables.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where sessions are kept, as a mixin. */
public final class StorageOptions {
  public static final String KEY_VARIABLE = "WHEREABOUTS_HOST_KEY";
  public static final Path DEFAULT_DATA = UserFolder.ofBundle().orElse(Path.of("whereabouts-data"));

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder, with the logs and the host key. Default: ./whereabouts-data")
  public @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "Use PostgreSQL instead: postgres://user@host/name. Give the password in PGPASSWORD.")
  private @Nullable String database;

  Path folder() {
    return Objects.requireNonNullElse(data, DEFAULT_DATA);
  }

  public Optional<PostgresUrl> database() {
    return Optional.ofNullable(database)
        .map(url -> new PostgresUrl(url, System.getenv("PGPASSWORD")));
  }

  /** The store, only to be read. A server may be writing to it meanwhile. */
  public Store read() {
    return database().map(PostgresStorage::read).orElseGet(() -> DataFolder.read(folder()));
  }

  /** What messages call it. */
  public String name() {
    return database().map(PostgresUrl::toString).orElseGet(() -> folder().toString());
  }

  /** The host key that is kept there, if there is one. */
  public Optional<String> keptKey() {
    return database().map(PostgresStorage::hostKeyOf).or(() -> keyIn(folder()));
  }

  static Optional<String> keyIn(Path folder) {
    return Optional.of(folder.resolve(DataFolder.HOST_KEY_FILE))
        .filter(Files::exists)
        .map(file -> Text.read(file).strip());
  }
}
