package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx file. A formula is taken at the value that was saved with it. */
record WorkbookSheet(String name, TableBytes file, int index) implements Sheet {
  /** As many digits as a spreadsheet shows. Past them a stored 41.3 reads 41.299999999999997. */
  private static final MathContext SHOWN = new MathContext(15);

  static List<Sheet> readings(String name, TableBytes file) {
    try (ReadableWorkbook book = file.workbook()) {
      return book.getSheets()
          .<Sheet>map(sheet -> new WorkbookSheet(name, file, sheet.getIndex()))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(name);
    }
  }

  @Override
  public void scan(Visitor visitor) throws IOException {
    try (ReadableWorkbook book = file.workbook();
        Stream<org.dhatim.fastexcel.reader.Row> stream =
            book.getSheet(index).orElseThrow().openStream()) {
      Iterator<Numbered> rows =
          stream
              .map(
                  row ->
                      new Numbered(row.getRowNum(), row.stream().map(WorkbookSheet::text).toList()))
              .iterator();
      Numbered row = next(rows);
      while (row != null && visitor.visit(row.number(), row.cells())) {
        row = next(rows);
      }
    } catch (ExcelReaderException e) {
      throw damaged(name);
    }
  }

  @Override
  public Decimals.Mark usualMark() {
    return Decimals.Mark.POINT;
  }

  private record Numbered(int number, List<String> cells) {}

  private @Nullable Numbered next(Iterator<Numbered> rows) {
    try {
      return rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException e) {
      throw damaged(name);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      String plain = number.round(SHOWN).stripTrailingZeros().toPlainString();
      // The extra 0 keeps a true number from being taken for text with a thousands mark.
      return plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain;
    }
    return cell.getType() == CellType.FORMULA
            && cell.getText().isEmpty()
            && cell.getRawValue() == null
        ? "=" + cell.getFormula()
        : cell.getText();
  }

  private static BadFileException damaged(String name) {
    return new BadFileException(
        name + ": this is not a whole xlsx workbook. Save it again as xlsx or CSV.");
  }
}
