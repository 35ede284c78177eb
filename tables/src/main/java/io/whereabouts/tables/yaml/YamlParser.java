package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Turns text into a tree of nodes that know their lines. No node is ever made into an object. */
final class YamlParser {
  private static final int MAX_NESTING = 8;
  private static final int MAX_ALIASES = 50;
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setMaxAliasesForCollections(MAX_ALIASES).build();

  private YamlParser() {}

  /** The document, or nothing if it is empty or a problem was added. */
  static Optional<Node> parse(String file, List<YamlProblem> problems) {
    if (file.length() > Section.MAX_CHARACTERS) {
      problems.add(
          YamlProblem.at(
              0,
              "The file is longer than the limit of " + Section.MAX_CHARACTERS + " characters."));
      return Optional.empty();
    }
    String text = YamlRepair.tidied(file);
    try {
      Optional<YamlProblem> shape = checkShape(text);
      shape.ifPresent(problems::add);
      return shape.isPresent() ? Optional.empty() : new Compose(SETTINGS).composeString(text);
    } catch (MarkedYamlEngineException e) {
      YamlProblem fault = syntax(e, text);
      problems.add(
          file.lines().anyMatch(line -> line.matches(" *\t.*"))
              ? YamlProblem.at(
                  fault.line(),
                  fault.message() + " Some lines are indented with a tab; use spaces in all.")
              : fault);
    } catch (ReaderException e) {
      int line =
          text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))).split("\n", -1).length;
      problems.add(YamlProblem.at(line, "There is a control character here. Delete it."));
    } catch (YamlEngineException e) {
      problems.add(YamlProblem.at(0, "The file cannot be read as YAML: " + e.getMessage()));
    }
    return Optional.empty();
  }

  static int line(Node node) {
    return line(node.getStartMark());
  }

  /** Whether the node is a value without quotes, which a comma or a # can have cut short. */
  static boolean isPlain(Node node) {
    return node instanceof ScalarNode scalar && scalar.isPlain();
  }

  /** The text of a single value, and otherwise empty. */
  static String text(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(place -> place.getLine() + 1).orElse(0);
  }

  /** Building the tree recurses, so depth is checked first on the flat list of events. */
  private static Optional<YamlProblem> checkShape(String text) {
    int depth = 0;
    int documents = 0;
    for (Event event : new Parse(SETTINGS).parseString(text)) {
      if (event instanceof CollectionStartEvent && ++depth > MAX_NESTING) {
        return Optional.of(
            YamlProblem.at(
                line(event.getStartMark()),
                "Lists and keys are nested more than " + MAX_NESTING + " deep."));
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof ScalarEvent scalar && isTagged(scalar)) {
        return Optional.of(
            YamlProblem.at(
                line(event.getStartMark()),
                "YAML drops a first word that begins with !. Put quotes around the text."));
      } else if (event instanceof DocumentStartEvent && ++documents > 1) {
        return Optional.of(
            YamlProblem.at(
                line(event.getStartMark()),
                "A second document begins here. A file describes one session; use blocks for its"
                    + " parts."));
      }
    }
    return Optional.empty();
  }

  private static boolean isTagged(ScalarEvent scalar) {
    return scalar.getTag().filter(tag -> tag.startsWith("!")).isPresent();
  }

  private static YamlProblem syntax(MarkedYamlEngineException fault, String text) {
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
    return YamlProblem.at(
        line,
        "%s is not valid YAML (%s). Write key: value, line up the keys of a block, and put quotes around text that holds a colon or a #, or begins with a sign."
            .formatted(Spelling.quote(written), fault.getProblem()));
  }
}
