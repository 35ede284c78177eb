package io.whereabouts.engine.seat;

import com.google.common.primitives.Ints;
import io.whereabouts.engine.Identity;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Unpaid;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A player's place in a session, and their running totals. Only the {@link Roster} changes it. */
public final class Seat {
  /** How the strategy of a language model's seat begins. */
  public static final String MODEL_PREFIX = "model:";

  private static final int MISSED_ROUNDS_KEPT = 20;

  private final int number;
  private final Occupant occupant;
  private final String strategy;
  private final String label;
  private final int replaces;
  private final boolean rehearsal;

  private int[] rounds = new int[0];
  private int roundCount;
  private long points;
  private int timeouts;
  private int missedInARow;
  private boolean erased;
  private List<Integer> missedRounds = List.of();
  private int puzzlesSolved;
  Identity identity;
  int tokens;
  int cohort;
  boolean removed;

  Seat(Joined joined, @Nullable Identity identity, int cohort) {
    number = joined.getSeat();
    occupant = joined.getOccupant();
    strategy = joined.getStrategy();
    label = joined.getLabel();
    replaces = joined.getReplaces();
    this.identity = identity == null ? Identity.named("") : identity;
    rehearsal = joined.getRehearsal() || this.identity.isRehearsal();
    this.cohort = cohort;
  }

  /** From 1, in order of joining. */
  public int number() {
    return number;
  }

  public Occupant occupant() {
    return occupant;
  }

  /** A bot's strategy, or empty. */
  public String strategy() {
    return strategy;
  }

  /** Whether a person or a language model plays it, who can be asked a question in words. */
  public boolean readsText() {
    return !isBot() || strategy.startsWith(MODEL_PREFIX);
  }

  /** A lab computer's label, or empty. */
  public String label() {
    return label;
  }

  /** The seat that a stand-in took over from, or 0. */
  public int replaces() {
    return replaces;
  }

  /** All empty once it is erased. */
  public Identity identity() {
    return identity;
  }

  /** What screens call the player, also once their name is erased. */
  public String name() {
    return !identity.name().isEmpty()
        ? identity.name()
        : label.isEmpty() ? "Player " + number : label;
  }

  /** The number of the cohort that it plays in. */
  public int cohort() {
    return cohort;
  }

  /** The rounds that the player was scored in so far, rising. */
  public List<Integer> rounds() {
    return Ints.asList(rounds).subList(0, roundCount);
  }

  /** In billionths, leaving out practice. */
  public long points() {
    return points;
  }

  public int timeouts() {
    return timeouts;
  }

  /** The latest few rounds in which they made no report, rising. */
  public List<Integer> missedRounds() {
    return missedRounds;
  }

  /** Leaving out practice. */
  public int puzzlesSolved() {
    return puzzlesSolved;
  }

  /** How many tokens prove it. */
  public int tokenCount() {
    return tokens;
  }

  public int missedInARow() {
    return missedInARow;
  }

  public boolean isRemoved() {
    return removed;
  }

  public boolean isErased() {
    return erased;
  }

  /** Whether it is the host, trying the session out. */
  public boolean isRehearsal() {
    return rehearsal;
  }

  public boolean isBot() {
    return occupant != Occupant.OCCUPANT_HUMAN;
  }

  public boolean isFiller() {
    return occupant == Occupant.OCCUPANT_FILLER_BOT;
  }

  public boolean isPlayedByServer() {
    return isBot() && occupant != Occupant.OCCUPANT_REMOTE_BOT;
  }

  /** Whether the seat is dealt into every round, and counts towards a full session. */
  public boolean isPlayer() {
    return !removed && !isFiller() && occupant != Occupant.OCCUPANT_STAND_IN_BOT;
  }

  void credit(RoundClosed round, ScoredMember result, Block block) {
    rounds = Ints.ensureCapacity(rounds, roundCount + 1, 4 + roundCount / 2);
    rounds[roundCount++] = round.getRound();
    points += block.getPractice() ? 0 : result.getPoints();
    puzzlesSolved += result.getSolved() && !block.getPractice() ? 1 : 0;
    if (result.hasReport()) {
      missedInARow = 0;
    } else {
      timeouts++;
      missedRounds =
          Stream.concat(
                  missedRounds.stream().skip(missedRounds.size() < MISSED_ROUNDS_KEPT ? 0 : 1),
                  Stream.of(round.getRound()))
              .toList();
      missedInARow += round.getUnpaid() == Unpaid.UNPAID_EVERYBODY ? 0 : 1;
    }
  }

  void erase() {
    identity = Identity.named("");
    erased = true;
  }
}
