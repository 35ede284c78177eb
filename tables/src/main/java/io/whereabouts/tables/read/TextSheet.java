package io.whereabouts.tables.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;

/** A text file, cut at one separator. */
record TextSheet(String name, TableBytes file, Charset charset, char separator, boolean freeText)
    implements Sheet {
  private TextSheet(String name, TableBytes file, Charset charset, char separator) {
    this(name, file, charset, separator, false);
  }

  /** One reading for each separator that the file may have. */
  static List<Sheet> readings(String name, TableBytes file, Charset charset) {
    Sheet tabs = new TextSheet(name, file, charset, '\t');
    return List.of(
        new TextSheet(name, file, charset, ','),
        new TextSheet(name, file, charset, ';'),
        new ZTreeSheet(tabs),
        new RowNamesSheet(tabs),
        tabs,
        new TextSheet(name, file, charset, '|'),
        new RowNamesSheet(new TextSheet(name, file, charset, ' ')));
  }

  /** The same, but taking a quoted cell as it is, whatever lines it holds. */
  TextSheet withFreeText() {
    return new TextSheet(name, file, charset, separator, true);
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    long line = 1;
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text())) {
      for (CsvRecord row : rows) {
        line = row.getStartingLineNumber();
        if (!freeText && swallowsRows(row)) {
          throw unclosed(line);
        }
        line++;
        if (!visitor.visit(row.getStartingLineNumber(), row.getFields())) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw unclosed(line);
    }
  }

  /** A stray quote makes one cell of the rows after it, which would go missing in silence. */
  private boolean swallowsRows(CsvRecord row) {
    for (String cell : row.getFields()) {
      int lineEnd = Math.max(cell.indexOf('\n'), cell.indexOf('\r'));
      if (lineEnd >= 0
          && cell.substring(lineEnd)
              .lines()
              .anyMatch(line -> line.matches(".*\\d\\s*[" + separator + "]\\s*\\d.*"))) {
        return true;
      }
    }
    return false;
  }

  private BadFileException unclosed(long line) {
    return new BadFileException(name + " row " + line + ": a quotation mark here is not closed.");
  }

  @Override
  public Decimals.Mark usualMark() {
    return separator == ';' ? Decimals.Mark.COMMA : Decimals.Mark.POINT;
  }

  private Reader text() throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), charset));
    do {
      text.mark(1);
    } while (text.read() == '\uFEFF');
    text.reset();
    return text;
  }
}
