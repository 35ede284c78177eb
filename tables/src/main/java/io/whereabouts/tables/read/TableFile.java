package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file that should hold a table.
 *
 * @param sheets the ways in which it can be cut into cells, the likeliest first
 */
record TableFile(TableBytes bytes, String name, List<Sheet> sheets, Optional<String> encodingNote) {
  private static final int ROWS_ABOVE_HEADER = 50;

  static TableFile open(TableBytes bytes, String name, @Nullable Charset named) {
    try {
      if (bytes.size() > Table.MAX_BYTES) {
        throw new BadFileException(name + ": it is larger than the limit of 1 GiB.");
      }
      String start;
      try (InputStream in = bytes.open()) {
        start = HexFormat.of().formatHex(in.readNBytes(4));
      }
      if (start.equals("d0cf11e0")) {
        throw new BadFileException(
            name + ": this is an old or password-protected Excel file. Save it as xlsx or CSV.");
      }
      if (start.equals("504b0304")) {
        return new TableFile(bytes, name, WorkbookSheet.readings(name, bytes), Optional.empty());
      }
      Text.Encoding encoding = Text.encodingOf(name, bytes, named);
      return new TableFile(
          bytes, name, TextSheet.readings(name, bytes, encoding.charset()), encoding.note());
    } catch (IOException e) {
      throw bytes.unreadable(e);
    }
  }

  /** The first rows, any of which may be the header. */
  List<Header> top(Sheet sheet) {
    List<Header> rows = new ArrayList<>();
    try {
      sheet.scan(
          (number, cells) -> {
            List<String> row = Cells.tidied(cells);
            if (!row.isEmpty()) {
              rows.add(new Header(number, row));
            }
            return rows.size() < ROWS_ABOVE_HEADER;
          });
    } catch (IOException e) {
      throw bytes.unreadable(e);
    } catch (BadFileException e) {
      // A wrong separator can make text look broken. Under the right one, reading the rows says so.
      if (sheet instanceof WorkbookSheet) {
        throw e;
      }
    }
    return rows;
  }

  BadFileException noHeader(List<List<String>> headers) {
    String found =
        sheets.stream()
            .flatMap(sheet -> top(sheet).stream())
            .map(Header::cells)
            .max(Comparator.comparingInt(List::size))
            .map(
                nearest ->
                    "no header was found in its first %d rows; the likeliest is %s."
                        .formatted(ROWS_ABOVE_HEADER, Spelling.quote(String.join(", ", nearest))))
            .orElse("it is empty.");
    return new BadFileException(
        "%s: %s It needs a row with the columns %s."
            .formatted(
                name,
                found,
                headers.stream()
                    .map(columns -> String.join(" and ", columns))
                    .collect(Collectors.joining(", or "))));
  }
}
