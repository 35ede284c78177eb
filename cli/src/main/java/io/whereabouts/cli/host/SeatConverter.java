package io.whereabouts.cli.host;

import io.whereabouts.tables.Spelling;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a seat in either of its spellings. */
final class SeatConverter implements ITypeConverter<Integer> {
  static final String DESCRIPTION = "The seat: 3 as status shows it, or p3 as exports do.";

  @Override
  public Integer convert(String typed) {
    if (!typed.strip().matches("[pP]?\\d{1,9}")) {
      throw new TypeConversionException(
          Spelling.quote(typed)
              + " is not a seat. Give its number, as 3 or p3; \"whereabouts session status\" lists"
              + " them.");
    }
    return Integer.valueOf(typed.strip().replaceFirst("[pP]", ""));
  }
}
