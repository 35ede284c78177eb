package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Draws Markdown as it is written for websites. Front matter and comments are dropped. The tags for
 * a line break and for emphasis become Markdown's own nodes, so no HTML of the writer's reaches a
 * page: any other tag stays text.
 */
final class Markdown {
  private static final Extension TABLES = TablesExtension.create();

  /** A rule at the top of a text is no front matter, and must not swallow what follows it. */
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)[-+]{3} *\\R((?:#\\V*\\R|\\R){0,20}[\\w-]+ *[:=].*?\\R)[-+.]{3} *(?=\\R|$)");

  /** Code, in which a comment is shown; a comment on lines of its own; and any other comment. */
  private static final Pattern CODE_OR_COMMENT =
      Pattern.compile(
          "(?sm)(^ {0,3}(```|~~~).*?^ {0,3}\\2|`[^`\n]+`)|^ *+(?><!--.*?-->) *\n|<!--.*?-->");

  private static final Pattern BREAK = Pattern.compile("(?i)</?br\\s*/?>");
  private static final Pattern EMPHASIS = Pattern.compile("(?i)<(/?)(b|strong|i|em)\\s*>");

  private Markdown() {}

  /** The text as HTML. What subjects will not see as its writer may expect goes to the notes. */
  static String html(String markdown, Consumer<String> notes) {
    String text = withoutComments(markdown.replaceAll("\r\n?", "\n")).replaceFirst("^\\s*\n", "");
    List<Extension> extensions = new ArrayList<>(List.of(TABLES));
    Matcher front = FRONT_MATTER.matcher(text);
    if (front.lookingAt()) {
      extensions.add(YamlFrontMatterExtension.create());
      text = "---\n" + front.group(1) + "---" + text.substring(front.end());
    }
    try {
      Node document =
          Parser.builder()
              .extensions(extensions)
              // With blocks of HTML, a line that begins with a tag would end the Markdown.
              .enabledBlockTypes(
                  Set.of(
                      Heading.class,
                      ThematicBreak.class,
                      FencedCodeBlock.class,
                      IndentedCodeBlock.class,
                      BlockQuote.class,
                      ListBlock.class))
              .build()
              .parse(text);
      drawTags(document);
      noteUndrawn(document, notes);
      return HtmlRenderer.builder()
          .extensions(List.of(TABLES))
          .escapeHtml(true)
          .sanitizeUrls(true)
          .build()
          .render(document);
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException("The text is nested too deeply.", e);
    }
  }

  private static String withoutComments(String text) {
    return CODE_OR_COMMENT.matcher(text).replaceAll(found -> found.group(1) == null ? "" : "$1");
  }

  private static void drawTags(Node parent) {
    Deque<HtmlInline> open = new ArrayDeque<>();
    Node child = parent.getFirstChild();
    while (child != null) {
      Node next = child.getNext();
      drawTags(child);
      if (child instanceof HtmlInline tag) {
        Matcher emphasis = EMPHASIS.matcher(tag.getLiteral());
        if (BREAK.matcher(tag.getLiteral()).matches()) {
          tag.insertBefore(new HardLineBreak());
          tag.unlink();
        } else if (emphasis.matches() && emphasis.group(1).isEmpty()) {
          open.push(tag);
        } else if (emphasis.matches() && !open.isEmpty() && name(open.peek()).equals(name(tag))) {
          emphasise(open.pop(), tag);
        }
      }
      child = next;
    }
  }

  private static void emphasise(HtmlInline opening, HtmlInline closing) {
    Node emphasis =
        List.of("b", "strong").contains(name(opening)) ? new StrongEmphasis() : new Emphasis();
    while (!closing.equals(opening.getNext())) {
      emphasis.appendChild(opening.getNext());
    }
    opening.insertBefore(emphasis);
    opening.unlink();
    closing.unlink();
  }

  private static String name(HtmlInline tag) {
    return tag.getLiteral().replaceAll("\\W", "").toLowerCase(Locale.ROOT);
  }

  private static void noteUndrawn(Node document, Consumer<String> notes) {
    List<String> tags = new ArrayList<>();
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(HtmlInline tag) {
            tags.add(tag.getLiteral());
          }

          @Override
          public void visit(Image image) {
            notes.accept("Images are not shown to subjects.");
          }
        });
    if (!tags.isEmpty()) {
      notes.accept(
          "Subjects will see %s as it is written. Of HTML, only br, b, strong, i and em are drawn."
              .formatted(Spelling.quote(tags.get(0))));
    }
  }
}
