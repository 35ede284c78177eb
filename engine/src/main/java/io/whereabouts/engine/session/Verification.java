package io.whereabouts.engine.session;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.Dealing;
import io.whereabouts.engine.round.Scorer;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.scoring.Scoring;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of dealing and scoring a log afresh.
 *
 * @param rounds how many rounds were scored again
 * @param differences a sentence for each, which names the round
 */
public record Verification(int rounds, List<String> differences) {
  /** Replays the log, comparing every deal and every result with what the rules give. */
  public static Verification of(Supplier<Iterator<Entry>> source, Mechanisms mechanisms) {
    List<String> differences = new ArrayList<>();
    SessionState state = null;
    Cohort latest = null;
    try {
      Iterator<Entry> log = source.get();
      state = SessionFormats.begin(log.next().event(), mechanisms);
      if (state.created().getRulesVersion() > Scoring.RULES_VERSION) {
        return new Verification(
            0,
            List.of(
                "It was played under rules version "
                    + state.created().getRulesVersion()
                    + ". Verify it with a newer release."));
      }
      while (log.hasNext()) {
        Entry entry = log.next();
        Event event = entry.event();
        latest =
            event.getMatchingGroup() < state.cohorts().size()
                ? state.cohorts().get(event.getMatchingGroup())
                : state.whole();
        compare(state, latest, event, differences);
        state.apply(entry);
      }
    } catch (RuntimeException e) {
      differences.add(place(latest) + ": " + e.getMessage());
    }
    return new Verification(
        state == null
            ? 0
            : state.cohorts().stream().mapToInt(cohort -> cohort.roundsScored()).sum(),
        differences);
  }

  private static String place(@Nullable Cohort cohort) {
    if (cohort == null || cohort.round().number() == 0) {
      return "up to the deal of round 1";
    }
    int round = cohort.round().number();
    return cohort.phase() == Phase.PHASE_REPORT
        ? whose(cohort) + "round " + round
        : whose(cohort)
            + "after round "
            + round
            + (round < cohort.schedule().rounds()
                ? ", up to the deal of round " + (round + 1)
                : "");
  }

  private static String whose(Cohort cohort) {
    return cohort.number() == 0 ? "" : "matching group " + cohort.number() + ", ";
  }

  private static void compare(
      SessionState state, Cohort cohort, Event event, List<String> differences) {
    state.format().verify(event).ifPresent(differences::add);
    if (event.hasRoundOpened()
        && !event.getRoundOpened().equals(new Dealing(state, cohort).deal())) {
      differences.add(
          whose(cohort)
              + "round "
              + event.getRoundOpened().getRound()
              + ": the groups, deals or draws are not those that the seed gives.");
    }
    if (event.hasRoundClosed()) {
      RoundClosed stored = event.getRoundClosed();
      RoundClosed fresh = Scorer.close(cohort, stored.getCloser(), stored.getUnpaid());
      if (stored.getGroupsCount() > 0 && !stored.getGroups(0).getMembers(0).hasPar()) {
        fresh = withoutPar(fresh);
      }
      if (!fresh.equals(stored)) {
        differences.add(
            whose(cohort)
                + "round "
                + cohort.round().number()
                + ": "
                + firstDifference(stored, fresh)
                + " not what the deals and reports give.");
      }
    }
  }

  /** As the first release stored it. */
  private static RoundClosed withoutPar(RoundClosed round) {
    RoundClosed.Builder plain = round.toBuilder();
    plain
        .getGroupsBuilderList()
        .forEach(
            group ->
                group
                    .clearHonestAverageCost()
                    .getMembersBuilderList()
                    .forEach(ScoredMember.Builder::clearPar));
    return plain.build();
  }

  private static String firstDifference(RoundClosed stored, RoundClosed fresh) {
    return IntStream.range(0, Math.min(stored.getGroupsCount(), fresh.getGroupsCount()))
        .filter(group -> !stored.getGroups(group).equals(fresh.getGroups(group)))
        .mapToObj(group -> "the stored results of group " + (group + 1) + " are")
        .findFirst()
        .orElse("the stored groups are");
  }
}
