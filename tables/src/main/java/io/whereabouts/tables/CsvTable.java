package io.whereabouts.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes rows as UTF-8 CSV as they come. Text is never written in a form that a spreadsheet runs.
 */
public final class CsvTable<R> {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final List<Column<R>> columns;
  private final CsvWriter writer;

  /** Writes the header. The stream stays the caller's to close. */
  public CsvTable(List<Column<R>> columns, OutputStream out) {
    this.columns = List.copyOf(columns);
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    writer.writeRecord(columns.stream().map(column -> inert(column.name())).toList());
  }

  /** Writes a whole table. */
  public static <R> void write(List<Column<R>> columns, List<R> rows, OutputStream out)
      throws IOException {
    CsvTable<R> table = new CsvTable<>(columns, out);
    rows.forEach(table::add);
    table.finish();
  }

  /** Writes one row. */
  public void add(R row) {
    String[] cells = new String[columns.size()];
    for (int i = 0; i < cells.length; i++) {
      Column<R> column = columns.get(i);
      String cell = column.cell().apply(row);
      cells[i] = column.kind() == Column.Kind.TEXT ? inert(cell) : cell;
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
