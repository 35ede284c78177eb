package io.whereabouts.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Writes rows as UTF-8 CSV as they come. Text is never written in a form that a spreadsheet runs.
 */
public final class CsvTable<R> {
  /** How cells and decimals are separated. */
  public enum Style {
    /** Commas and decimal points. */
    COMMAS,
    /** Semicolons and decimal commas, after the byte order mark by which Excel knows UTF-8. */
    SEMICOLONS
  }

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final List<Column<R>> columns;
  private final Style style;
  private final CsvWriter writer;

  /** Writes the header. The stream stays the caller's to close. */
  public CsvTable(List<Column<R>> columns, OutputStream out) {
    this(columns, Style.COMMAS, out);
  }

  /** The same, in either style. */
  public CsvTable(List<Column<R>> columns, Style style, OutputStream out) {
    this.columns = List.copyOf(columns);
    this.style = style;
    if (style == Style.SEMICOLONS) {
      try {
        out.write("\uFEFF".getBytes(UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    writer =
        CsvWriter.builder()
            .fieldSeparator(style == Style.SEMICOLONS ? ';' : ',')
            .lineDelimiter(LineDelimiter.LF)
            .build(out);
    writer.writeRecord(columns.stream().map(column -> inert(column.name())).toList());
  }

  /** Writes a whole table. */
  public static <R> void write(List<Column<R>> columns, List<R> rows, OutputStream out)
      throws IOException {
    CsvTable<R> table = new CsvTable<>(columns, out);
    rows.forEach(table::add);
    table.finish();
  }

  /**
   * Adds a row's cells to a line of text, each followed by a comma. It is for long tables whose
   * rows share runs of cells, which then need to be made only once.
   */
  public static <R> StringBuilder appendCells(StringBuilder line, List<Column<R>> columns, R row) {
    for (Column<R> column : columns) {
      String cell = column.cell().apply(row);
      line.append(column.kind() == Column.Kind.TEXT ? quoted(inert(cell)) : cell).append(',');
    }
    return line;
  }

  private static String quoted(String text) {
    return text.startsWith("#")
            || text.contains(",")
            || text.contains("\"")
            || text.contains("\n")
            || text.contains("\r")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  /** Writes one row. */
  public void add(R row) {
    String[] cells = new String[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      Column<R> column = columns.get(i);
      String cell = column.cell().apply(row);
      cells[i] =
          column.kind() == Column.Kind.TEXT
              ? inert(cell)
              : style == Style.SEMICOLONS ? cell.replace('.', ',') : cell;
    }
    writer.writeRecord(cells);
  }

  /** Passes on what is still buffered. */
  public void finish() throws IOException {
    writer.flush();
  }

  /** A leading apostrophe makes spreadsheets take a cell for text. */
  private static String inert(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
