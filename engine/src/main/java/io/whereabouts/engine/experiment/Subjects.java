package io.whereabouts.engine.experiment;

import static java.util.Objects.requireNonNull;

import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.quiz.Quiz;
import io.whereabouts.engine.quiz.Quizzes;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.PhaseClock;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.Reported;
import io.whereabouts.proto.log.v1.Settled;
import io.whereabouts.proto.v1.Stage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An experiment's subjects and matching groups, as its events have left them. */
public final class Subjects {
  final Places places;
  final StudyRules study;
  private final SessionState state;
  private final Experiment design;

  /** By treatment and order. */
  private final List<List<Schedule>> schedules;

  private final Map<Integer, Subject> bySeat = new LinkedHashMap<>();
  private final List<MatchingGroup> groups = new ArrayList<>();

  private final Quizzes quizzes;

  Subjects(SessionState state) {
    this.state = state;
    design = state.plan().getExperiment();
    schedules = Schedule.ofTreatments(design, state.mechanisms());
    places = new Places(design, state.plan().getSeats());
    study = new StudyRules(state, this);
    quizzes = new Quizzes(state.plan(), schedules, state.mechanisms());
  }

  /** Those of a session, if it is an experiment. */
  public static Optional<Subjects> of(SessionState state) {
    return state.format() instanceof ExperimentFormat format
        ? Optional.of(format.subjects)
        : Optional.empty();
  }

  /** The session's part in a study of several. */
  public StudyRules study() {
    return study;
  }

  /** Nothing for a bot that the server plays. */
  public Optional<Subject> find(Seat seat) {
    return Optional.ofNullable(bySeat.get(seat.number()));
  }

  /** The name of a subject's treatment, or of a bot's matching group's. Empty before consent. */
  public String treatmentOf(Seat seat) {
    return (seat.cohort() > 0
            ? Optional.of(groupOf(state.cohortOf(seat)).cell)
            : find(seat).flatMap(Subject::cell))
        .map(cell -> design.getTreatments(cell.treatment()).getName())
        .orElse("");
  }

  /** Under common deals, which set of them a seat's matching group got, from 1. Otherwise 0. */
  public int dealSetOf(Seat seat) {
    return design.getCommonDeals() && seat.cohort() > 0
        ? groupOf(state.cohortOf(seat)).replicate + 1
        : 0;
  }

  /** Nothing before consent. */
  public Optional<Schedule> scheduleOf(Subject subject) {
    return subject.cell().map(this::scheduleOf);
  }

  /** What a subject is owed or, while that is open, would be if the session ended now. */
  public String totalSoFar(Subject subject) {
    return subject
        .owed()
        .orElseGet(
            () ->
                subject.owedOn(
                    Payments.receipt(state, subject, Payments.outcomeAtEnd(state, subject), false)))
        .getTotal();
  }

  boolean apply(Event event) {
    long at = event.getAtMillis();
    switch (event.getKindCase()) {
      case JOINED -> join(state.roster().get(event.getJoined().getSeat()));
      case CONSENTED -> consent(event.getConsented(), at);
      case INSTRUCTIONS_READ ->
          get(event.getInstructionsRead().getSeat()).finishReading(at, state.isPaused());
      case QUIZ_TRIED ->
          get(event.getQuizTried().getSeat()).attempt(event.getQuizTried(), at, state.isPaused());
      case GROUP_FORMED -> form(event.getGroupFormed(), at);
      case REPORTED -> {
        Reported reported = event.getReported();
        if (reported.hasBelief()) {
          get(reported.getSeat()).beliefs.put(reported.getRound(), reported.getBelief());
        }
      }
      case GROUP_FINISHED ->
          groups
              .get(event.getMatchingGroup() - 1)
              .subjects()
              .forEach(seat -> get(seat.number()).lists.begin(at, state.isPaused()));
      case PRICE_LIST_CLOSED ->
          get(event.getPriceListClosed().getSeat()).lists.close(event.getPriceListClosed(), at);
      case SURVEYED ->
          get(event.getSurveyed().getSeat()).answer(event.getSurveyed(), state.version() + 1);
      case SETTLED -> settle(event.getSettled());
      case ERASED -> get(event.getErased().getSeat()).erase();
      case PAUSE_CHANGED ->
          clocks().forEach(clock -> clock.setPaused(event.getPauseChanged().getPaused(), at));
      case INTERRUPTED -> {
        if (event.getMatchingGroup() == 0) {
          clocks().forEach(clock -> clock.skip(event.getInterrupted().getSinceMillis(), at));
        }
      }
      case FINISHED -> all().forEach(subject -> subject.stage = Stage.STAGE_DONE);
      default -> {
        return false;
      }
    }
    return true;
  }

  private Stream<PhaseClock> clocks() {
    return all().stream().flatMap(subject -> Stream.of(subject.wait, subject.lists.clock));
  }

  private void join(Seat seat) {
    if (!seat.isPlayedByServer()) {
      bySeat.put(seat.number(), new Subject(seat, design, state.plan().getSeed()));
    } else if (!seat.isFiller()) {
      groupOf(state.cohortOf(seat)).addStandIn(seat);
    }
  }

  private void consent(Consented consented, long at) {
    Subject subject = get(consented.getSeat());
    subject.consent(consented, at, state.version() + 1);
    places.take(subject);
  }

  private void settle(Settled settled) {
    Subject subject = get(settled.getSeat());
    if (subject.isToPlay()) {
      places.giveUp(subject);
    }
    subject.settle(settled.getReceipt());
  }

  private void form(GroupFormed formed, long at) {
    Cell cell = new Cell(formed.getTreatment(), formed.getOrder());
    int replicate =
        (int) realGroups().filter(earlier -> earlier.cell.treatment() == cell.treatment()).count();
    groups.add(
        new MatchingGroup(
            state.addCohort(scheduleOf(cell), formed.getSeatsList(), at),
            cell,
            replicate,
            formed.getRehearsal()));
    if (!formed.getRehearsal()) {
      places.form(cell, formed.getSeatsList().stream().map(this::get).toList());
    }
    formed.getSeatsList().forEach(seat -> get(seat).stage = Stage.STAGE_PLAYING);
  }

  Experiment design() {
    return design;
  }

  List<List<Schedule>> schedules() {
    return schedules;
  }

  Schedule scheduleOf(Cell cell) {
    return schedules.get(cell.treatment()).get(cell.order());
  }

  /** A subject's next attempt. They must have consented. */
  Quiz quizOf(Subject subject) {
    Cell cell = subject.cell().orElseThrow();
    return quizzes.next(cell.treatment(), scheduleOf(cell), subject.seat, subject.attempts());
  }

  Quizzes quizzes() {
    return quizzes;
  }

  Subject get(int seat) {
    return requireNonNull(bySeat.get(seat));
  }

  /** In order of joining. */
  Collection<Subject> all() {
    return bySeat.values();
  }

  List<Subject> at(Stage stage) {
    return all().stream().filter(subject -> subject.stage == stage).toList();
  }

  /** Those who have a price list open. */
  List<Subject> atPriceLists() {
    return all().stream().filter(subject -> subject.lists.open().isPresent()).toList();
  }

  List<MatchingGroup> groups() {
    return groups;
  }

  MatchingGroup groupOf(Cohort cohort) {
    return groups.get(cohort.number() - 1);
  }

  /** The matching groups that fill the design, which rehearsals do not. */
  Stream<MatchingGroup> realGroups() {
    return groups.stream().filter(group -> !group.rehearsal);
  }
}
