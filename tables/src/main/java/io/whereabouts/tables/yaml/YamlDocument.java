package io.whereabouts.tables.yaml;

import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** A YAML file that is being read, and what has been found in it so far. */
final class YamlDocument {
  private static final Pattern COMMENT = Pattern.compile(" +(#.*)");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  final Optional<Node> root;
  final DecimalMarks marks;
  final List<YamlProblem> problems = new ArrayList<>();
  final List<YamlProblem> warnings = new ArrayList<>();

  /** What to say of an unknown key, in place of the nearest known one. */
  final Map<String, String> hints;

  private final List<String> lines;

  YamlDocument(String text, List<Key<?>> keys, Map<String, String> hints) {
    this.hints = hints;
    root = YamlParser.parse(text, problems);
    marks =
        new DecimalMarks(
            root,
            Key.withNested(keys)
                .filter(key -> key.type().text() != TextKind.NONE)
                .map(Key::name)
                .toList());
    lines = root.isEmpty() ? List.of() : YamlRepair.tidied(text).lines().toList();
    if (root.isPresent()) {
      warnIfGarbled(text);
    }
  }

  /** A browser or an editor may already have read the file as Windows-1252 when it was not. */
  private void warnIfGarbled(String text) {
    if (!WESTERN.newEncoder().canEncode(text)) {
      return;
    }
    List<String> written = text.lines().toList();
    List<String> meant;
    try {
      meant = Text.decode("", text.getBytes(WESTERN)).lines().toList();
    } catch (BadFileException unclear) {
      return;
    }
    IntStream.range(0, Math.min(written.size(), meant.size()))
        .filter(index -> !written.get(index).equals(meant.get(index)))
        .limit(1)
        .forEach(
            index ->
                warnings.add(
                    YamlProblem.at(
                        index + 1,
                        "%s looks like %s in the wrong encoding. If so, save the original as UTF-8."
                            .formatted(
                                Spelling.quote(written.get(index).strip()),
                                Spelling.quote(meant.get(index).strip())))));
  }

  /**
   * A sentence if YAML has probably dropped a part of this text, which its writer meant to keep.
   */
  Optional<String> dropped(String key, TextKind kind, Node node) {
    if (kind == TextKind.MARKDOWN && losesLines(node)) {
      return Optional.of(
          "YAML joins the lines of this text or drops its heading. To keep them, write %s: | and put the text on the lines below."
              .formatted(key));
    }
    if (!YamlParser.isPlain(node)) {
      return Optional.empty();
    }
    String text = YamlParser.text(node);
    String shown =
        (kind.isShown() ? "Players will see" : key + " is read as")
            + " \""
            + text.replaceAll("\\p{Cc}", " ")
            + "\"";
    Matcher comment = COMMENT.matcher(node.getEndMark().map(this::after).orElse(""));
    if (comment.matches() && continues(kind, text, comment.group(1))) {
      return Optional.of(
          "%s, because # begins a comment. To keep \"%s\", put quotes around the whole text."
              .formatted(shown, comment.group(1).strip()));
    }
    String next = line(node.getEndMark().map(Mark::getLine).orElse(0) + 1);
    if (next.matches(" *#\\d.*")
        && next.indexOf('#') > keyColumn(line(YamlParser.line(node) - 1))) {
      return Optional.of(
          "%s, because the # on the next line begins a comment. Put quotes around the whole text."
              .formatted(shown));
    }
    return node.getAnchor()
        .map(Object::toString)
        .filter(anchor -> lines.stream().noneMatch(line -> line.contains("*" + anchor)))
        .map(
            anchor ->
                "%s, because YAML takes &%s for a name. To keep it, put quotes around the whole text."
                    .formatted(shown, anchor));
  }

  /** Whether what follows a # reads as the rest of the text, and not as a remark on it. */
  private static boolean continues(TextKind kind, String text, String comment) {
    boolean finished = text.matches("(?s).*[.?!。？]");
    return comment.matches("#[^\\s#].*|#\\s*\\d.*")
        || (text.isEmpty() && !kind.mayBeEmpty())
        || (!finished && comment.strip().endsWith("?"))
        || (!finished && kind.isProse() && !MarkdownValue.hasExtension(text));
  }

  /** Only under a | does Markdown keep the lines that its headings, lists and tables need. */
  private boolean losesLines(Node node) {
    if (!(node instanceof ScalarNode scalar) || scalar.getScalarStyle() == ScalarStyle.LITERAL) {
      return false;
    }
    int first = YamlParser.line(node) - 1;
    boolean headingAbove =
        scalar.isPlain()
            && line(first - 1).matches(" +#.*")
            && node.getStartMark().map(Mark::getColumn).orElse(0) == keyColumn(line(first));
    List<String> kept = scalar.getValue().lines().map(String::strip).toList();
    int last =
        node.getEndMark().map(end -> end.getLine() - (end.getColumn() == 0 ? 1 : 0)).orElse(first);
    return headingAbove
        || IntStream.rangeClosed(first + 1, last)
            .mapToObj(index -> line(index).strip())
            .filter(written -> written.matches("(#+|[-*|]|\\d\\.) .*"))
            .anyMatch(
                written ->
                    written.startsWith("#")
                        ? !kept.contains(written)
                        : kept.stream().noneMatch(one -> one.startsWith(written)));
  }

  private static int keyColumn(String line) {
    return line.length() - line.replaceFirst("^[ -]+", "").length();
  }

  private String line(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : "";
  }

  private String after(Mark end) {
    String line = line(end.getLine());
    return end.getColumn() < line.codePointCount(0, line.length())
        ? line.substring(line.offsetByCodePoints(0, end.getColumn()))
        : "";
  }
}
