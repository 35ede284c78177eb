package mybot;

import io.whereabouts.bots.remote.RemoteBot;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.rules.street.Interval;
import org.jspecify.annotations.NullMarked;

/** A new one is made for each match, so its fields last for that match. */
@NullMarked
public final class MyBot implements Strategy {
  /**
   * Edit this. The report must be on the street and no wider than delta; {@code Interval.of("41",
   * "49")} makes one. The situation also has the street, the mechanism and the past rounds.
   */
  @Override
  public Interval report(Situation situation) {
    return situation.known();
  }

  public static void main(String[] args) throws InterruptedException {
    RemoteBot.run(args, MyBot::new);
  }
}
