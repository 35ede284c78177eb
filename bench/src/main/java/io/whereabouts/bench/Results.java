package io.whereabouts.bench;

import io.whereabouts.tables.report.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** The tables and plots of one run. Lines are printed as they come, and kept in results.md. */
final class Results {
  private final Path folder;

  Results(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    Files.writeString(folder.resolve("results.md"), "");
  }

  void line(String format, Object... values) throws IOException {
    String line = String.format(Locale.ROOT, format.replace("%n", "\n"), values);
    System.out.println(line);
    Files.writeString(folder.resolve("results.md"), line + "\n", StandardOpenOption.APPEND);
  }

  void table(String... headings) throws IOException {
    line("%n| %s |%n|%s", String.join(" | ", headings), "---|".repeat(headings.length));
  }

  void plot(String name, Markup image) throws IOException {
    Files.writeString(folder.resolve(name + ".svg"), image.toString());
  }
}
