package io.whereabouts.tables.yaml;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes declared keys as the tables of a page in the manual. */
public final class KeyTables {
  private static final Pattern PLACE = Pattern.compile("(<!-- keys: (\\w+) -->)\\R(?:\\|\\V*\\R)*");

  private KeyTables() {}

  /**
   * The page with a current table under each {@code <!-- keys: NAME -->}.
   *
   * @param tables the keys by NAME. A NAME can also be a key among them that has keys of its own.
   */
  public static String fill(String page, Map<String, List<Key<?>>> tables) {
    Map<String, List<Key<?>>> all = new HashMap<>(tables);
    Key.withNested(Key.joined(List.copyOf(tables.values())))
        .filter(key -> !key.type().keys().isEmpty())
        .forEach(key -> all.putIfAbsent(key.name(), key.type().keys()));
    return PLACE
        .matcher(page)
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    place.group(1)
                        + "\n"
                        + table(
                            requireNonNull(
                                all.get(place.group(2)), place.group(1) + " names no keys."))));
  }

  /** The row of a key. */
  public static String row(Key<?> key) {
    return "| `%s` | %s | %s | %s |"
        .formatted(key.name(), key.type().description(), key.otherwise(), key.meaning());
  }

  private static String table(List<Key<?>> keys) {
    return keys.stream()
        .map(KeyTables::row)
        .collect(
            Collectors.joining(
                "\n", "| Key | Takes | Default | Meaning |\n|---|---|---|---|\n", "\n"));
  }
}
