package io.whereabouts.rules;

import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * A round on a street of a few whole cells, where ties abound and every report can be tried. A cell
 * is {@code unit} millionths long, so the same round is also played tiny, decimal and huge.
 */
record Game(long unit, int length, int delta, List<Seat> seats, int luck) {
  Game(long unit, int length, int delta, List<Seat> seats) {
    this(unit, length, delta, seats, 0);
  }

  record Span(double low, double high) {
    double middle() {
      return (low + high) / 2;
    }

    boolean holds(double place) {
      return low <= place && place <= high;
    }
  }

  /** The report is null for a silent player. */
  record Seat(Span known, int location, Span report) {}

  static Arbitrary<Game> any(int longest, int mostPlayers) {
    return between(1, longest)
        .flatMap(length -> between(0, length).flatMap(delta -> on(length, delta, mostPlayers)));
  }

  private static Arbitrary<Game> on(int length, int delta, int mostPlayers) {
    Arbitrary<Span> spans = Arbitraries.of(spans(length, delta, 1));
    Arbitrary<Seat> seats = spans.flatMap(known -> seats(known, spans));
    return Combinators.combine(
            Arbitraries.of(1_000_000L, 1L, 100_000L, 1_000_000_000_000L / length),
            between(1, mostPlayers).flatMap(players -> seats.list().ofSize(players)),
            between(0, 9))
        .as((unit, all, luck) -> new Game(unit, length, delta, all, luck));
  }

  private static Arbitrary<Seat> seats(Span known, Arbitrary<Span> reports) {
    return Combinators.combine(between((int) known.low, (int) known.high), reports.injectNull(0.2))
        .as((location, report) -> new Seat(known, location, report));
  }

  /** Each as likely as another: by default jqwik favours small numbers, and so lone players. */
  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.of(IntStream.rangeClosed(least, most).boxed().toList());
  }

  /** Every allowed interval whose ends are multiples of 1 / parts. */
  static List<Span> spans(int length, int delta, int parts) {
    List<Span> spans = new ArrayList<>();
    for (int low = 0; low <= length * parts; low++) {
      for (int high = low; high <= Math.min(length * parts, low + delta * parts); high++) {
        spans.add(new Span((double) low / parts, (double) high / parts));
      }
    }
    return spans;
  }

  Game honest() {
    return new Game(
        unit,
        length,
        delta,
        seats.stream().map(s -> new Seat(s.known, s.location, s.known)).toList(),
        luck);
  }

  List<Span> reports() {
    return seats.stream().map(Seat::report).filter(Objects::nonNull).toList();
  }

  List<Span> reportsWith(int player, Span report) {
    List<Span> reports = new ArrayList<>(seats.stream().map(Seat::report).toList());
    reports.set(player, report);
    reports.removeIf(Objects::isNull);
    return reports;
  }

  Setting setting() {
    return Setting.of(
        new Street(Exact.ofMillionths(length * unit), Exact.ofMillionths(delta * unit)));
  }

  /** On the draw that this game's luck gives. */
  Setting setting(Mechanism mechanism) {
    return setting().withDraw(1 + luck % mechanism.draws(setting()));
  }

  List<Play> plays() {
    return seats.stream()
        .map(
            s ->
                new Play(
                    interval(s.known),
                    new Location(s.location * unit),
                    s.report == null ? null : interval(s.report)))
        .toList();
  }

  GroupScore score(Mechanism mechanism) {
    return Scoring.score(mechanism, setting(mechanism), plays());
  }

  double cells(Exact value) {
    return value.dividedBy(Exact.ofMillionths(unit)).toDouble();
  }

  private Interval interval(Span span) {
    return Interval.ofMillionths(((long) span.low) * unit, ((long) span.high) * unit);
  }
}
