package io.whereabouts.analysis.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder that takes an export in place of any earlier one. Files that no export wrote are never
 * replaced or removed.
 */
public final class ExportFolder implements Export.Destination, Closeable {
  private static final String CODEBOOK = "codebook.csv";
  private static final List<String> CODEBOOK_START =
      List.of("file,column,type,meaning", "rounds.csv,session,text,The session's code.");

  /** Left beside another session's export, these would be taken for its own. */
  private static final List<String> MISLEADING =
      List.of(Prolific.APPROVALS, Prolific.BONUSES, Export.PARTIAL);

  private final Path folder;
  private final OutputFolder output;
  private final Set<String> written = new HashSet<>();

  /** Nothing in the folder changes until {@link #publish}. */
  public ExportFolder(Path folder) {
    this.folder = folder;
    output = new OutputFolder(folder);
  }

  @Override
  public OutputStream file(String name) throws IOException {
    written.add(name);
    return output.file(name);
  }

  /** Puts the new files in place of the earlier export's, and returns their paths. */
  public List<Path> publish() throws IOException {
    Set<String> earlier = earlierExport();
    List<String> inTheWay =
        Stream.concat(written.stream(), MISLEADING.stream())
            .distinct()
            .sorted()
            .filter(name -> !earlier.contains(name) && Files.exists(folder.resolve(name)))
            .toList();
    if (!inTheWay.isEmpty()) {
      throw new BadFileException(
          folder
              + " has "
              + String.join(", ", inTheWay)
              + ", which no export is known to have written. Nothing was changed. Name another"
              + " folder, or move them.");
    }
    for (String name : earlier) {
      if (!written.contains(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    return output.publish();
  }

  @Override
  public void close() throws IOException {
    output.close();
  }

  /** The names of the earlier export's files. Its codebook tells which kind of export it was. */
  private Set<String> earlierExport() throws IOException {
    Path codebook = folder.resolve(CODEBOOK);
    List<String> lines =
        Files.isRegularFile(codebook) ? Files.readAllLines(codebook, ISO_8859_1) : List.of();
    if (!lines.stream().limit(CODEBOOK_START.size()).toList().equals(CODEBOOK_START)) {
      return Set.of();
    }
    Set<String> names =
        new HashSet<>(
            List.of(
                CODEBOOK,
                "rounds.csv",
                "participants.csv",
                "events.csv",
                "configuration.csv",
                "identities.csv",
                "data.xlsx",
                "session.yaml",
                "plan.json"));
    if (describes(lines, "configuration.csv,partial,")) {
      names.addAll(List.of("identities.xlsx", Export.PARTIAL));
    }
    // Each table begins with the session's code.
    lines.stream()
        .filter(line -> line.matches("[a-z_]+\\.csv,session,text,.*"))
        .forEach(line -> names.add(line.substring(0, line.indexOf(','))));
    if (describes(lines, "payments.csv,")) {
      names.addAll(
          List.of(
              "quiz.csv",
              "survey.csv",
              "payments.csv",
              "report.html",
              Prolific.APPROVALS,
              Prolific.BONUSES));
    }
    return names;
  }

  private static boolean describes(List<String> codebook, String start) {
    return codebook.stream().anyMatch(line -> line.startsWith(start));
  }
}
