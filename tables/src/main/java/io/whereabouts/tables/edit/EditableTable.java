package io.whereabouts.tables.edit;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's text table, in which one column can be filled or added. Its encoding, separator,
 * quoting, line ends and other cells stay as they are. Every fault is a {@link BadFileException}.
 */
public final class EditableTable {
  private final EncodedText file;
  private final char separator;
  private final TextRow header;
  private final List<TextRow> rows = new ArrayList<>();

  /**
   * Finds the separator and the header.
   *
   * @param name what messages call the file
   * @param encoding what the user gave for a file that is not Unicode
   * @param isKnownTitle the row with the most such cells is the header
   */
  public EditableTable(
      String name, byte[] bytes, @Nullable Charset encoding, Predicate<String> isKnownTitle) {
    file = EncodedText.of(name, bytes, encoding);
    if (file.text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
      throw new BadFileException(name + ": this is a web page or XML. Download the table as CSV.");
    }
    Layout layout =
        Layout.of(name, file.text, isKnownTitle)
            .orElseThrow(
                () ->
                    new BadFileException(
                        name + ": it has no row of column titles. Use a table saved as CSV."));
    separator = layout.separator();
    header = layout.header();
    for (RowScanner scanner = new RowScanner(name, file.text, separator); scanner.hasNext(); ) {
      TextRow row = scanner.next();
      if (row.number() > header.number() && (row.size() > 1 || row.usedSize() > 0)) {
        if (row.usedSize() > header.size()) {
          throw new BadFileException(
              "%s row %d: it has %d cells, and the header has %d. Put quotes around a value that holds the separator, %s."
                  .formatted(
                      name,
                      row.number(),
                      row.usedSize(),
                      header.size(),
                      separator == '\t' ? "a tab" : Spelling.quote("" + separator)));
        }
        rows.add(row);
      }
    }
  }

  /** The row of titles. */
  public TextRow header() {
    return header;
  }

  /** The rows under the header, without empty lines. */
  public List<TextRow> rows() {
    return List.copyOf(rows);
  }

  /** What is between the cells. */
  public char separator() {
    return separator;
  }

  /** Whether the encoding could not be worked out, so that only ASCII is read rightly. */
  public boolean hasUnclearEncoding() {
    return file.isUnclear();
  }

  /** Refuses text that the file's encoding cannot hold. */
  public void checkCanHold(String text) {
    file.checkCanHold(text);
  }

  /** The file with these cells in a column that it has. */
  public byte[] withCells(int column, Map<TextRow, String> cells) {
    List<EncodedText.Change> changes = new ArrayList<>();
    cells.forEach(
        (row, cell) ->
            changes.add(
                column < row.size()
                    ? new EncodedText.Change(
                        row.start(column),
                        row.end(column),
                        written(cell, row.isQuoted(column) || quotesAll(row)))
                    : insertion(row, column, cell)));
    return file.with(changes);
  }

  /** The file with a new column at this place, which is empty but for these cells. */
  public byte[] withColumn(int column, String title, Map<TextRow, String> cells) {
    List<EncodedText.Change> changes = new ArrayList<>(List.of(insertion(header, column, title)));
    rows.forEach(row -> changes.add(insertion(row, column, cells.getOrDefault(row, ""))));
    return file.with(changes);
  }

  /** A row that stops short of the column is filled up with empty cells. */
  private EncodedText.Change insertion(TextRow row, int column, String cell) {
    int end = row.end(Math.min(column, row.size()) - 1);
    String separators = String.valueOf(separator).repeat(1 + Math.max(0, column - row.size()));
    return new EncodedText.Change(end, end, separators + written(cell, quotesAll(row)));
  }

  private static boolean quotesAll(TextRow row) {
    return row.usedSize() > 0
        && IntStream.range(0, row.size())
            .allMatch(i -> row.isQuoted(i) || row.start(i) == row.end(i));
  }

  private String written(String cell, boolean quoted) {
    file.checkCanHold(cell);
    return quoted || cell.chars().anyMatch(c -> c == separator || "\"\r\n".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
