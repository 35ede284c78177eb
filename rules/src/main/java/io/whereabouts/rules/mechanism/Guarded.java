package io.whereabouts.rules.mechanism;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Somebody else's mechanism, held to the contract so that its faults are never scored as results.
 */
record Guarded(Mechanism inner) implements Mechanism {
  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String summary() {
    return inner.summary();
  }

  @Override
  public List<Parameter> parameters() {
    return inner.parameters();
  }

  @Override
  public void check(Setting setting) {
    inner.check(setting);
  }

  @Override
  public Claims claims(Setting setting) {
    return guarded(() -> inner.claims(setting));
  }

  @Override
  public Claims claims(Setting setting, int players) {
    return guarded(() -> inner.claims(setting, players));
  }

  @Override
  public int draws(Setting setting) {
    int draws = guarded(() -> inner.draws(setting));
    if (draws < 1 || draws > MAX_DRAWS) {
      throw new MechanismException(
          name(), "has %d draws, but must have from 1 to %d.".formatted(draws, MAX_DRAWS), null);
    }
    return draws;
  }

  @Override
  public Optional<Voting> voting(Setting setting) {
    return guarded(() -> inner.voting(setting));
  }

  @Override
  public Exact place(Setting setting, List<Interval> reports) {
    return onStreet(setting, () -> inner.place(setting, Collections.unmodifiableList(reports)));
  }

  @Override
  public Influence influence(Setting setting, List<Interval> reports) {
    Influence influence = guarded(() -> inner.influence(setting, reports));
    return report -> {
      Reach reach = guarded(() -> influence.of(report));
      return location -> onStreet(setting, () -> reach.nearestTo(location));
    };
  }

  @Override
  public Substitution substitution(Setting setting, List<Interval> reports) {
    Substitution substitution = guarded(() -> inner.substitution(setting, reports));
    return (report, instead) -> onStreet(setting, () -> substitution.facility(report, instead));
  }

  private Exact onStreet(Setting setting, Supplier<Exact> placing) {
    Exact facility = guarded(placing);
    if (facility.isBelow(Exact.ZERO) || setting.street().length().isBelow(facility)) {
      throw new MechanismException(
          name(),
          "put the facility at %s, off the street from 0 to %s."
              .formatted(facility, setting.street().length()),
          null);
    }
    return facility;
  }

  private <T> T guarded(Supplier<T> call) {
    try {
      return requireNonNull(call.get(), "it returned null");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new MechanismException(name(), "failed: " + e, e);
    }
  }
}
