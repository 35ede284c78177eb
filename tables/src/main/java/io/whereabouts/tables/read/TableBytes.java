package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Where the bytes of a table are. They can be read more than once. */
interface TableBytes extends Text.Bytes {
  long size() throws IOException;

  ReadableWorkbook workbook() throws IOException;

  BadFileException unreadable(IOException cause);

  record OnDisk(Path path) implements TableBytes {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }

    @Override
    public long size() throws IOException {
      return Files.size(path);
    }

    @Override
    public ReadableWorkbook workbook() throws IOException {
      return new ReadableWorkbook(path.toFile());
    }

    @Override
    public BadFileException unreadable(IOException cause) {
      return BadFileException.unreadable(path, cause);
    }
  }

  final class InMemory implements TableBytes {
    private final String name;
    private final byte[] bytes;

    InMemory(String name, byte[] bytes) {
      this.name = name;
      this.bytes = bytes;
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public ReadableWorkbook workbook() throws IOException {
      return new ReadableWorkbook(open());
    }

    @Override
    public BadFileException unreadable(IOException cause) {
      return new BadFileException(name + ": it cannot be read (" + cause.getMessage() + ").");
    }
  }
}
