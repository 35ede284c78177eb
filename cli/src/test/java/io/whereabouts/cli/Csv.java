package io.whereabouts.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads what the product wrote. */
public final class Csv {
  private Csv() {}

  public static List<Map<String, String>> rows(String text) {
    return CsvReader.builder().ofNamedCsvRecord(text).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  public static List<Map<String, String>> rows(Path file) throws IOException {
    return rows(Files.readString(file));
  }
}
