package io.whereabouts.cli.researcher;

import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a street and a mechanism's parameters, as a mixin. */
final class SettingOptions {
  @Option(
      names = "--length",
      paramLabel = "B",
      description = "The length of the street. Default: 100")
  private @Nullable String length;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description = "The widest interval. Default: a tenth of the length.")
  private @Nullable String delta;

  @Option(
      names = "--spacing",
      paramLabel = "S",
      description = "The grid of snapped-median. Default: half of delta.")
  private @Nullable String spacing;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Any other parameter of the mechanism.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  static Mechanism mechanism(String name, Mechanisms mechanisms) {
    return Spelling.match(name, mechanisms.names())
        .flatMap(mechanisms::find)
        .orElseThrow(() -> new BadInputException(Phrases.noSuchMechanism(name, mechanisms)));
  }

  /** The numbers that were given, by name. */
  Map<String, Exact> numbers(Mechanisms mechanisms) {
    Map<String, Exact> numbers = new TreeMap<>();
    List<String> known = mechanisms.parameterNames();
    parameters.forEach(
        (name, value) ->
            put(
                numbers,
                Spelling.match(name, known)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "No mechanism has a parameter "
                                    + Spelling.quote(name)
                                    + ". "
                                    + Spelling.suggest(name, known))),
                value));
    put(numbers, "length", length);
    put(numbers, "delta", delta);
    put(numbers, "spacing", spacing);
    Exact street = numbers.getOrDefault("length", Exact.of(100));
    refuseThousands("length", length, Street.MAX_LENGTH);
    refuseThousands("delta", delta, street);
    refuseThousands("spacing", spacing, street);
    return numbers;
  }

  /**
   * The whole setting, with defaults. An unfit one is refused with {@link
   * IllegalArgumentException}.
   */
  Setting settingOf(Mechanism mechanism, Mechanisms mechanisms) {
    Map<String, Exact> numbers = numbers(mechanisms);
    Exact whole = Objects.requireNonNullElse(numbers.remove("length"), Exact.of(100));
    Street street =
        new Street(
            whole,
            Objects.requireNonNullElse(
                numbers.remove("delta"), Exact.ofMillionths(whole.millionths() / 10)));
    for (String name : numbers.keySet()) {
      if (mechanism.parameters().stream().noneMatch(parameter -> parameter.name().equals(name))) {
        throw new BadInputException(
            mechanism.name()
                + " has no "
                + name
                + ". Leave the flag out, or change the mechanism.");
      }
    }
    return new Setting(street, numbers);
  }

  /** Refuses a flag such as --length 1.000, unless another shows that the point is decimal. */
  private void refuseThousands(String name, @Nullable String typed, Exact most) {
    if (typed != null
        && typed.endsWith("0")
        && Decimals.couldBeThousands(typed)
        && !most.isBelow(Exact.of(Decimals.asThousands(typed)))
        && Stream.of(length, delta, spacing)
            .noneMatch(
                other -> other != null && Decimals.markShownBy(other) == Decimals.Mark.POINT)) {
      throw new BadInputException(name + ": " + Decimals.bothReadings(typed));
    }
  }

  private static void put(Map<String, Exact> numbers, String name, @Nullable String typed) {
    try {
      if (typed != null) {
        numbers.put(
            name, Location.of(Decimals.parse(typed, Decimals.Mark.EITHER).toPlainString()).exact());
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
