package io.whereabouts.cli.model;

import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;

/** Reads a screen's HTML out as plain text. */
final class ScreenText {
  /** What can only be pressed or dragged, and the count of those who are still to report. */
  private static final String LEFT_OUT =
      "button, summary, [aria-hidden=true], .hint, .spread:has(button), .centred > b";

  private ScreenText() {}

  /** A page, without its clock and its folded sections. */
  static String of(String html) {
    Elements main = Jsoup.parse(html).select("main");
    main.select("details").remove();
    return read(main);
  }

  /** The line above a page, which names the round. */
  static String header(String html) {
    return "# " + Jsoup.parse(html).select("header > div > b").text();
  }

  /** A page with a letter before each option. */
  static String ofQuiz(String html) {
    Element page = Jsoup.parse(html);
    for (Element question : page.select("fieldset")) {
      Elements options = question.select("label");
      for (int index = 0; index < options.size(); index++) {
        options.get(index).prependText("(" + Question.letter(index) + ") ");
      }
    }
    page.select("details").remove();
    return read(page.select("main"));
  }

  /** A page's last folded section. */
  static String ofFold(String html) {
    Element fold = Jsoup.parse(html).select("details").last();
    return fold == null ? "" : read(new Elements(fold));
  }

  private static String read(Elements parts) {
    parts.select(LEFT_OUT).remove();
    StringBuilder text = new StringBuilder();
    parts.forEach(part -> write(part, text));
    return text.toString()
        .replaceAll("\\p{Cf}", "")
        .replaceAll("\\h+", " ")
        .replaceAll("(?m)^ ?(#|-) \\s+", "$1 ")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static void write(Node node, StringBuilder text) {
    if (node instanceof TextNode words) {
      text.append(words.text());
    } else if (node instanceof Element element) {
      String tag = element.normalName();
      if (tag.equals("svg") || tag.equals("img")) {
        String label = element.attr("aria-label") + element.attr("alt");
        text.append(label.isEmpty() ? "" : "\n[Picture: " + label + "]\n");
        return;
      }
      boolean cell = tag.matches("t[dh]");
      boolean line = !cell && (element.isBlock() || tag.matches("br|label|legend"));
      text.append(line ? "\n" : "")
          .append(tag.matches("h\\d") ? "# " : tag.equals("li") ? "- " : "");
      element.childNodes().forEach(child -> write(child, text));
      text.append(line ? "\n" : cell && element.nextElementSibling() != null ? " | " : "");
    }
  }
}
