package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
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

  @Test
  void readingAnOlderFormatLeavesItForTheReleaseThatWroteIt(@TempDir Path older) throws Exception {
    Path stored = Path.of("src/test/resources/formats/1/whereabouts.db");
    Path file = Files.copy(stored, older.resolve("whereabouts.db"));

    try (Store reader = DataFolder.read(older)) {
      assertThat(log(reader, reader.list().get(0).getCode())).isNotEmpty();
    }

    assertThat(file).hasSameBinaryContentAs(stored);
  }

  @Override
  String storedBytes() throws IOException {
    return Files.readString(data.resolve("whereabouts.db"), ISO_8859_1)
        + Files.readString(data.resolve("whereabouts.db-wal"), ISO_8859_1);
  }
}
