package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table that a user has brought. Its header is the first row that has the columns asked for,
 * under any separator and in any sheet; their case and spacing do not matter. Rows are streamed.
 * Every fault is a {@link BadFileException} that names the row and column.
 */
public final class Table {
  /** The most rows under the header. */
  public static final int MAX_ROWS = 2_000_000;

  /** The size of the largest file. */
  public static final long MAX_BYTES = 1L << 30;

  private static final int WITNESSES = 1_000;

  private final String name;
  private final Sheet sheet;
  private final Header header;
  private final Map<String, Integer> indices = new HashMap<>();

  /** By subject, so that each thing is said once. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  private @Nullable Set<Decimals.Mark> marksSeen;

  private Table(String name, Sheet sheet, Header header) {
    this.name = name;
    this.sheet = sheet;
    this.header = header;
  }

  private Table(TableFile file, Sheet sheet, Header header) {
    this(file.name(), sheet, header);
    file.encodingNote().ifPresent(note -> notes.put("encoding", note));
  }

  /**
   * Finds the header.
   *
   * @param name what messages call the file
   * @param headers the sets of columns, any one of which makes a row the header
   */
  public static Table open(Path file, String name, List<List<String>> headers) {
    return open(file, name, headers, null);
  }

  /** The same, with the encoding that the user gave for a file that is not Unicode. */
  public static Table open(
      Path path, String name, List<List<String>> headers, @Nullable Charset encoding) {
    TableFile file = TableFile.open(new TableBytes.OnDisk(path), name, encoding);
    return find(file, headers).orElseThrow(() -> file.noHeader(headers));
  }

  /** The same, for a file in memory. */
  public static Table open(byte[] bytes, String name, List<List<String>> headers) {
    TableFile file = TableFile.open(new TableBytes.InMemory(name, bytes), name, null);
    return find(file, headers).orElseThrow(() -> file.noHeader(headers));
  }

  /** A table with this column, or else a list with one cell to a row and no header. */
  public static Table openList(byte[] bytes, String name, String column) {
    TableFile file = TableFile.open(new TableBytes.InMemory(name, bytes), name, null);
    List<List<String>> headers = List.of(List.of(column));
    return find(file, headers)
        .or(
            () ->
                file.sheets().stream()
                    .filter(sheet -> !file.top(sheet).isEmpty())
                    .findFirst()
                    .filter(sheet -> file.top(sheet).stream().allMatch(Header::isOneCell))
                    .map(sheet -> new Table(file, sheet, new Header(0, List.of(column)))))
        .orElseThrow(() -> file.noHeader(headers));
  }

