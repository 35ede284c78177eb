package io.whereabouts.tables.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what editors and web pages do to YAML, where only one thing can have been meant. Every
 * line keeps its number, and the text under a | or a > keeps its words.
 */
final class YamlRepair {
  private static final Pattern INDENT = Pattern.compile("^[ \\t]+");
  private static final Pattern KEY_WITHOUT_SPACE =
      Pattern.compile("^([ -]*+[A-Za-z](?:[\\w-]| (?!\\d)){0,40}):(?=[^\\s:/\\\\])");
  private static final Pattern WIDE_COLON = Pattern.compile("^([ -]*+[a-z_]+)：");

  /** It comes along when a file is copied from a chat. */
  private static final Pattern FENCE = Pattern.compile("```\\w* *");

  private static final Pattern OPENS_TEXT =
      Pattern.compile("([ -]*+)([\\w -]+: +)?(&\\S+ +)?[|>][-+\\d]{0,2} *( #.*)?");

  /** The dashes and the key before a value. */
  private static final Pattern LEAD = Pattern.compile("[ -]*+([\\w -]+: +)?");

  /** Curly quotes, or a curly and a straight one, around text that has no others. */
  private static final String CURLY =
      "[“„”]([^\"“”„]*+)[”“\"]|\"([^\"“”„]*+)”(?![^\"]*\""
          + " *(?:[,\\]}#]|$))|[‘‚]((?:[^‘’]|’(?=\\p{L})){0,500})[’‘]";

  private static final Pattern WHOLE_VALUE = Pattern.compile("(?:" + CURLY + ")(?= *( #.*)?$)");

  /** The last two cases pass over text in straight quotes. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<=[\\[{,:] {0,20})(?:(?:" + CURLY + ")(?= *([,\\]}]|$))|\"[^\"]*+\"|'[^']*+')");

  private YamlRepair() {}

  static String tidied(String file) {
    List<String> lines = new ArrayList<>();
    int textIndent = -1;
    for (String written : file.replaceAll("[\\uFEFF\\u200B]", "").split("\r\n?|\n", -1)) {
      String line =
          INDENT
              .matcher(written.replaceAll("\\p{Zs}", " "))
              .replaceFirst(indent -> indent.group().replace("\t", "    "))
              .replace('\t', ' ');
      int indent = line.length() - line.stripLeading().length();
      if (textIndent < 0 || !(line.isBlank() || indent > textIndent)) {
        line = FENCE.matcher(line).matches() ? "" : WIDE_COLON.matcher(line).replaceFirst("$1: ");
        line = straightened(KEY_WITHOUT_SPACE.matcher(line).replaceFirst("$1: "));
        Matcher opens = OPENS_TEXT.matcher(line);
        textIndent = !opens.matches() ? -1 : opens.group(2) == null ? indent : opens.end(1);
      }
      lines.add(line);
    }
    return String.join("\n", lines);
  }

  private static String straightened(String line) {
    Matcher lead = LEAD.matcher(line);
    int start = lead.lookingAt() ? lead.end() : 0;
    String value = line.substring(start);
    if (value.startsWith("[") || value.startsWith("{")) {
      return line.substring(0, start)
          + ENTRY.matcher(value).replaceAll(entry -> Matcher.quoteReplacement(quoted(entry)));
    }
    Matcher whole = WHOLE_VALUE.matcher(value);
    return !line.substring(0, start).isBlank() && whole.lookingAt()
        ? line.substring(0, start) + quoted(whole) + value.substring(whole.end())
        : line;
  }

  private static String quoted(MatchResult found) {
    for (int group = 1; group <= 3; group++) {
      if (found.group(group) != null) {
        return "'" + found.group(group).replace("'", "''") + "'";
      }
    }
    return found.group();
  }
}
