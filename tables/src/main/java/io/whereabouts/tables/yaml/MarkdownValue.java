package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values that are, or name, an experimenter's own text. */
public final class MarkdownValue {
  private static final int MAX_CHARACTERS = 50_000;
  private static final int MAX_NAME_CHARACTERS = 255;
  private static final int MAX_NAME_WORDS = 6;
  private static final String MARKDOWN = "md|markdown|mdown|mkd|txt|text";
  private static final String OTHER_FORMATS =
      "docx?|docm|dotx?|odt|rtf|pdf|pages|gdoc|wps|x?html?|mht|tex|rst|adoc|[rq]md|mdx|pptx?|odp"
          + "|xlsx?|csv|json|xml|ya?ml|png|jpe?g|gif|svg|zip";
  private static final String HOW_TO_SAVE =
      " Save it as Markdown: in Word choose Save As and Plain Text (UTF-8), or convert it with"
          + " pandoc -t gfm. Then name the .md or .txt file here.";
  private static final List<String> SWITCHES =
      List.of(
          "yes", "no", "true", "false", "on", "off", "none", "null", "~", "default", "standard");

  /** Two braces are how oTree's templates and Jinja write one. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{([\\w -]{1,40})}}|\\{([\\w -]{1,40})}");

  private static final Pattern UNFILLED = Pattern.compile("\\{([a-z_]+)}|\\{\\{ ([a-z_]+) }}");

  private MarkdownValue() {}

  /** A key's Markdown, written out or in a file, as HTML with each {name} filled in. */
  public static Optional<String> html(
      Section keys, Key<String> declared, AttachedFiles files, Map<String, String> fillings) {
    return keys.parse(
        declared,
        (key, value) -> {
          Consumer<String> notes = note -> keys.warn(declared, note);
          String markdown = markdown(key, value, files, notes);
          String html =
              markdown.length() > MAX_CHARACTERS
                  ? ""
                  : Markdown.html(filled(markdown, fillings), notes);
          if (html.isBlank()) {
            throw new IllegalArgumentException(
                "The text must have from 1 to " + MAX_CHARACTERS + " characters.");
          }
          // Only now, since a comment may hold any braces.
          refuseUnfilled(html, fillings);
          return html;
        });
  }

  /** Whether the value ends as the name of a document does. */
  public static boolean hasExtension(String value) {
    return endsIn(value, MARKDOWN + "|" + OTHER_FORMATS);
  }

  private static String markdown(
      String key, String value, AttachedFiles files, Consumer<String> notes) {
    if (Spelling.match(value, SWITCHES).isPresent()) {
      throw new IllegalArgumentException(
          "Subjects would read only the word %s. Give %s a text or the name of a .md file, or leave the key out for the standard text."
              .formatted(Spelling.quote(value), key));
    }
    if (value.matches("(?i)(\\w+://|www\\.)\\S+")) {
      throw new IllegalArgumentException(
          "Subjects would read only this address, since a page is not fetched." + HOW_TO_SAVE);
    }
    if (!isFileName(value, files)) {
      return value;
    }
    if (!endsIn(value, MARKDOWN) && (endsIn(value, "\\w{1,12}") || files.find(value).isEmpty())) {
      throw new IllegalArgumentException(
          Spelling.quote(value)
              + " looks like a file's name, but only a .md or .txt file can be shown."
              + HOW_TO_SAVE);
    }
    String text = files.text(value, notes);
    if (Pattern.compile("(?i)\\s*(\\{\\\\rtf|%PDF|<!doctype html|<html|<\\?xml)")
        .matcher(text)
        .lookingAt()) {
      throw new IllegalArgumentException(
          value + " holds RTF, PDF or a web page, whatever its name." + HOW_TO_SAVE);
    }
    return text;
  }

  private static boolean isFileName(String value, AttachedFiles files) {
    if (value.isEmpty() || value.length() > MAX_NAME_CHARACTERS || value.contains("://")) {
      return false;
    }
    if (!value.contains(" ")) {
      return endsIn(value, "\\w*\\p{Alpha}\\w*")
          || value.matches("[\\w.~:-]*([/\\\\][\\w.-]+)+")
          || files.find(value).isPresent()
          || files.find(value + ".md").isPresent();
    }
    if (value.contains("\n")) {
      return false;
    }
    // A sentence may end in the name of a leaflet.
    return endsIn(value, MARKDOWN)
        || value.matches(
            "([\\p{L}\\p{N}_()-]+"
                + " ){1,3}[\\p{L}\\p{N}_()-]+\\.(?!com|org|net|edu|gov|info)[a-z]{3,4}")
        || (hasExtension(value)
            && (value.split(" ").length <= MAX_NAME_WORDS || !value.matches(".*[.,!?] .*")))
        || files.find(value).isPresent();
  }

  private static boolean endsIn(String value, String extensions) {
    return value.matches("(?is).*\\.(" + extensions + ")");
  }

  private static String filled(String markdown, Map<String, String> fillings) {
    return PLACEHOLDER
        .matcher(markdown)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Spelling.match(found.group().replaceAll("[{}]", ""), fillings.keySet())
                        .map(fillings::get)
                        .orElse(found.group())));
  }

  private static void refuseUnfilled(String html, Map<String, String> fillings) {
    Matcher found = UNFILLED.matcher(html);
    if (found.find()) {
      throw new IllegalArgumentException(
          "Nothing can be filled in for "
              + found.group()
              + ". "
              + Spelling.suggest(
                  found.group().replaceAll("[{} ]", ""), new TreeSet<>(fillings.keySet())));
    }
  }
}
