package io.whereabouts.cli.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** A Markdown page of the manual. */
record Page(Path path) {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  static final Page README = new Page(PROJECT.resolve("README.md"));

  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** Those at the top of the project, and all under docs. */
  static List<Page> all() throws IOException {
    try (Stream<Path> top = Files.list(PROJECT);
        Stream<Path> docs = Files.walk(PROJECT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }

  String text() {
    try {
      return Files.readString(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its parts of one kind, such as links or headings, from the top. */
  <T extends Node> List<T> parts(Class<T> kind) {
    return within(PARSER.parse(text()), kind);
  }

  static <T extends Node> List<T> within(Node parent, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (kind.isInstance(child)) {
        found.add(kind.cast(child));
      }
      found.addAll(within(child, kind));
    }
    return found;
  }

  @Override
  public String toString() {
    return PROJECT.relativize(path).toString();
  }
}
