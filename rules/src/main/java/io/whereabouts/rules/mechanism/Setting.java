package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import java.util.Map;
import java.util.Optional;

/** What a mechanism is told besides the reports: the street, and the parameters that were set. */
public record Setting(Street street, Map<String, Exact> parameters) {
  /** Copies the parameters. */
  public Setting {
    parameters = Map.copyOf(parameters);
  }

  /** The setting with every parameter at its default. */
  public static Setting of(Street street) {
    return new Setting(street, Map.of());
  }

  /** The parameter's value, if it was set. */
  public Optional<Exact> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }
}
