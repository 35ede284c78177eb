package io.whereabouts.analysis.grades;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.v1.GradeBasis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The grade of each person in a session. Bots and erased players have none. */
final class SessionGrades {
  /** What honesty pays under par, and the most that a round pays otherwise. */
  private static final double FULL_POINTS = 100;

  private final CountedRounds counted;
  private final List<GradeBasis> bases;
  private final List<Seat> people;

  /** In order of joining. */
  final List<StudentGrade> students;

  SessionGrades(CountedRounds counted, List<GradeBasis> asked) {
    this.counted = counted;
    bases =
        asked.isEmpty()
            ? List.of(GradeBasis.GRADE_BASIS_ROUNDS)
            : asked.stream().distinct().sorted().toList();
    people = counted.state.roster().all().stream().filter(seat -> !seat.isBot()).toList();
    checkGradable();
    Map<Long, Integer> ranks = ranksByPoints();
    students =
        people.stream()
            .filter(seat -> !seat.isErased())
            .map(
                seat ->
                    new StudentGrade(
                        seat.name(),
                        asksId() ? seat.identity().outsideId() : "",
                        isRanked(seat) ? ranks.getOrDefault(seat.points(), 0) : 0,
                        bases.stream().mapToDouble(basis -> share(seat, basis)).average().orElse(0),
                        counted.playedBy(seat),
                        counted.roundsOf(seat),
                        seat.puzzlesSolved(),
                        counted.puzzlesOf(seat),
                        points(seat),
                        seat.isRemoved()))
            .toList();
  }

  boolean asksId() {
    return counted.state.plan().getAskId();
  }

  private void checkGradable() {
    if (bases.contains(GradeBasis.GRADE_BASIS_UNSPECIFIED)
        || bases.contains(GradeBasis.UNRECOGNIZED)) {
      throw new Refusal(Refusal.Reason.BAD_INPUT, "A grade can count rounds, puzzles or points.");
    }
    if (counted.state.plan().hasExperiment()) {
      throw refusal("An experiment has no grades. Its export has the payments.");
    }
    if (people.isEmpty()) {
      throw refusal("No student has joined this session, and bots get no grades.");
    }
    if (counted.rounds() == 0) {
      throw refusal(
          "There is nothing to grade: no round has been scored, apart from any practice.");
    }
    if (bases.contains(GradeBasis.GRADE_BASIS_PUZZLES) && counted.puzzles() == 0) {
      throw refusal("This session has had no puzzles that count. Grade by rounds or points.");
    }
  }

  private static Refusal refusal(String message) {
    return new Refusal(Refusal.Reason.WRONG_TIME, message);
  }

  /** As on the leaderboard, equal points share a rank. */
  private Map<Long, Integer> ranksByPoints() {
    List<Long> order =
        people.stream()
            .filter(SessionGrades::isRanked)
            .map(Seat::points)
            .sorted(Comparator.reverseOrder())
            .toList();
    Map<Long, Integer> ranks = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      ranks.putIfAbsent(order.get(i), i + 1);
    }
    return ranks;
  }

  private static boolean isRanked(Seat seat) {
    return seat.isPlayer() && !seat.rounds().isEmpty();
  }

  private static BigDecimal points(Seat seat) {
    return BigDecimal.valueOf(seat.points(), 9);
  }

  private double share(Seat seat, GradeBasis basis) {
    return switch (basis) {
      case GRADE_BASIS_PUZZLES -> share(seat.puzzlesSolved(), counted.puzzlesOf(seat));
      case GRADE_BASIS_POINTS ->
          share(points(seat).doubleValue() / FULL_POINTS, counted.roundsOf(seat));
      default -> share(counted.playedBy(seat), counted.roundsOf(seat));
    };
  }

  private static double share(double part, int whole) {
    return whole == 0 ? 0 : Math.min(1, part / whole);
  }

  /** A sentence that says what the grades count. */
  String meaning() {
    return bases.stream()
        .map(
            basis ->
                switch (basis) {
                  case GRADE_BASIS_PUZZLES ->
                      "the share of puzzles solved (of " + counted.puzzles() + ")";
                  case GRADE_BASIS_POINTS -> "the points a round (100 or more is full marks)";
                  default -> "the share of rounds played (of " + counted.rounds() + ")";
                })
        .collect(
            Collectors.joining(
                " and ", bases.size() > 1 ? "A grade is the mean of " : "A grade is ", "."));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long unfinished = students.stream().filter(one -> one.roundsPlayed() < one.rounds()).count();
    if (counted.isHomework() && unfinished > 0) {
      warnings.add(
          "%s not finished the homework. Rounds that they have not reached count as missed."
              .formatted(unfinished == 1 ? "1 student has" : unfinished + " students have"));
    } else if (!counted.isHomework() && !counted.state.isOver()) {
      warnings.add("The session is not over. Only the rounds scored so far count.");
    }
    if (people.stream().anyMatch(counted::isSparedLastRound)) {
      warnings.add(
          "The session was ended during a round, which counts only for those who had reported.");
    }
    students.stream()
        .filter(StudentGrade::removed)
        .forEach(
            one ->
                warnings.add(
                    one.label() + " was removed, and is graded on what they played until then."));
    int erased = people.size() - students.size();
    if (erased > 0) {
      warnings.add(
          erased == 1
              ? "1 student was erased, and has no grade."
              : erased + " students were erased, and have no grade.");
    }
    return warnings;
  }
}
