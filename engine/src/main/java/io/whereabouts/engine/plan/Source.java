package io.whereabouts.engine.plan;

import io.whereabouts.proto.v1.Problem;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** A YAML file that is being read, and what has been found in it so far. */
final class Source {
  private static final Pattern COMMENT = Pattern.compile(" +(#.*)");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  final Optional<Node> root;
  final DecimalMarks marks;
  final List<Problem> problems;
  final List<Problem> warnings = new ArrayList<>();
  private final List<String> lines;

  Source(String text, List<Problem> problems) {
    this.problems = problems;
    root = Yaml.parse(text, problems);
    marks = new DecimalMarks(root);
    lines = root.isEmpty() ? List.of() : YamlText.tidied(text).lines().toList();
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
                    Problem.newBuilder()
                        .setLine(index + 1)
                        .setMessage(
                            "%s looks like %s in the wrong encoding. If so, save the original as UTF-8."
                                .formatted(
                                    Spelling.quote(written.get(index).strip()),
                                    Spelling.quote(meant.get(index).strip())))
                        .build()));
  }

  /**
   * A sentence if YAML has probably dropped a part of this text, which its writer meant to keep.
   */
  Optional<String> dropped(String key, Node node) {
    if (List.of("consent", "instructions").contains(key) && losesLines(node)) {
      return Optional.of(
          "YAML joins the lines of this text or drops its heading. To keep them, write %s: | and put the text on the lines below."
              .formatted(key));
    }
    if (!Yaml.isPlain(node)) {
      return Optional.empty();
    }
    String text = Yaml.text(node);
    String shown =
        (List.of("seed", "command", "jar").contains(key) ? key + " is read as" : "Players will see")
            + " \""
            + text.replaceAll("\\p{Cc}", " ")
            + "\"";
    Matcher comment = COMMENT.matcher(node.getEndMark().map(this::after).orElse(""));
    if (comment.matches() && continues(key, text, comment.group(1))) {
      return Optional.of(
          "%s, because # begins a comment. To keep \"%s\", put quotes around the whole text."
              .formatted(shown, comment.group(1).strip()));
    }
    String next = line(node.getEndMark().map(Mark::getLine).orElse(0) + 1);
    if (next.matches(" *#\\d.*") && next.indexOf('#') > keyColumn(line(Yaml.line(node) - 1))) {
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
  private static boolean continues(String key, String text, String comment) {
    boolean finished = text.matches("(?s).*[.?!。？]");
    return comment.matches("#[^\\s#].*|#\\s*\\d.*")
        || (text.isEmpty() && !List.of("title", "seed").contains(key))
        || (!finished && comment.strip().endsWith("?"))
        || (!finished
            && List.of("question", "consent", "instructions").contains(key)
            && !Texts.hasExtension(text));
  }

  /** Only under a | does Markdown keep the lines that its headings, lists and tables need. */
  private boolean losesLines(Node node) {
    if (!(node instanceof ScalarNode scalar) || scalar.getScalarStyle() == ScalarStyle.LITERAL) {
      return false;
    }
    int first = Yaml.line(node) - 1;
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
