package io.whereabouts.analysis.grades;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.session.SessionFormats;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Closer;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rounds that each seat is graded on, and those that it played. In homework they are all that
 * were set, and in a class all that were scored, whenever the student came. Practice never counts.
 */
final class CountedRounds {
  /** The session after its whole log, without its rounds. */
  final SessionState state;

  private final Map<Integer, Integer> playedBySeat = new HashMap<>();
  private int rounds;
  private int puzzles;

  /** The latest round that counts, and who reported in it. */
  private Event lastRound = Event.getDefaultInstance();

  private boolean lastIsPuzzle;
  private Set<Integer> reportedInLast = Set.of();

  /** Whether ending a class closed its last round, which is then held against nobody. */
  private boolean cutShort;

  CountedRounds(Iterator<Entry> log, Mechanisms mechanisms) {
    state = SessionFormats.begin(log.next().event(), mechanisms);
    while (log.hasNext()) {
      Entry entry = log.next();
      Event event = entry.event();
      state.apply(entry);
      Cohort cohort = state.cohorts().get(event.getMatchingGroup());
      if (event.hasRoundClosed()) {
        count(event, cohort.schedule().of(event.getRoundClosed().getRound()).block());
      } else if (event.hasFinished()) {
        cutShort =
            !isHomework()
                && lastRound.getRoundClosed().getCloser() == Closer.CLOSER_HOST
                && lastRound.getAtMillis() == event.getAtMillis();
      }
      cohort.forgetScoredRounds();
    }
    if (isHomework()) {
      List<Block> set =
          state.whole().schedule().blocks().stream()
              .map(BlockRules::block)
              .filter(block -> !block.getPractice())
              .toList();
      rounds = set.stream().mapToInt(Block::getRounds).sum();
      puzzles = set.stream().filter(Block::getPuzzles).mapToInt(Block::getRounds).sum();
    }
  }

  private void count(Event closing, Block block) {
    if (block.getPractice()) {
      return;
    }
    lastRound = closing;
    lastIsPuzzle = block.getPuzzles();
    reportedInLast =
        closing.getRoundClosed().getGroupsList().stream()
            .flatMap(group -> group.getMembersList().stream())
            .filter(ScoredMember::hasReport)
            .map(member -> member.getHand().getSeat())
            .collect(Collectors.toSet());
    reportedInLast.forEach(seat -> playedBySeat.merge(seat, 1, Integer::sum));
    rounds++;
    puzzles += lastIsPuzzle ? 1 : 0;
  }

  boolean isHomework() {
    return state.plan().hasHomework();
  }

  /** With the puzzles. */
  int rounds() {
    return rounds;
  }

  int puzzles() {
    return puzzles;
  }

  int roundsOf(Seat seat) {
    return rounds - (isSparedLastRound(seat) ? 1 : 0);
  }

  int puzzlesOf(Seat seat) {
    return puzzles - (isSparedLastRound(seat) && lastIsPuzzle ? 1 : 0);
  }

  int playedBy(Seat seat) {
    return playedBySeat.getOrDefault(seat.number(), 0);
  }

  boolean isSparedLastRound(Seat seat) {
    return cutShort && !reportedInLast.contains(seat.number());
  }
}
