package io.whereabouts.analysis.export;

import io.whereabouts.analysis.pool.Cells;
import io.whereabouts.analysis.pool.SessionTables;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.tables.Column;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows an analysis the very cells that an export of the session would write. */
record UnwrittenTables(SessionHistory history) implements SessionTables {
  private record SheetRow<R>(Map<String, Column<R>> columns, R row) implements Cells {
    @Override
    public String text(String name) {
      Column<R> column = columns.get(name);
      return column == null ? "" : column.cell().apply(row);
    }

    @Override
    public double number(String column) {
      String text = text(column);
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    @Override
    public RuntimeException fault(String column, String message) {
      return new IllegalStateException("The export's own column " + column + ": " + message);
    }
  }

  @Override
  public String code() {
    return history.created.getCode();
  }

  @Override
  public Plan plan() {
    return history.created.getPlan();
  }

  @Override
  public boolean isPartial() {
    return history.isPartial();
  }

  @Override
  public void forEach(String table, Consumer<Cells> reader) {
    Stream.<Sheet<?>>concat(
            Stream.of(
                new Sheet<>("rounds", RoundRow.COLUMNS, history::forEachRound),
                new Sheet<>("participants", ParticipantRow.COLUMNS, history.participants::forEach)),
            new SubjectSheets(history).all().stream())
        .filter(sheet -> sheet.name().equals(table))
        .forEach(sheet -> read(sheet, reader));
  }

  private static <R> void read(Sheet<R> sheet, Consumer<Cells> reader) {
    Map<String, Column<R>> columns = new HashMap<>();
    sheet.columns().forEach(column -> columns.put(column.name(), column));
    sheet.rows().accept(row -> reader.accept(new SheetRow<>(columns, row)));
  }
}
