package io.whereabouts.server.session;

import static java.util.Objects.requireNonNull;

import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.GroupFormed;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.plan.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that follows from the events so far. Only {@link #apply} changes it. */
final class State {
  final Created created;
  final long createdAt;
  final Mechanisms mechanisms;
  final Roster roster;
  final Debrief debrief = new Debrief();
  final Set<String> requestIds = new HashSet<>();

  /** By number. */
  final List<Cohort> cohorts = new ArrayList<>();

  /** Cohort 0. Its phase says whether the session is over, and its clock whether it is paused. */
  final Cohort whole;

  /** By treatment and order. Empty unless it is an experiment. */
  final List<List<Schedule>> schedules;

  final List<Subject> subjects = new ArrayList<>();
  boolean locked;

  /** The number of events. */
  long version = 1;

  long lastEventAt;

  State(Event first, Mechanisms mechanisms) {
    if (!first.hasCreated()) {
      throw new IllegalStateException("The log does not begin with the session's creation.");
    }
    created = first.getCreated();
    createdAt = first.getAtMillis();
    lastEventAt = createdAt;
    this.mechanisms = mechanisms;
    roster = new Roster(!isExperiment());
    schedules = Schedule.ofTreatments(experiment(), mechanisms);
    whole = new Cohort(0, new Schedule(plan(), mechanisms), 0, 0, roster);
    cohorts.add(whole);
  }

  Plan plan() {
    return created.getPlan();
  }

  boolean isExperiment() {
    return plan().hasExperiment();
  }

  Experiment experiment() {
    return plan().getExperiment();
  }

  boolean isOver() {
    return whole.phase == Phase.PHASE_FINISHED;
  }

  boolean isPaused() {
    return whole.clock.isPaused();
  }

  /** The session's phase, as lists show it. */
  Phase phase() {
    return cohorts.size() > 1 && !isOver() ? Phase.PHASE_REPORT : whole.phase;
  }

  List<Cohort> matchingGroups() {
    return cohorts.subList(1, cohorts.size());
  }

  /** The matching groups that fill the design, which rehearsals do not. */
  Stream<Cohort> realGroups() {
    return matchingGroups().stream().filter(cohort -> !cohort.rehearsal);
  }

  List<Cohort> running() {
    return cohorts.stream().filter(Cohort::isRunning).toList();
  }

  List<Subject> subjectsAt(Stage stage) {
    return subjects.stream().filter(subject -> subject.stage == stage).toList();
  }

  Schedule scheduleOf(Subject subject) {
    return schedules.get(subject.treatment).get(subject.order);
  }

  /** Throws {@link IllegalStateException} for an event that cannot follow the ones before it. */
  void apply(Entry entry) {
    Event event = entry.event();
    long at = event.getAtMillis();
    Cohort cohort =
        event.hasGroupFormed()
            ? form(event.getGroupFormed(), at)
            : cohorts.get(event.getMatchingGroup());
    switch (event.getKindCase()) {
      case JOINED -> join(entry, cohort);
      case TOKEN_ADDED ->
          roster.addToken(event.getTokenAdded().getSeat(), event.getTokenAdded().getTokenHash());
      case REMOVED -> {
        roster.remove(event.getRemoved().getSeat());
        cohort.round.stopWaitingFor(event.getRemoved().getSeat());
      }
      case LOCK_CHANGED -> locked = event.getLockChanged().getLocked();
      case ROUND_OPENED -> cohort.open(event.getRoundOpened(), at);
      case REPORTED -> cohort.report(event.getReported(), at);
      case ROUND_CLOSED -> {
        cohort.close(event.getRoundClosed(), at);
        roster.credit(event.getRoundClosed(), cohort.book().block().getPractice());
        if (!isExperiment()) {
          debrief.add(event.getRoundClosed(), cohort.book(), roster);
        }
      }
      case READIED -> cohort.ready(event.getReadied());
      case PAUSE_CHANGED ->
          Stream.of(
                  Stream.of(whole.clock),
                  running().stream().map(own -> own.clock),
                  subjects.stream().map(subject -> subject.wait))
              .flatMap(Function.identity())
              .forEach(clock -> clock.setPaused(event.getPauseChanged().getPaused(), at));
      case EXTENDED -> cohort.clock.extend(event.getExtended().getMillis());
      case INTERRUPTED -> {
        long since = event.getInterrupted().getSinceMillis();
        cohort.clock.skip(since, at);
        cohort.clock.extend(event.getInterrupted().getGraceMillis());
        if (cohort == whole) {
          subjects.forEach(subject -> subject.wait.skip(since, at));
        }
      }
      case FINISHED -> {
        cohorts.forEach(own -> own.finish(at));
        subjects.forEach(subject -> subject.stage = Stage.STAGE_DONE);
      }
      case GROUP_FORMED -> {}
      case GROUP_FINISHED -> cohort.finish(at);
      case CONSENTED -> subject(event.getConsented().getSeat()).consent(event.getConsented(), at);
      case INSTRUCTIONS_READ ->
          subject(event.getInstructionsRead().getSeat()).finishReading(at, isPaused());
      case QUIZ_TRIED ->
          subject(event.getQuizTried().getSeat())
              .attempt(event.getQuizTried().getAttempt(), at, isPaused());
      case SURVEYED ->
          subject(event.getSurveyed().getSeat()).answer(event.getSurveyed(), version + 1);
      case ERASED -> {
        roster.erase(event.getErased().getSeat());
        Optional.ofNullable(roster.get(event.getErased().getSeat()).subject)
            .ifPresent(Subject::erase);
      }
      case SETTLED -> subject(event.getSettled().getSeat()).settle(event.getSettled().getReceipt());
      case CREATED, KIND_NOT_SET ->
          throw new IllegalStateException(
              "Event " + (version + 1) + " is of a kind that this release cannot place.");
    }
    if (!event.getRequestId().isEmpty()) {
      requestIds.add(event.getRequestId());
    }
    lastEventAt = at;
    version++;
  }

  Subject subject(int seat) {
    return requireNonNull(roster.get(seat).subject);
  }

  private void join(Entry entry, Cohort cohort) {
    Seat seat = roster.add(entry.event().getJoined(), entry.identity(), cohort);
    cohort.admit(seat, entry.event().getJoined().getReplaces());
    if (isExperiment() && !seat.isPlayedByServer()) {
      Subject subject = new Subject(seat, experiment());
      seat.subject = subject;
      subjects.add(subject);
    }
  }

  private Cohort form(GroupFormed formed, long at) {
    int replicate =
        (int) realGroups().filter(earlier -> earlier.treatment == formed.getTreatment()).count();
    Cohort cohort =
        new Cohort(
            cohorts.size(),
            schedules.get(formed.getTreatment()).get(formed.getOrder()),
            formed.getTreatment(),
            replicate,
            roster);
    cohort.clock.setPaused(isPaused(), at);
    cohort.rehearsal = formed.getRehearsal();
    cohorts.add(cohort);
    for (int seat : formed.getSeatsList()) {
      cohort.admit(roster.get(seat), 0);
      subject(seat).stage = Stage.STAGE_PLAYING;
    }
    return cohort;
  }
}
