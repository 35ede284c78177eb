package io.whereabouts.engine.plan;

import io.whereabouts.rules.mechanism.Voting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A made-up round under a block's rules.
 *
 * @param draw from 1, or 0 where there is no lottery
 * @param reports the player's own first
 */
public record SampleRound(BlockRules book, int draw, List<Interval> reports) {
  public Exact facility() {
    return book.mechanism().place(book.setting(draw), reports);
  }

  public Optional<Voting> voting() {
    return book.mechanism().voting(book.setting(draw));
  }

  /** The player's vote or, where the mechanism takes none, the midpoint of their report. */
  public Exact ownVote() {
    Interval own = reports.get(0);
    return voting().map(voting -> voting.vote(own)).orElseGet(own::midpoint);
  }

  /** The same round, had the player reported something else. */
  SampleRound withOwn(Interval report) {
    List<Interval> changed = new ArrayList<>(reports);
    changed.set(0, report);
    return new SampleRound(book, draw, changed);
  }
}
