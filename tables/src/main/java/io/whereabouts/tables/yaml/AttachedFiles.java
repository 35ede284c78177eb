package io.whereabouts.tables.yaml;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The files that a YAML file names, in memory. Reading refuses by {@link IllegalArgumentException}.
 */
@FunctionalInterface
public interface AttachedFiles {
  /** The bytes of the file that goes by this name. */
  Optional<byte[]> find(String name);

  /** A text file, in whatever encoding it has. */
  default String text(String name, Consumer<String> notes) {
    try {
      return Text.decode(name, bytes(name), null, notes);
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Goes through the rows of a table, and says whether it had a header. */
  default boolean rows(
      String name, Function<byte[], Table> opener, Consumer<String> notes, Consumer<Row> reader) {
    try {
      Table table = opener.apply(bytes(name));
      table.forEach(reader);
      table.notes().forEach(notes);
      return table.hasHeader();
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private byte[] bytes(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The file %s was not found. Put it beside the session file, or in the console attach it."
                        .formatted(Spelling.quote(name))));
  }
}
