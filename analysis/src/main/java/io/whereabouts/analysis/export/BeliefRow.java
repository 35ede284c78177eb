package io.whereabouts.analysis.export;

import io.whereabouts.engine.experiment.Beliefs;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.tables.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One subject in a scored round that asked for a belief: a row of beliefs.csv. */
record BeliefRow(ParticipantRow subject, int round, BlockRules book, Optional<Exact> truth) {
  private static final List<Column<BeliefRow>> COLUMNS =
      List.of(
          Column.text("session", "The session's code.", row -> row.subject.code),
          Column.text("player", "The seat, as in rounds.csv.", row -> row.subject.label()),
          Column.number("round", "The round, from 1.", row -> Integer.toString(row.round)),
          Column.text("treatment", "Their treatment.", row -> row.subject.treatment),
          Column.number(
              "matching_group",
              "Their independent group, from 1.",
              row -> Sheet.ordinal(row.subject.seat.cohort())),
          Column.number(
              "practice",
              "1 for a practice round, which is never drawn.",
              row -> Sheet.flag(row.book.block().getPractice())),
          Column.text(
              "topic",
              "honesty: how many in 100 of the others' reports are honest. position: the mean of"
                  + " their midpoints. Bots' reports count.",
              row -> row.book.block().getBelief()),
          Column.number(
              "belief",
              "What they said. Empty if they missed the round.",
              row -> row.belief().map(belief -> Exact.ofMillionths(belief).toString()).orElse("")),
          Column.number(
              "truth",
              "The right answer. Empty if nobody else in the group reported.",
              row -> row.truth.map(truth -> Exact.of(truth.rounded(6)).toString()).orElse("")),
          Column.number(
              "chance",
              "The chance in 100 of the prize, if this round is drawn: 100 × (1 − (error / greatest"
                  + " error)²). It is 100 with no truth, and 0 with no belief.",
              row ->
                  row.belief()
                      .map(belief -> Beliefs.chance(row.book, belief, row.truth).toString())
                      .orElse("0")),
          Column.number(
              "drawn",
              "1 for the round whose belief was paid, in place of its points.",
              row -> Sheet.flag(row.drawn().isPresent())),
          Column.number(
              "draw",
              "In that round, the number drawn from 0 to 100. One below the chance wins.",
              row ->
                  row.drawn()
                      .filter(BeliefDraw::hasScore)
                      .map(drawn -> Sheet.decimal(drawn.getScore().getDraw()))
                      .orElse("")),
          Column.number(
              "amount",
              "In that round, the prize or 0.",
              row -> row.drawn().map(BeliefDraw::getAmount).orElse("")));

  static Sheet<BeliefRow> sheet(SessionHistory history) {
    List<Schedule> schedules = history.schedules();
    return new Sheet<>(
        "beliefs",
        COLUMNS,
        out ->
            history.forEachEvent(
                row -> {
                  RoundClosed round = row.event().getRoundClosed();
                  if (row.event().hasRoundClosed()) {
                    BlockRules book =
                        schedules.get(row.event().getMatchingGroup()).of(round.getRound());
                    if (!book.block().getBelief().isEmpty()) {
                      forEach(history, round, book, out);
                    }
                  }
                }));
  }

  private static void forEach(
      SessionHistory history, RoundClosed round, BlockRules book, Consumer<BeliefRow> out) {
    for (ScoredGroup group : round.getGroupsList()) {
      for (ScoredMember member : group.getMembersList()) {
        int seat = member.getHand().getSeat();
        if (history.seat(seat).isSubject()) {
          out.accept(
              new BeliefRow(
                  history.seat(seat),
                  round.getRound(),
                  book,
                  Beliefs.truth(book, group.getMembersList(), seat)));
        }
      }
    }
  }

  private Optional<Long> belief() {
    return subject.belief(round);
  }

  private Optional<BeliefDraw> drawn() {
    return Optional.of(subject.receipt.getParts().getBelief())
        .filter(drawn -> drawn.getRound() == round);
  }
}
