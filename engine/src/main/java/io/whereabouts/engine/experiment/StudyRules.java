package io.whereabouts.engine.experiment;

import io.whereabouts.engine.HostScope;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.study.GroupKind;
import io.whereabouts.engine.study.Study;
import io.whereabouts.engine.study.StudyChanges;
import io.whereabouts.engine.study.StudyMembership;
import io.whereabouts.proto.log.v1.Experiment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which of a session's IDs and matching groups count in its study. The study steers decisions, and
 * the log holds their outcome, so a log is read without it. Until {@link #join}, nothing counts.
 */
public final class StudyRules {
  private final SessionState state;
  private final Subjects subjects;
  private final Experiment design;
  private @Nullable StudyMembership membership;

  StudyRules(SessionState state, Subjects subjects) {
    this.state = state;
    this.subjects = subjects;
    design = state.plan().getExperiment();
  }

  /** Takes up the study that the plan names, if any. Call it before the session's first call. */
  public void join(Function<String, Study> studies) {
    if (!design.getStudy().isEmpty()) {
      membership =
          new StudyMembership(
              HostScope.of(state.created().getHostId(), design.getStudy()),
              state.created().getCode(),
              studies,
              countGroups());
    }
  }

  /** What must be stored with the session's new events. */
  public StudyChanges takeUnstored() {
    if (membership == null) {
      return StudyChanges.NONE;
    }
    membership.setGroups(countGroups());
    return membership.takeUnstored();
  }

  /** Holds the ID of somebody who is about to be seated, or refuses them. */
  void claim(Identity identity, boolean bot) {
    if (membership != null
        && !identity.outsideId().isEmpty()
        && !identity.isRehearsal()
        && !membership.claim(identity.outsideId(), bot)) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "This ID has already taken part in this study, or has begun it in another session."
              + " Nobody can take part twice.");
    }
  }

  /** Somebody who leaves without a treatment has seen nothing, and may come to another session. */
  void afterSettling(Subject subject) {
    if (membership != null && !subject.hasConsented()) {
      membership.release(subject.seat.identity().outsideId(), subject.seat.isBot());
    }
  }

  /** Runs a seat's assignment, given how many groups each cell has in the other sessions. */
  void assign(Seat seat, Consumer<ToIntFunction<Cell>> assignment) {
    StudyMembership own = membership;
    if (own == null) {
      assignment.accept(cell -> 0);
      return;
    }
    own.assign(
        elsewhere -> {
          assignment.accept(cell -> elsewhere.getOrDefault(kindOf(cell, seat.isBot()), 0));
          own.setGroups(countGroups());
        });
  }

  /** The groups that have formed, and those that the subjects who are still to play would fill. */
  private Map<GroupKind, Integer> countGroups() {
    Map<GroupKind, Integer> groups = new HashMap<>();
    for (MatchingGroup group : subjects.groups()) {
      List<Seat> members = group.founders.stream().filter(seat -> !seat.isRehearsal()).toList();
      if (!members.isEmpty()) {
        groups.merge(kindOf(group.cell, members.stream().allMatch(Seat::isBot)), 1, Integer::sum);
      }
    }
    Map<GroupKind, Integer> toPlay = new HashMap<>();
    for (Subject subject : subjects.all()) {
      if (subject.isToPlay() && !subject.seat.isRehearsal()) {
        Cell cell = subject.cell().orElseThrow();
        GroupKind kind = kindOf(cell, subject.seat.isBot());
        int earlier = toPlay.merge(kind, 1, Integer::sum) - 1;
        if (earlier % subjects.places.size(cell) == 0) {
          groups.merge(kind, 1, Integer::sum);
        }
      }
    }
    return groups;
  }

  private GroupKind kindOf(Cell cell, boolean bots) {
    return new GroupKind(design.getTreatments(cell.treatment()).getName(), cell.order(), bots);
  }
}
