package io.whereabouts.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The export of a session that bots played, which a test may then edit. */
record SimulatedExport(Path folder) {
  static SimulatedExport of(Path parent, String design, String bots) throws IOException {
    Path file = Files.writeString(parent.resolve("design.yaml"), design);
    Path data = parent.resolve("data");
    String code = Outcome.of("simulate", file, "--bots", bots, "--data", data).result();
    Outcome.of("export", code, "--data", data, "--out", parent.resolve(code)).result();
    return new SimulatedExport(parent.resolve(code));
  }

  List<Map<String, String>> rows(String table) throws IOException {
    return Csv.rows(folder.resolve(table));
  }

  /** Relabels the bots that joined as subjects, so that they stand for people in a test. */
  SimulatedExport asIfPeople() throws IOException {
    Set<String> subjects =
        rows("participants.csv").stream()
            .filter(row -> row.get("stand_in").equals("0") && row.get("filler").equals("0"))
            .map(row -> row.get("player"))
            .collect(Collectors.toSet());
    edit(
        "participants.csv",
        row -> row.put("played_by", subjects.contains(row.get("player")) ? "human" : "bot"));
    return edit(
        "rounds.csv",
        row -> row.put("source", subjects.contains(row.get("player")) ? "human" : "bot"));
  }

  SimulatedExport edit(String table, Consumer<Map<String, String>> change) throws IOException {
    List<Map<String, String>> rows = rows(table);
    rows.forEach(change);
    return write(table, rows);
  }

  SimulatedExport write(String table, List<Map<String, String>> rows) throws IOException {
    try (CsvWriter out = CsvWriter.builder().build(folder.resolve(table))) {
      out.writeRecord(rows.get(0).keySet());
      rows.forEach(row -> out.writeRecord(row.values()));
    }
    return this;
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
