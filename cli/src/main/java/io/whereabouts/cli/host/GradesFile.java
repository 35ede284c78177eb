package io.whereabouts.cli.host;

import io.whereabouts.analysis.grades.Grades;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.tables.BadFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;

/** Where the grades are written. It is never the teacher's own gradebook, and never half a file. */
record GradesFile(Path path) {
  boolean isWorkbook() {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  void checkForGradebook(Path gradebook) throws IOException {
    if (Files.exists(path) && Files.isSameFile(path, gradebook)) {
      throw new BadInputException(
          "--out is the gradebook itself. Give another name, so that you keep the original.");
    }
    if (isWorkbook()) {
      throw new BadInputException(
          "A gradebook is read and written as text, not as a workbook. Use CSV for --into and"
              + " --out.");
    }
  }

  /** A teacher who forgets --into must not lose a gradebook to the plain sheet. */
  void checkForPlainSheet() throws IOException {
    if (Files.isRegularFile(path) && Files.size(path) > 0 && !Grades.isPlainSheet(path)) {
      throw new BadInputException(
          path
              + " is not an earlier sheet of grades, so it was not replaced. Give --out another"
              + " name. To fill a gradebook, name it with --into.");
    }
  }

  void write(byte[] bytes) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder. Give --out the name of a file.");
    }
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A pipe or a device is written to, not replaced.
        Files.write(path, bytes);
        return;
      }
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      Path part = target.resolveSibling(UUID.randomUUID() + ".partial");
      if (Files.notExists(part.getParent())) {
        Files.createDirectories(part.getParent());
      }
      try {
        Files.move(Files.write(part, bytes), target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(path, e);
    }
  }
}
