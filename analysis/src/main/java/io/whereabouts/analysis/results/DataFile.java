package io.whereabouts.analysis.results;

import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.OutputFolder;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A CSV file of an analysis.
 *
 * @param rows hands the rows over one by one
 */
record DataFile<R>(String name, List<Column<R>> columns, Consumer<Consumer<R>> rows) {
  void write(OutputFolder folder, CsvTable.Style style) throws IOException {
    CsvTable<R> table = new CsvTable<>(columns, style, folder.file(name));
    rows.accept(table::add);
    table.finish();
  }
}
