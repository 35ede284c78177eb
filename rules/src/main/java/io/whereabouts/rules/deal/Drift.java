package io.whereabouts.rules.deal;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;

/**
 * Deals that follow on from the round before. The interval keeps its width and takes a random step,
 * and the location is drawn afresh inside it, so the interval still says all there is to know.
 *
 * <p>A step is kept or dropped by the Metropolis rule, so that intervals stay spread as the deck's
 * {@code centres} has them however many rounds pass.
 *
 * @param most the furthest that an interval moves
 */
public record Drift(Deck deck, Exact most) {
  private static final long ODDS = 1L << 53;

  /** Refuses a distance that is negative, longer than the street, or less than a step but not 0. */
  public Drift {
    if ((most.millionths() != 0 && most.isBelow(deck.step()))
        || deck.street().length().isBelow(most)) {
      throw new IllegalArgumentException(
          "drift (%s) is out of range. Use 0, or from the step (%s) to the length (%s)."
              .formatted(most, deck.step(), deck.street().length()));
    }
  }

  /** The deal that follows a seat's interval of the round before. */
  public Deal after(Interval before, String seed, int round, int seat) {
    return after(
        before, new Dice(seed, "drift", round, seat), new Dice(seed, "location", round, seat));
  }

  /** The same, with the move from the first dice and the location from the second. */
  public Deal after(Interval before, Dice dice, Dice hidden) {
    long unit = deck.step().millionths();
    long width = before.width().millionths();
    long last = (deck.street().length().millionths() - width) / unit;
    long reach = Math.min(last, most.millionths() / unit);
    long from = before.low().millionths() / unit;
    long to = from - reach + dice.upTo(2 * reach);
    // A step past an end of the street bounces back.
    to = to < 0 ? -1 - to : to > last ? 2 * last + 1 - to : to;
    boolean kept = density(from, last) * dice.upTo(ODDS - 1) / ODDS < density(to, last);
    return deck.dealAt(unit * (kept ? to : from), width, hidden);
  }

  /** How likely the deck is to draw a position from 0 to {@code last}, up to a constant factor. */
  private double density(long position, long last) {
    double share = (position + 0.5) / (last + 1);
    return switch (deck.centres()) {
      case UNIFORM -> 1;
      case BELL -> bell(share);
      case TWO_PEAKED -> bell(2 * Math.min(share, 1 - share));
    };
  }

  /** The density of the mean of four uniform draws from 0 to 1, up to a constant factor. */
  private static double bell(double share) {
    double fromEnd = 4 * Math.min(share, 1 - share);
    double past = Math.max(0, fromEnd - 1);
    return fromEnd * fromEnd * fromEnd - 4 * past * past * past;
  }
}
