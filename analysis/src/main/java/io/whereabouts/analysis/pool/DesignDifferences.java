package io.whereabouts.analysis.pool;

import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compares two plans as JSON, so that a key counts even if this code has never heard of it. A key
 * that was left out has its empty value, as in the log.
 */
final class DesignDifferences {
  /** A key, such as {@code experiment.treatments[1].blocks[2].delta}, and its two values. */
  record Difference(String key, String first, String second) {
    /** Whether it is no part of what is tested, but a reader should still hear of it. */
    boolean isTolerated() {
      return TOLERATED.contains(key) || isOfRelease();
    }

    /** Whether one session is older than a key, and the other has that key's default. */
    boolean isOfRelease() {
      String later = LATER_DEFAULTS.get(key.substring(key.lastIndexOf('.') + 1));
      return later != null
          && List.of(first, second).containsAll(List.of(NOT_SET, Spelling.quote(later)));
    }
  }

  /** These belong to one sitting. The plan's own blocks only repeat the first treatment's. */
  private static final Set<String> OF_A_SESSION =
      Set.of(
          "title",
          "seats",
          "seed",
          "blocks",
          "experiment.room",
          "experiment.labels",
          "experiment.completion_codes");

  private static final Set<String> TOLERATED =
      Set.of("experiment.consent_html", "experiment.lobby_millis", "experiment.study");

  /** Keys that one and the same file leaves empty in the first release, and fills in later ones. */
  private static final Map<String, String> LATER_DEFAULTS =
      Map.of("distribution", "disclosed", "quiz_numbers", "new");

  private static final String NOT_SET = "not set";
  private static final Pattern AMOUNT = Pattern.compile("experiment\\.(terms|fees)\\..*");
  private static final Pattern DECIMAL = Pattern.compile("\\d+(\\.\\d+)?");
  private static final Pattern IN_MILLIONTHS =
      Pattern.compile(".*\\.(length|delta|penalty|step|low|high|location|parameters\\.[^.]*)");

  private final List<Difference> found = new ArrayList<>();

  private DesignDifferences() {}

  static List<Difference> between(Struct first, Struct second) {
    DesignDifferences differences = new DesignDifferences();
    differences.compare("", first, second);
    return differences.found;
  }

  private void compare(String prefix, Struct first, Struct second) {
    Set<String> keys = new TreeSet<>(first.getFieldsMap().keySet());
    keys.addAll(second.getFieldsMap().keySet());
    for (String key : keys) {
      compare(
          prefix + key,
          first.getFieldsOrDefault(key, Value.getDefaultInstance()),
          second.getFieldsOrDefault(key, Value.getDefaultInstance()));
    }
  }

  private void compare(String key, Value first, Value second) {
    if (OF_A_SESSION.contains(key) || first.equals(second)) {
      return;
    }
    int before = found.size();
    if (first.hasStructValue() || second.hasStructValue()) {
      compare(key + ".", first.getStructValue(), second.getStructValue());
      // A message with nothing in it can still mean that a feature is on.
      if (found.size() > before || first.hasStructValue() == second.hasStructValue()) {
        return;
      }
    } else if (first.hasListValue()
        && first.getListValue().getValuesCount() == second.getListValue().getValuesCount()) {
      for (int index = 0; index < first.getListValue().getValuesCount(); index++) {
        compare(
            key + "[" + (index + 1) + "]",
            first.getListValue().getValues(index),
            second.getListValue().getValues(index));
      }
      return;
    } else if (isSameAmount(key, first, second)) {
      return;
    }
    found.add(new Difference(key, shown(key, first), shown(key, second)));
  }

  private static boolean isSameAmount(String key, Value first, Value second) {
    return AMOUNT.matcher(key).matches()
        && Stream.of(first, second).allMatch(one -> DECIMAL.matcher(one.getStringValue()).matches())
        && new BigDecimal(first.getStringValue()).compareTo(new BigDecimal(second.getStringValue()))
            == 0;
  }

  private static String shown(String key, Value value) {
    String text = value.getStringValue();
    return switch (value.getKindCase()) {
      case STRING_VALUE ->
          !DECIMAL.matcher(text).matches()
              ? Spelling.quote(text)
              : IN_MILLIONTHS.matcher(key).matches()
                  ? new BigDecimal(text).movePointLeft(6).stripTrailingZeros().toPlainString()
                  : text;
      case NUMBER_VALUE ->
          BigDecimal.valueOf(value.getNumberValue()).stripTrailingZeros().toPlainString();
      case BOOL_VALUE -> value.getBoolValue() ? "yes" : "no";
      case LIST_VALUE -> "a list of " + value.getListValue().getValuesCount();
      case STRUCT_VALUE -> "set";
      case NULL_VALUE, KIND_NOT_SET -> NOT_SET;
    };
  }
}