  private static Optional<Table> find(TableFile file, List<List<String>> headers) {
    for (Sheet sheet : file.sheets()) {
      for (Header header : file.top(sheet)) {
        if (header.namesAny(headers)) {
          Table table = new Table(file, sheet, header);
          table.noteLaterSheets(file, headers);
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  private void noteLaterSheets(TableFile file, List<List<String>> headers) {
    if (sheet instanceof WorkbookSheet
        && file.sheets().stream()
            .skip(file.sheets().indexOf(sheet) + 1L)
            .flatMap(later -> file.top(later).stream())
            .anyMatch(row -> row.namesAny(headers))) {
      notes.put(
          "sheets", name + ": several sheets have these columns, and only the first was read.");
    }
  }

  /** Whether there is such a column. Two of one name are refused. */
  public boolean has(String column) {
    return indexOf(column) >= 0;
  }

  /** Whether the file has a header, as a list need not. */
  public boolean hasHeader() {
    return header.row() > 0;
  }

  /** The columns' names, as the file has them. */
  public List<String> header() {
    return header.cells();
  }

  /** The places in the header of the columns that are none of these. */
  public List<Integer> others(Collection<String> known) {
    Set<Integer> used = known.stream().map(this::indexOf).collect(Collectors.toSet());
    return IntStream.range(0, header().size()).boxed().filter(i -> !used.contains(i)).toList();
  }

  /** What the user should know about how the rows so far were read. */
  public List<String> notes() {
    return List.copyOf(notes.values());
  }

  /**
   * A sentence for each column that is not one of these, but is spelt nearly like one that is
   * missing.
   */
  public List<String> nearMisses(Collection<String> known) {
    List<String> missing = known.stream().filter(column -> !has(column)).toList();
    return others(known).stream()
        .map(header()::get)
        .flatMap(
            cell ->
                Spelling.typo(cell, missing)
                    .map(
                        meant ->
                            "%s: the column %s is not used. Did you mean %s?"
                                .formatted(name, Spelling.quote(cell), meant))
                    .stream())
        .toList();
  }

  /** Goes through the rows, passing over empty ones, comments, and the header if it comes again. */
  public void forEach(Consumer<Row> reader) {
    if (count(reader) == 0) {
      throw new BadFileException(name + ": there are no rows under its header.");
    }
  }

  /** The same, for a table that may be empty. */
  public void forEachIfAny(Consumer<Row> reader) {
    count(reader);
  }

  /**
   * This table, taken as an export writes a survey: a cell may hold lines that look like rows, and
   * two columns may differ only in their case.
   */
  public Table withFreeText() {
    Table table =
        new Table(name, sheet instanceof TextSheet text ? text.withFreeText() : sheet, header);
    IntStream.range(0, header().size()).forEach(i -> table.indices.putIfAbsent(header().get(i), i));
    return table;
  }

  private int count(Consumer<Row> reader) {
    int[] count = {0};
    scanBody(
        (number, cells) -> {
          if (cells.size() > header().size()) {
            throw new BadFileException(
                "%s row %d: it has %d cells, and the header has %d. Put quotes around a value that holds the separator, such as a decimal comma."
                    .formatted(name, number, cells.size(), header().size()));
          }
          if (++count[0] > MAX_ROWS) {
            throw new BadFileException(
                name + " row " + number + ": the limit is " + MAX_ROWS + " rows. Split the table.");
          }
          reader.accept(new Row(this, number, cells));
          return true;
        });
    return count[0];
  }

  /** A fault in a row that was read earlier. */
  public BadFileException fault(long row, String column, String message) {
    return new BadFileException(placed(row, column, message));
  }

  void note(String subject, long row, String column, String message) {
    notes.computeIfAbsent(subject, unused -> placed(row, column, message));
  }

  private String placed(long row, String column, String message) {
    int index = indices.getOrDefault(column, -1);
    String written = index < 0 ? column : header().get(index);
    return "%s row %d, column %s: %s"
        .formatted(
            name,
            row,
            Spelling.fold(written).equals(Spelling.fold(column)) ? column : written,
            message);
  }

  int indexOf(String column) {
    Integer known = indices.get(column);
    if (known != null) {
      return known;
    }
    List<Integer> found = header.find(column);
    if (found.size() > 1) {
      throw fault(header.row(), column, "there are two columns of this name. Keep one.");
    }
    int index = found.isEmpty() ? -1 : found.get(0);
    indices.put(column, index);
    return index;
  }

  /** The decimal mark where no number shows it. */
  Decimals.Mark usualMark() {
    return sheet.usualMark();
  }

  /**
   * The decimal mark of the first numbers that can be read in only one way: either if they have
   * both, and empty if there are none.
   */
  Optional<Decimals.Mark> markShown() {
    if (marksSeen == null) {
      List<Decimals.Mark> seen = new ArrayList<>();
      scanBody(
          (number, cells) -> {
            indices.values().stream()
                .filter(index -> index >= 0 && index < cells.size())
                .map(index -> Decimals.markShownBy(cells.get(index)))
                .filter(mark -> mark != Decimals.Mark.EITHER)
                .forEach(seen::add);
            return seen.size() < WITNESSES;
          });
      marksSeen = Set.copyOf(seen);
    }
    return marksSeen.stream().reduce((one, other) -> Decimals.Mark.EITHER);
  }

  private void scanBody(Sheet.Visitor visitor) {
    try {
      sheet.scan(
          (number, cells) -> {
            List<String> row = Cells.tidied(cells);
            return number <= header.row()
                || row.isEmpty()
                || Cells.isComment(row)
                || row.equals(header())
                || visitor.visit(number, row);
          });
    } catch (IOException e) {
      throw new BadFileException(name + ": it cannot be read (" + e.getMessage() + ").");
    }
  }
}
