package io.whereabouts.rules.mechanism;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import java.util.Map;
import java.util.Optional;

/**
 * What a mechanism is told besides the reports: the street, the parameters that were set, and the
 * draw.
 *
 * @param draw from 1 to the mechanism's {@link Mechanism#draws}, and so 1 where there is no lottery
 */
public record Setting(Street street, Map<String, Exact> parameters, int draw) {
  /** Copies the parameters. */
  public Setting {
    parameters = Map.copyOf(parameters);
    if (draw < 1) {
      throw new IllegalArgumentException("Draws are numbered from 1, not " + draw + ".");
    }
  }

  /** The setting on the first draw. */
  public Setting(Street street, Map<String, Exact> parameters) {
    this(street, parameters, 1);
  }

  /** The same setting on another draw. */
  public Setting withDraw(int draw) {
    return draw == this.draw ? this : new Setting(street, parameters, draw);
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
