package io.whereabouts.server.plan;

import io.whereabouts.proto.v1.Problem;
import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Turns text into a tree of nodes that know their lines. No node is ever made into an object. */
final class Yaml {
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setMaxAliasesForCollections(Limits.ALIASES).build();
  private static final Pattern KEY_WITHOUT_SPACE =
      Pattern.compile("^([ -]*[A-Za-z][\\w -]*):(?=[^\\s:/])", Pattern.MULTILINE);
  private static final Pattern INDENT = Pattern.compile("^[ \\t]+", Pattern.MULTILINE);

  private Yaml() {}

  /** The document, or nothing if it is empty or a problem was added. */
  static Optional<Node> parse(String file, List<Problem> problems) {
    if (file.length() > Limits.FILE_CHARACTERS) {
      problems.add(
          problem(
              0,
              "The file is longer than the limit of " + Limits.FILE_CHARACTERS + " characters."));
      return Optional.empty();
    }
    String text = tidied(file);
    try {
      Optional<Problem> shape = checkShape(text);
      shape.ifPresent(problems::add);
      return shape.isPresent() ? Optional.empty() : new Compose(SETTINGS).composeString(text);
    } catch (MarkedYamlEngineException e) {
      problems.add(syntax(e, text));
    } catch (ReaderException e) {
      int line =
          text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))).split("\n", -1).length;
      problems.add(problem(line, "There is a control character here. Delete it."));
    } catch (YamlEngineException e) {
      problems.add(problem(0, "The file cannot be read as YAML: " + e.getMessage()));
    }
    return Optional.empty();
  }

  static int line(Node node) {
    return line(node.getStartMark());
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(place -> place.getLine() + 1).orElse(0);
  }

  /** Undoes what editors and web pages do to text, where only one thing can have been meant. */
  private static String tidied(String file) {
    String text =
        file.replaceAll("\r\n?", "\n")
            .replaceAll("[\\uFEFF\\u200B]", "")
            .replaceAll("\\p{Zs}", " ");
    text = INDENT.matcher(text).replaceAll(indent -> indent.group().replace("\t", "    "));
    text = KEY_WITHOUT_SPACE.matcher(text.replace('\t', ' ')).replaceAll("$1: ");
    return text.replaceAll("(?m)(?<=: ) *[“„]([^\"“”\\\\\n]*)[”“](?= *(#.*)?$)", "\"$1\"")
        .replaceAll("(?m)(?<=: ) *‘([^'‘’\n]*)’(?= *(#.*)?$)", "'$1'");
  }

  /** Building the tree recurses, so depth is checked first on the flat list of events. */
  private static Optional<Problem> checkShape(String text) {
    int depth = 0;
    int documents = 0;
    for (Event event : new Parse(SETTINGS).parseString(text)) {
      if (event instanceof CollectionStartEvent && ++depth > Limits.NESTING) {
        return Optional.of(
            problem(
                line(event.getStartMark()),
                "Lists and keys are nested more than " + Limits.NESTING + " deep."));
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof DocumentStartEvent && ++documents > 1) {
        return Optional.of(
            problem(
                line(event.getStartMark()),
                "A second document begins here. A file describes one session; use blocks for its"
                    + " parts."));
      }
    }
    return Optional.empty();
  }

  private static Problem syntax(MarkedYamlEngineException fault, String text) {
    // An unclosed quote or a missing colon is only noticed further on; the context is where it
    // began.
    boolean beganEarlier =
        String.valueOf(fault.getContext()).matches("while (scanning|parsing a flow).*");
    int line =
        line(
            beganEarlier
                ? fault.getContextMark().or(fault::getProblemMark)
                : fault.getProblemMark());
    String written = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
    return problem(
        line,
        "%s is not valid YAML (%s). Write key: value, line up the keys of a block, and put quotes around text that holds a colon."
            .formatted(Spelling.quote(written), fault.getProblem()));
  }

  private static Problem problem(int line, String message) {
    return Problem.newBuilder().setLine(line).setMessage(message).build();
  }
}
