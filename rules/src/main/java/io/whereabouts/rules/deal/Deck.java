package io.whereabouts.rules.deal;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;

/**
 * How deals are drawn: the interval first, then the location inside it, so that the interval says
 * all there is to know about the location.
 *
 * @param step low ends are multiples of this, and locations are whole steps from the low end
 */
public record Deck(Street street, Centres centres, Widths widths, Locations locations, Exact step) {
  /** Where intervals fall along the street. */
  public enum Centres {
    /** Anywhere alike. */
    UNIFORM,
    /** Mostly near the middle. */
    BELL,
    /** Mostly near the quarter points. */
    TWO_PEAKED
  }

  /** How wide intervals are. */
  public enum Widths {
    /** Always delta. */
    DELTA,
    /** Any whole number of steps from 0 to delta. */
    RANDOM
  }

  /** Where the location falls in its interval. */
  public enum Locations {
    /** On any step alike. */
    UNIFORM,
    /** At one end or the other. */
    ENDS
  }

  /** The mean of this many uniform draws is a bell that stays on the street. */
  private static final int DRAWS_IN_A_BELL = 4;

  /** Refuses a step that is not above 0, up to the length and of six places at most. */
  public Deck {
    if (step.millionths() <= 0
        || street.length().isBelow(step)
        || !Exact.ofMillionths(step.millionths()).equals(step)) {
      throw new IllegalArgumentException(
          "step (%s) is out of range. Use a step above 0 and up to %s, to 6 decimal places."
              .formatted(step, street.length()));
    }
  }

  /** The greatest power of ten that gives the street 100 steps and a full interval 5 or more. */
  public static Exact readableStep(Street street) {
    long most = street.length().millionths() / 100;
    if (street.delta().millionths() > 0) {
      most = Math.min(most, street.delta().millionths() / 5);
    }
    long step = 1;
    while (step * 10 <= most) {
      step *= 10;
    }
    return Exact.ofMillionths(step);
  }

  /** The deal for one seat in one round. It depends on nothing but its arguments and this deck. */
  public Deal deal(String seed, int round, int seat) {
    return deal(new Dice(seed, "interval", round, seat), new Dice(seed, "location", round, seat));
  }

  /** A deal whose interval comes from the first dice, and whose location from the second. */
  public Deal deal(Dice dice, Dice hidden) {
    long unit = step.millionths();
    long delta = street.delta().millionths();
    long width = widths == Widths.DELTA ? delta : unit * dice.upTo(delta / unit);
    long low = unit * position(dice, (street.length().millionths() - width) / unit);
    return dealAt(low, width, hidden);
  }

  /** Draws the location inside an interval, which is given in millionths. */
  Deal dealAt(long low, long width, Dice hidden) {
    long unit = step.millionths();
    long offset =
        locations == Locations.ENDS ? width * hidden.upTo(1) : unit * hidden.upTo(width / unit);
    return new Deal(Interval.ofMillionths(low, low + width), new Location(low + offset));
  }

  private long position(Dice dice, long most) {
    return switch (centres) {
      case UNIFORM -> dice.upTo(most);
      case BELL -> bell(dice, most);
      case TWO_PEAKED -> {
        long fromEnd = bell(dice, most / 2);
        yield dice.upTo(1) == 0 ? fromEnd : most - fromEnd;
      }
    };
  }

  private static long bell(Dice dice, long most) {
    // A last small draw rounds the mean up or down without bias.
    long sum = dice.upTo(DRAWS_IN_A_BELL - 1);
    for (int i = 0; i < DRAWS_IN_A_BELL; i++) {
      sum += dice.upTo(most);
    }
    return sum / DRAWS_IN_A_BELL;
  }
}
