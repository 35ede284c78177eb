package io.whereabouts.tables.read;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** One row of a table. A column that the table lacks reads as empty. */
public final class Row {
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "n/a");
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
    int index = table.indexOf(column);
    return index < 0 || index >= cells.size() ? "" : cells.get(index);
  }

  /** The cell as a decimal of up to six places, or nothing if it is empty or NA. */
  public Optional<BigDecimal> decimal(String column) {
    String text = text(column);
    if (MISSING.contains(text)) {
      return Optional.empty();
    }
    BigDecimal value;
    try {
      value = Decimals.parse(text, markOf(column, text));
    } catch (NumberFormatException e) {
      throw fault(column, String.valueOf(e.getMessage()));
    }
    if (value.abs().compareTo(LARGEST) > 0) {
      throw fault(column, Spelling.quote(text) + " is far too large.");
    }
    BigDecimal rounded = value.setScale(PLACES, RoundingMode.HALF_EVEN);
    if (value.scale() > PLACES && value.subtract(rounded).abs().compareTo(DUST) >= 0) {
      throw fault(column, text + " has more than 6 decimal places. Round it.");
    }
    return Optional.of(rounded);
  }

  /** A fault in this row. */
  public BadFileException fault(String column, String message) {
    return table.fault(number, column, message);
  }

  private Decimals.Mark markOf(String column, String text) {
    if (text.length() < 5 || !COULD_BE_THOUSANDS.matcher(text).matches()) {
      return Decimals.Mark.EITHER;
    }
    return table
        .markFor(text)
        .orElseThrow(
            () ->
                fault(
                    column,
                    "%s could have a decimal mark or a thousands mark. Write %s or %s0."
                        .formatted(Spelling.quote(text), text.replaceAll("[.,]", ""), text)));
  }
}
