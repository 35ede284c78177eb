package io.whereabouts.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes tables as the sheets of a workbook, a few rows at a time. Text is always stored as text.
 */
public final class XlsxBook {
  /** A sheet holds 1,048,576 rows. A longer table goes on in another. */
  private static final int ROWS_PER_SHEET = 1_000_000;

  private static final int ROWS_IN_MEMORY = 1_000;

  private final Workbook book;
  private @Nullable Worksheet sheet;
  private long rows;

  /** The stream stays the caller's to close. */
  public XlsxBook(OutputStream out) {
    book = new Workbook(out, "Whereabouts", "1.0");
    book.setCompressionLevel(1);
  }

  /** Adds a table, whose rows the source hands over one by one. */
  public <R> void add(String name, List<Column<R>> columns, Consumer<Consumer<R>> source)
      throws IOException {
    rows = 0;
    begin(name, columns);
    source.accept(
        row -> {
          try {
            if (rows > 0 && rows % ROWS_PER_SHEET == 0) {
              begin(name + " " + (rows / ROWS_PER_SHEET + 1), columns);
            }
            write(requireNonNull(sheet), (int) (rows++ % ROWS_PER_SHEET) + 1, columns, row);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Ends the workbook. Without this it cannot be opened. */
  public void finish() throws IOException {
    book.finish();
  }

  private <R> void begin(String name, List<Column<R>> columns) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (int index = 0; index < columns.size(); index++) {
      sheet.inlineString(0, index, columns.get(index).name());
      sheet.width(index, Math.max(12, columns.get(index).name().length() + 3));
    }
  }

  private static <R> void write(Worksheet sheet, int line, List<Column<R>> columns, R row)
      throws IOException {
    for (int index = 0; index < columns.size(); index++) {
      String cell = columns.get(index).cell().apply(row);
      if (!cell.isEmpty() && columns.get(index).kind() == Column.Kind.TEXT) {
        sheet.inlineString(line, index, cell);
      } else if (!cell.isEmpty()) {
        sheet.value(line, index, new BigDecimal(cell));
      }
    }
    if (line % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }
}
