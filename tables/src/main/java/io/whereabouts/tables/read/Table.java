package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final int ROWS_ABOVE_HEADER = 50;
  private static final Pattern PLAINLY_DECIMAL =
      Pattern.compile("[+-]?(?![1-9]\\d{0,2}[.,]\\d{3}$)\\d*([.,])\\d+");

  private final String name;
  private final Sheet sheet;
  private final long headerRow;
  private final List<String> header;
  private final Map<String, Integer> indices = new HashMap<>();
  private @Nullable Set<String> marksSeen;

  private Table(String name, Sheet sheet, long headerRow, List<String> header) {
    this.name = name;
    this.sheet = sheet;
    this.headerRow = headerRow;
    this.header = header;
  }

  /**
   * Finds the header.
   *
   * @param name what messages call the file
   * @param headers the sets of columns, any one of which makes a row the header
   */
  public static Table open(Path file, String name, List<List<String>> headers) {
    try {
      List<String> nearest = List.of();
      for (Sheet sheet : readings(file, name)) {
        List<Table> top = top(name, sheet);
        for (Table table : top) {
          if (headers.stream().anyMatch(columns -> columns.stream().allMatch(table::has))) {
            return table;
          }
          nearest = table.header.size() > nearest.size() ? table.header : nearest;
        }
      }
      throw new BadFileException(
          name
              + ": "
              + (nearest.isEmpty()
                  ? "it is empty."
                  : "no header was found in its first "
                      + ROWS_ABOVE_HEADER
                      + " rows; the likeliest is "
                      + Spelling.quote(String.join(", ", nearest))
                      + ".")
              + " It needs a row with the columns "
              + headers.stream()
                  .map(columns -> String.join(" and ", columns))
                  .collect(Collectors.joining(", or "))
              + ".");
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
  }

  private static List<Sheet> readings(Path file, String name) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new BadFileException(name + ": it is larger than the limit of 1 GiB.");
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (start.equals("d0cf11e0")) {
      throw new BadFileException(
          name + ": this is an old or password-protected Excel file. Save it as xlsx or CSV.");
    }
    return start.equals("504b0304")
        ? WorkbookSheet.readings(name, file)
        : TextSheet.readings(name, file);
  }

  /** The table that each of the first rows would head. */
  private static List<Table> top(String name, Sheet sheet) throws IOException {
    List<Table> tables = new ArrayList<>();
    try {
      sheet.scan(
          (number, cells) -> {
            List<String> row = tidied(cells);
            if (!row.isEmpty()) {
              tables.add(new Table(name, sheet, number, row));
            }
            return tables.size() < ROWS_ABOVE_HEADER;
          });
    } catch (BadFileException e) {
      // A wrong separator can make text look broken. Under the right one, reading the rows says so.
      if (sheet instanceof WorkbookSheet) {
        throw e;
      }
    }
    return tables;
  }

  /** Whether there is such a column. Two of one name are refused. */
  public boolean has(String column) {
    return indexOf(column) >= 0;
  }

  /** A warning if the encoding had to be guessed. */
  public Optional<String> encodingNote() {
    return sheet instanceof TextSheet text && !text.charset().name().startsWith("UTF")
        ? Optional.of(
            name
                + " is not Unicode, so it was read as Windows-1252. If its text looks wrong, save"
                + " it as UTF-8.")
        : Optional.empty();
  }

  /**
   * A sentence for each column that is not one of these, but is spelt nearly like one that is
   * missing.
   */
  public List<String> nearMisses(Collection<String> known) {
    List<String> missing = known.stream().filter(column -> !has(column)).toList();
    return header.stream()
        .filter(cell -> Spelling.match(cell, known).isEmpty())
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
    int[] count = {0};
    scanBody(
        (number, cells) -> {
          if (cells.size() > header.size()) {
            throw new BadFileException(
                "%s row %d: it has %d cells, and the header has %d. Put quotes around a value that holds the separator, such as a decimal comma."
                    .formatted(name, number, cells.size(), header.size()));
          }
          if (++count[0] > MAX_ROWS) {
            throw new BadFileException(
                name + " row " + number + ": the limit is " + MAX_ROWS + " rows. Split the table.");
          }
          reader.accept(new Row(this, number, cells));
          return true;
        });
    if (count[0] == 0) {
      throw new BadFileException(name + ": there are no rows under its header.");
    }
  }

  /** A fault in a row that was read earlier. */
  public BadFileException fault(long row, String column, String message) {
    return new BadFileException("%s row %d, column %s: %s".formatted(name, row, column, message));
  }

  int indexOf(String column) {
    return indices.computeIfAbsent(
        column,
        unused -> {
          String wanted = Spelling.fold(column);
          int[] found =
              IntStream.range(0, header.size())
                  .filter(index -> Spelling.fold(header.get(index)).equals(wanted))
                  .toArray();
          if (found.length > 1) {
            throw fault(headerRow, column, "there are two columns of this name. Keep one.");
          }
          return found.length == 0 ? -1 : found[0];
        });
  }

  /**
   * How to read a number such as 1,250 or 1.250, going by the file's other numbers. Empty if that
   * does not settle it.
   */
  Optional<Decimals.Mark> markFor(String number) {
    boolean point = number.contains(".");
    if (point && sheet.usualMark() == Decimals.Mark.POINT && !marksSeen().contains(",")) {
      return Optional.of(Decimals.Mark.POINT);
    }
    Set<String> seen = marksSeen();
    if (seen.size() == 1) {
      return Optional.of(seen.contains(".") ? Decimals.Mark.POINT : Decimals.Mark.COMMA);
    }
    return seen.isEmpty() && point != (sheet.usualMark() == Decimals.Mark.COMMA)
        ? Optional.of(point ? Decimals.Mark.POINT : Decimals.Mark.COMMA)
        : Optional.empty();
  }

  /** The decimal marks in the first numbers that can be read in only one way. */
  private Set<String> marksSeen() {
    if (marksSeen == null) {
      Set<String> seen = new HashSet<>();
      int[] witnesses = {0};
      scanBody(
          (number, cells) -> {
            for (int index : indices.values()) {
              Matcher decimal =
                  PLAINLY_DECIMAL.matcher(
                      index >= 0 && index < cells.size() ? cells.get(index) : "");
              if (decimal.matches()) {
                seen.add(decimal.group(1));
                witnesses[0]++;
              }
            }
            return witnesses[0] < 1_000;
          });
      marksSeen = seen;
    }
    return marksSeen;
  }

  private void scanBody(Sheet.Visitor visitor) {
    try {
      sheet.scan(
          (number, cells) -> {
            List<String> row = tidied(cells);
            boolean comment = row.size() == 1 && row.get(0).startsWith("# ");
            return number <= headerRow
                || row.isEmpty()
                || comment
                || row.equals(header)
                || visitor.visit(number, row);
          });
    } catch (IOException e) {
      throw new BadFileException(name + ": it cannot be read (" + e.getMessage() + ").");
    }
  }

  /** Without the blanks around each cell, or the empty cells at the end. */
  private static List<String> tidied(List<String> cells) {
    List<String> row = new ArrayList<>(cells.size());
    for (String cell : cells) {
      int from = 0;
      int to = cell.length();
      while (from < to && isBlank(cell.charAt(from))) {
        from++;
      }
      while (from < to && isBlank(cell.charAt(to - 1))) {
        to--;
      }
      // Quotes that follow a space, as in 1, "2", are left on by the parser.
      int quotes =
          from > 0 && to - from > 1 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"'
              ? 1
              : 0;
      row.add(cell.substring(from + quotes, to - quotes));
    }
    while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
      row.remove(row.size() - 1);
    }
    return row;
  }

  private static boolean isBlank(char character) {
    return character <= ' '
        || (character > '~'
            && (Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT));
  }
}
