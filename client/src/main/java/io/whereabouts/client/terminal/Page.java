package io.whereabouts.client.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.AttributedString;

/** Lines on their way to a screen of a given width. */
final class Page {
  private final int width;
  private final List<AttributedString> lines = new ArrayList<>();

  Page(int width) {
    this.width = width;
  }

  int width() {
    return width;
  }

  List<AttributedString> lines() {
    return lines;
  }

  Page gap() {
    return line();
  }

  Page line(AttributedString... parts) {
    lines.add(AttributedString.join(AttributedString.EMPTY, parts));
    return this;
  }

  Page heading(String title) {
    AttributedString text = Ink.STRONG.of(" " + title + " ");
    String rule = "─".repeat(Math.max(2, width - 2 - text.columnLength()));
    return gap().line(Ink.FAINT.of("──"), text, Ink.FAINT.of(rule));
  }

  /** An indented paragraph, broken between words. */
  Page say(Ink ink, String text) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : text.split(" ", -1)) {
      if (line.length() > 1 && line.length() + 1 + word.length() > width) {
        line(ink.of(line.toString()));
        line.setLength(1);
      }
      line.append(' ').append(word);
    }
    return line(ink.of(line.toString()));
  }
}
