package io.whereabouts.engine.plan;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the files that a session file names. Refuses by {@link IllegalArgumentException}. */
final class NamedFiles {
  private NamedFiles() {}

  static String text(String name, Attachments files, Consumer<String> notes) {
    try {
      return Text.decode(name, bytes(name, files), null, notes);
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Goes through the rows of a table, and says whether it had a header. */
  static boolean rows(
      String name,
      Attachments files,
      Function<Path, Table> opener,
      Consumer<String> notes,
      Consumer<Row> reader) {
    byte[] bytes = bytes(name, files);
    try {
      Path copy = Files.createTempFile("whereabouts", ".table");
      try {
        Table table = opener.apply(Files.write(copy, bytes));
        table.forEach(reader);
        table.notes().forEach(notes);
        return table.hasHeader();
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static byte[] bytes(String name, Attachments files) {
    return files
        .find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The file "
                        + Spelling.quote(name)
                        + " was not found. Put it beside the session file, or in the console attach"
                        + " it."))
        .toByteArray();
  }
}
