package io.whereabouts.analysis.export;

import io.whereabouts.engine.Conversions;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.experiment.Subjects;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.Scorer;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.session.SessionFormats;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Location;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A log as it stood when it was first read. The engine's state after it is kept, without its
 * rounds. Rounds and events are read again for each file, so that only one is held at a time.
 */
final class SessionHistory {
  final Created created;
  final Experiment experiment;
  final List<ParticipantRow> participants;

  /** Why the log stops early; empty if it is whole. */
  final String damage;

  private final Supplier<Iterator<Entry>> log;
  private final SessionState state;

  SessionHistory(Supplier<Iterator<Entry>> log, Mechanisms mechanisms, String damage) {
    this.log = log;
    this.damage = damage;
    Iterator<Entry> entries = log.get();
    state = SessionFormats.begin(entries.next().event(), mechanisms);
    created = state.created();
    experiment = state.plan().getExperiment();
    Optional<Subjects> subjects = Subjects.of(state);
    // Only a payment that the damage left open is worked out from the rounds.
    boolean needsRounds = subjects.isPresent() && !damage.isEmpty();
    while (entries.hasNext()) {
      Entry entry = entries.next();
      state.apply(entry);
      if (!needsRounds) {
        state.cohorts().get(entry.event().getMatchingGroup()).forgetScoredRounds();
      }
    }
    participants =
        state.roster().all().stream()
            .map(seat -> new ParticipantRow(state.created(), seat, subjects))
            .toList();
  }

  boolean isExperiment() {
    return created.getPlan().hasExperiment();
  }

  boolean isPartial() {
    return !damage.isEmpty();
  }

  /** By matching group, with the whole session first. */
  List<Schedule> schedules() {
    return state.cohorts().stream().map(Cohort::schedule).toList();
  }

  ParticipantRow seat(int number) {
    return participants.get(number - 1);
  }

  void forEachEvent(Consumer<EventRow> reader) {
    Iterator<Entry> entries = log.get();
    for (long sequence = 1; sequence <= state.version(); sequence++) {
      reader.accept(new EventRow(created.getCode(), sequence, entries.next().event()));
    }
  }

  boolean hasPuzzles() {
    return state.plan().getBlocksList().stream().anyMatch(Block::getPuzzles);
  }

  void forEachRound(Consumer<RoundRow> reader) {
    forEachRow(false, reader);
  }

  void forEachPuzzle(Consumer<RoundRow> reader) {
    forEachRow(true, reader);
  }

  private void forEachRow(boolean puzzles, Consumer<RoundRow> reader) {
    // Groups are numbered on through the matching groups, so that a round and a group name one
    // game.
    int mostGroups =
        experiment.getTreatmentsList().stream()
            .flatMapToInt(
                treatment ->
                    treatment.getBlocksList().stream()
                        .mapToInt(
                            block ->
                                treatment.getMatchingGroup()
                                    / ExperimentDesign.peoplePerGroup(
                                        block, treatment.getMatchingGroup())))
            .max()
            .orElse(1);
    forEachEvent(
        row -> {
          RoundClosed round = row.event().getRoundClosed();
          int cohort = row.event().getMatchingGroup();
          for (int index = 0; index < round.getGroupsCount(); index++) {
            ScoredGroup group = round.getGroups(index);
            BlockRules book = state.cohorts().get(cohort).schedule().of(round.getRound());
            if (book.block().getPuzzles() != puzzles) {
              return;
            }
            int reports =
                (int) group.getMembersList().stream().filter(ScoredMember::hasReport).count();
            Optional<Influence> influence = influence(book, group);
            int report = 0;
            List<ScoredMember> withPar = withPar(book, group);
            for (int position = 0; position < group.getMembersCount(); position++) {
              ScoredMember member = group.getMembers(position);
              int own = member.hasReport() ? report++ : Influence.SILENT;
              reader.accept(
                  new RoundRow(
                      book,
                      round,
                      Math.max(0, cohort - 1) * mostGroups + index + 1,
                      group,
                      reports,
                      seat(member.getHand().getSeat()),
                      member,
                      influence
                          .map(known -> known.of(own))
                          .map(
                              reach ->
                                  !reach
                                      .nearestTo(Location.ZERO)
                                      .equals(reach.nearestTo(book.setting().street().end()))),
                      withPar.get(position).hasPar()
                          ? OptionalLong.of(withPar.get(position).getPar().getLoss())
                          : OptionalLong.empty()));
            }
          }
        });
  }

  /**
   * The first release stored no par, so for its rounds that is worked out now if the mechanism is
   * here.
   */
  private static List<ScoredMember> withPar(BlockRules book, ScoredGroup group) {
    return (group.getMembers(0).hasPar() || !book.isPlayable()
            ? group
            : new Scorer(book, group.getMembersList(), List.of(), group.getDraw()).group())
        .getMembersList();
  }

  private static Optional<Influence> influence(BlockRules book, ScoredGroup group) {
    return Optional.of(book)
        .filter(BlockRules::isPlayable)
        .map(
            playable ->
                playable
                    .mechanism()
                    .influence(
                        playable.setting(group.getDraw()),
                        group.getMembersList().stream()
                            .filter(ScoredMember::hasReport)
                            .map(member -> Conversions.interval(member.getReport()))
                            .toList()));
  }
}
