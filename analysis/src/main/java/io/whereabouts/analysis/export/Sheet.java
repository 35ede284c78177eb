package io.whereabouts.analysis.export;

import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.XlsxBook;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * One table of an export. Its CSV file, its sheet in the workbook and its lines in the codebook all
 * come from these columns.
 *
 * @param rows hands the rows over one by one, and can do so again
 */
record Sheet<R>(String name, List<Column<R>> columns, Consumer<Consumer<R>> rows) {
  private record Described(String file, Column<?> column) {}

  static Sheet<?> codebook(List<Sheet<?>> sheets) {
    return new Sheet<Described>(
        "codebook",
        List.of(
            Column.text("file", "", Described::file),
                Column.text("column", "", line -> line.column.name()),
            Column.text("type", "", line -> line.column.kind().name().toLowerCase(Locale.ROOT)),
                Column.text("meaning", "", line -> line.column.meaning())),
        out ->
            sheets.forEach(
                sheet ->
                    sheet.columns.forEach(
                        column -> out.accept(new Described(sheet.name + ".csv", column)))));
  }

  static String flag(boolean set) {
    return set ? "1" : "0";
  }

  /** A number from 1, or empty for 0. */
  static String ordinal(int number) {
    return number == 0 ? "" : Integer.toString(number);
  }

  static String decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** An enum's constant as data spell it. */
  static String word(Enum<?> constant, String prefix) {
    return constant.name().substring(prefix.length()).toLowerCase(Locale.ROOT);
  }

  void writeCsv(OutputStream out) throws IOException {
    CsvTable<R> table = new CsvTable<>(columns, out);
    rows.accept(table::add);
    table.finish();
  }

  void addTo(XlsxBook book) throws IOException {
    book.add(name, columns, rows);
  }
}
