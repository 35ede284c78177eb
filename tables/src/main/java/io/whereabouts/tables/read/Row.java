package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One row of a table. A column that the table lacks reads as empty. */
public final class Row {
  /** What {@link #millionths} gives for a cell that is empty or NA. */
  public static final long NO_NUMBER = Long.MIN_VALUE;

  /** As R, Excel and Stata write a missing value. */
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "n/a", "#N/A", ".");

  private static final int PLACES = 6;

  /** What binary arithmetic leaves on a number, as in 0.30000000000000004. */
  private static final BigDecimal DUST = new BigDecimal("1e-9");

  private static final BigDecimal LARGEST = new BigDecimal("1e9");

  private final Table table;
  private final long number;
  private final List<String> cells;

  Row(Table table, long number, List<String> cells) {
    this.table = table;
    this.number = number;
    this.cells = cells;
  }

  /** Its line in a text file, or its row in a workbook. */
  public long number() {
    return number;
  }

  /** The cell, trimmed. */
  public String text(String column) {
    return text(table.indexOf(column));
  }

  /** The cell at a place in {@link Table#header}. */
  public String text(int index) {
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }

  /** As {@link #decimal(String, BigDecimal)}, for a column in which no thousands are expected. */
  public Optional<BigDecimal> decimal(String column) {
    return decimal(column, BigDecimal.ZERO);
  }

  /**
   * The cell as a decimal, rounded to six places, or nothing if it is empty or NA.
   *
   * @param most the largest value that would make sense, which can settle what 1.500 means
   */
  public Optional<BigDecimal> decimal(String column, BigDecimal most) {
    String text = text(column);
    if (MISSING.contains(text)) {
      return Optional.empty();
    }
    BigDecimal value = parsed(column, text, most);
    if (value.abs().compareTo(LARGEST) > 0) {
      throw fault(column, Spelling.quote(text) + " is far too large.");
    }
    BigDecimal rounded = value.setScale(PLACES, RoundingMode.HALF_EVEN);
    if (value.scale() > PLACES && value.subtract(rounded).abs().compareTo(DUST) >= 0) {
      table.note(
          "rounded",
          number,
          column,
          "%s was rounded to 6 decimal places, as were any others with more.".formatted(text));
    }
    return Optional.of(rounded);
  }

  /** The same in millionths, or {@link #NO_NUMBER}. It is much the faster on a long table. */
  public long millionths(String column, long most) {
    String text = text(column);
    long plain = Decimals.couldBeThousands(text) ? -1 : Decimals.plainMillionths(text);
    return plain >= 0
        ? plain
        : decimal(column, BigDecimal.valueOf(most, PLACES))
            .map(number -> number.scaleByPowerOfTen(PLACES).longValueExact())
            .orElse(NO_NUMBER);
  }

  /** The cell with all its places, or nothing if it is empty or NA. */
  public OptionalDouble unrounded(String column) {
    String text = text(column);
    if (MISSING.contains(text)) {
      return OptionalDouble.empty();
    }
    // Nearly every cell of an export is plain, and patterns would take most of the time.
    return OptionalDouble.of(
        Decimals.isPlain(text) && (table.usualMark() != Decimals.Mark.COMMA || !text.contains("."))
            ? Double.parseDouble(text)
            : parsed(column, text, BigDecimal.ZERO).doubleValue());
  }

  /** A fault in this row. */
  public BadFileException fault(String column, String message) {
    return table.fault(number, column, message);
  }

  private BigDecimal parsed(String column, String text, BigDecimal most) {
    try {
      return Decimals.parse(text, markOf(column, text, most));
    } catch (NumberFormatException e) {
      throw fault(column, String.valueOf(e.getMessage()));
    }
  }

  private Decimals.Mark markOf(String column, String text, BigDecimal most) {
    if (!Decimals.couldBeThousands(text)) {
      return Decimals.Mark.EITHER;
    }
    Optional<Decimals.Mark> shown = table.markShown();
    if (shown.isPresent() && shown.get() != Decimals.Mark.EITHER) {
      return shown.get();
    }
    Decimals.Mark own = text.contains(".") ? Decimals.Mark.POINT : Decimals.Mark.COMMA;
    boolean thousandsFit = Decimals.asThousands(text).abs().compareTo(most) <= 0;
    // Nobody types the last 0 of 1.500 as a decimal, but 1.125 is ordinary.
    if (shown.isPresent() || own != table.usualMark() || (thousandsFit && text.endsWith("0"))) {
      throw fault(
          column,
          "%s could have a decimal mark or a thousands mark. Write %s or %s0."
              .formatted(Spelling.quote(text), Decimals.asThousands(text), text));
    }
    if (thousandsFit) {
      table.note(
          "thousands",
          number,
          column,
          "%s and its like were read as decimals. If %s was meant, leave out the mark."
              .formatted(text, Decimals.asThousands(text)));
    }
    return own;
  }
}
