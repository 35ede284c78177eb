package io.whereabouts.cli;

import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.Store;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
  @TempDir Path data;

  @Override
  Storage open() {
    return DataFolder.take(data);
  }

  @Override
  Store read() {
    return DataFolder.read(data);
  }

  @Override
  void sql(String statement) throws SQLException {
    try (Connection connection = Installation.database(data);
        Statement sql = connection.createStatement()) {
      sql.execute(statement);
    }
  }
}
