package io.whereabouts.server.plan;

import com.google.protobuf.ByteString;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Reads the values that are, or name, an experimenter's own text or table. */
final class Texts {
  private static final int MAX_CHARACTERS = 50_000;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z_]+)}");

  private Texts() {}

  /**
   * Markdown, written out or in a file, as HTML with no markup of its writer's and each {name}
   * filled in.
   */
  static String html(String value, Attachments files, Map<String, String> fillings) {
    String markdown =
        value.matches("(?i)[^\n]*\\.(md|markdown|txt)") ? decoded(value, files) : value;
    if (markdown.isBlank() || markdown.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException(
          "The text must have from 1 to " + MAX_CHARACTERS + " characters.");
    }
    String filled =
        PLACEHOLDER
            .matcher(markdown)
            .replaceAll(
                found -> {
                  String filling = fillings.get(found.group(1));
                  if (filling == null) {
                    throw new IllegalArgumentException(
                        "Nothing can be filled in for "
                            + found.group()
                            + ". "
                            + Spelling.suggest(found.group(1), new TreeSet<>(fillings.keySet())));
                  }
                  return Matcher.quoteReplacement(filling);
                });
    try {
      return HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .build()
          .render(Parser.builder().build().parse(filled));
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException("The text is nested too deeply.", e);
    }
  }

  /** Goes through the rows of a table that has one of these headers. */
  static void rows(
      String name, Attachments files, List<List<String>> headers, Consumer<Row> reader) {
    ByteString bytes = bytes(name, files);
    try {
      Path copy = Files.createTempFile("whereabouts", ".table");
      try {
        Table.open(Files.write(copy, bytes.toByteArray()), name, headers).forEach(reader);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static String decoded(String name, Attachments files) {
    try {
      return Text.decode(name, bytes(name, files).toByteArray());
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static ByteString bytes(String name, Attachments files) {
    return files
        .find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The file "
                        + Spelling.quote(name)
                        + " was not found. Put it beside the session file, or in the console attach"
                        + " it."));
  }
}
