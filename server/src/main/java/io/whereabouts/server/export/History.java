package io.whereabouts.server.export;

import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.rules.mechanism.Influence;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.server.plan.Design;
import io.whereabouts.server.plan.Rulebook;
import io.whereabouts.server.plan.Schedule;
import io.whereabouts.server.session.Entry;
import io.whereabouts.server.session.Identity;
import io.whereabouts.server.session.Payments;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A log as it stood when it was first read. What is known of each seat is kept. Rounds and events
 * are read again for each file, so that only one is held at a time.
 */
final class History {
  final Created created;
  final Experiment experiment;
  final List<Participant> participants = new ArrayList<>();

  /** By matching group, with the whole session first. */
  final List<Schedule> schedules = new ArrayList<>();

  /** Why the log stops early; empty if it is whole. */
  final String damage;

  private final Mechanisms mechanisms;
  private final Supplier<Iterator<Entry>> log;
  private final List<String> treatments = new ArrayList<>(List.of(""));
  private long events = 1;

  History(Supplier<Iterator<Entry>> log, Mechanisms mechanisms, String damage) {
    this.mechanisms = mechanisms;
    this.damage = damage;
    this.log = log;
    Iterator<Entry> entries = log.get();
    created = entries.next().event().getCreated();
    experiment = created.getPlan().getExperiment();
    schedules.add(new Schedule(created.getPlan(), mechanisms));
    List<List<Schedule>> designed = Schedule.ofTreatments(experiment, mechanisms);
    entries.forEachRemaining(entry -> take(entry, designed));
  }

  boolean isExperiment() {
    return created.getPlan().hasExperiment();
  }

  boolean isPartial() {
    return !damage.isEmpty();
  }

  Map<Integer, String> totalsSoFar() {
    return Payments.totalsSoFar(log.get(), mechanisms);
  }

  Participant seat(int number) {
    return participants.get(number - 1);
  }

  void forEachEvent(Consumer<EventRow> reader) {
    Iterator<Entry> entries = log.get();
    for (long sequence = 1; sequence <= events; sequence++) {
      reader.accept(new EventRow(created.getCode(), sequence, entries.next().event()));
    }
  }

  void forEachRound(Consumer<RoundRow> reader) {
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
                                    / Design.peoplePerGroup(block, treatment.getMatchingGroup())))
            .max()
            .orElse(0);
    forEachEvent(
        row -> {
          RoundClosed round = row.event().getRoundClosed();
          int cohort = row.event().getMatchingGroup();
          for (int index = 0; index < round.getGroupsCount(); index++) {
            ScoredGroup group = round.getGroups(index);
            Rulebook book = schedules.get(cohort).of(round.getRound());
            int reports =
                (int) group.getMembersList().stream().filter(ScoredMember::hasReport).count();
            Optional<Influence> influence = influence(book, group);
            int report = 0;
            for (ScoredMember member : group.getMembersList()) {
              int own = member.hasReport() ? report++ : Influence.SILENT;
              reader.accept(
                  new RoundRow(
                      book,
                      round,
                      (cohort - 1) * mostGroups + index + 1,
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
                                      .equals(reach.nearestTo(book.setting().street().end())))));
            }
          }
        });
  }

  private static Optional<Influence> influence(Rulebook book, ScoredGroup group) {
    return Optional.of(book)
        .filter(Rulebook::isPlayable)
        .map(
            playable ->
                playable
                    .mechanism()
                    .influence(
                        playable.setting(),
                        group.getMembersList().stream()
                            .filter(ScoredMember::hasReport)
                            .map(
                                member ->
                                    Interval.ofMillionths(
                                        member.getReport().getLow(), member.getReport().getHigh()))
                            .toList()));
  }

  private void take(Entry entry, List<List<Schedule>> designed) {
    Event event = entry.event();
    int cohort = event.getMatchingGroup();
    events++;
    switch (event.getKindCase()) {
      case JOINED -> {
        Participant joined =
            new Participant(
                created.getCode(),
                event.getJoined(),
                Objects.requireNonNullElse(entry.identity(), Identity.named("")));
        joined.matchingGroup = cohort;
        joined.treatment = treatments.get(cohort);
        participants.add(joined);
      }
      case REMOVED -> seat(event.getRemoved().getSeat()).removed = true;
      case CONSENTED -> {
        Consented consented = event.getConsented();
        Participant subject = seat(consented.getSeat());
        subject.treatment = experiment.getTreatments(consented.getTreatment()).getName();
        subject.order =
            designed.get(consented.getTreatment()).get(consented.getOrder()).blocks().stream()
                .map(book -> "b" + book.rules().getBlock())
                .collect(Collectors.joining(" "));
      }
      case GROUP_FORMED -> {
        GroupFormed formed = event.getGroupFormed();
        schedules.add(designed.get(formed.getTreatment()).get(formed.getOrder()));
        treatments.add(experiment.getTreatments(formed.getTreatment()).getName());
        formed.getSeatsList().forEach(number -> seat(number).matchingGroup = cohort);
      }
      case ROUND_CLOSED ->
          event
              .getRoundClosed()
              .getGroupsList()
              .forEach(
                  group ->
                      group
                          .getMembersList()
                          .forEach(
                              member ->
                                  seat(member.getHand().getSeat())
                                      .add(
                                          member,
                                          schedules
                                              .get(cohort)
                                              .of(event.getRoundClosed().getRound())
                                              .block()
                                              .getPractice())));
      case QUIZ_TRIED -> seat(event.getQuizTried().getSeat()).quiz.add(event.getQuizTried());
      case SURVEYED ->
          seat(event.getSurveyed().getSeat()).survey = event.getSurveyed().getAnswersList();
      case SETTLED -> {
        Participant subject = seat(event.getSettled().getSeat());
        subject.receipt = Payments.owed(event.getSettled().getReceipt(), subject.isRehearsal());
      }
      case ERASED -> seat(event.getErased().getSeat()).erased = true;
      default -> {}
    }
  }
}
