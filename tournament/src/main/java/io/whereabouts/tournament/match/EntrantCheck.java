package io.whereabouts.tournament.match;

import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.deal.Deal;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.MatchPlayer;
import io.whereabouts.tournament.entrant.ProgramRegistry;
import io.whereabouts.tournament.entrant.UntrustedPlayer;
import io.whereabouts.tournament.file.TournamentFile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests one entrant on the cases that bots most often get wrong, under a tournament's rules. */
public final class EntrantCheck implements AutoCloseable {
  /**
   * How a case went.
   *
   * @param lost how many of its rounds would have been lost by a fault
   * @param note the first fault, or a warning, or empty
   */
  public record Finding(String name, int rounds, int lost, String note) {}

  private enum Twist {
    NONE,
    ENDS,
    SILENT_OTHERS,
    CUT
  }

  private record Case(String name, String keys, Twist twist) {
    Case(String name, String keys) {
      this(name, keys, Twist.NONE);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("an ordinary match", "rounds: 10"),
          new Case("intervals at the ends of the street", "rounds: 4", Twist.ENDS),
          new Case(
              "delta 0, so that only points are allowed",
              "rounds: 5, delta: 0, mechanisms: [midpoint-median]"),
          new Case("delta as long as the street", "rounds: 5, delta: 100, widths: random"),
          new Case("a street of length 1", "rounds: 10, length: 1, delta: 0.07, step: 0.000001"),
          new Case("a street of length 1,000,000", "rounds: 5, length: 1000000"),
          new Case("a group of 2, paid by cost", "rounds: 5, group_size: 2, payoff: cost"),
          new Case(
              "a group of 50, paid by max regret", "rounds: 5, group_size: 50, payoff: max_regret"),
          new Case("others who make no report", "rounds: 5", Twist.SILENT_OTHERS),
          new Case("a match of 200 rounds", "rounds: 200"),
          new Case("a connection that is cut", "rounds: 6", Twist.CUT));

  private final Entrant entrant;
  private final String seconds;
  private final Mechanisms mechanisms;
  private final ProgramRegistry registry;
  private int nextRound = 1;

  /**
   * Does nothing until it is run.
   *
   * @param seconds the time for a report
   */
  public EntrantCheck(Entrant entrant, int seconds, int secondsToConnect, Mechanisms mechanisms) {
    this.entrant = entrant;
    this.seconds = "seconds_per_round: " + seconds;
    this.mechanisms = mechanisms;
    registry =
        new ProgramRegistry(
            file("title: Bot check, seconds_to_connect: " + secondsToConnect),
            List.of(entrant),
            SessionCodes.secret(),
            0);
  }

  /** Where a program is to connect. */
  public ProgramRegistry registry() {
    return registry;
  }

  /** Plays every case, then every mechanism, and tells of each as it ends. */
  public void run(Consumer<Finding> listener) throws IOException, InterruptedException {
    for (Case edge : CASES) {
      if (edge.twist != Twist.CUT || entrant instanceof Entrant.Program) {
        listener.accept(play(edge));
      }
    }
    for (String mechanism : mechanisms.names()) {
      listener.accept(play(new Case(mechanism, "rounds: 5, mechanisms: [" + mechanism + "]")));
    }
    registry.finish();
  }

  @Override
  public void close() {
    registry.close();
  }

  private TournamentFile file(String keys) {
    TournamentFile file = TournamentFile.read("{" + seconds + ", " + keys + "}", mechanisms);
    if (!file.problems().isEmpty()) {
      throw new BadFileException(SessionFile.describe("bot check", file.problems()));
    }
    return file;
  }

  private Finding play(Case edge) throws IOException, InterruptedException {
    BlockRules book = file(edge.keys).games().get(0);
    MatchDeals deals = new MatchDeals(book, edge.name);
    if (edge.twist == Twist.ENDS) {
      List<Interval> ends =
          List.of(
              Interval.of("0", "10"),
              Interval.of("90", "100"),
              Interval.of("0", "0"),
              Interval.of("100", "100"));
      for (int round = 0; round < ends.size(); round++) {
        deals.hands[round][0] = new Deal(ends.get(round), ends.get(round).low());
      }
    }
    if (entrant instanceof Entrant.Program program) {
      registry.prepare(List.of(registry.of(program)));
    }
    MatchPlayer own = MatchRunner.bot(entrant, registry, book, nextRound, 0);
    nextRound += deals.hands.length;
    Match.playTogether(
        List.of(
            new Match(
                deals,
                Stream.concat(
                        Stream.of(own),
                        Stream.generate(() -> other(edge.twist))
                            .limit(book.block().getGroupSize() - 1))
                    .toList())));
    return own instanceof UntrustedPlayer untrusted
        ? finding(edge, untrusted, deals)
        : new Finding(edge.name, deals.hands.length, 0, "");
  }

  private MatchPlayer other(Twist twist) {
    return new MatchPlayer() {
      @Override
      public @Nullable Interval report(Situation situation) {
        return twist == Twist.SILENT_OTHERS ? null : situation.known();
      }

      @Override
      public void reveal(int round, List<Play> plays, int draw) {
        if (twist == Twist.CUT && round == 2 && entrant instanceof Entrant.Program program) {
          registry.of(program).remoteSeat.cut();
        }
      }
    };
  }

  private static Finding finding(Case edge, UntrustedPlayer own, MatchDeals deals) {
    List<Integer> lost =
        IntStream.range(0, own.answers.size())
            .filter(round -> own.answers.get(round).report() == null)
            .boxed()
            .toList();
    long slowest = TimeUnit.NANOSECONDS.toMillis(own.slowestNanos);
    String note = "";
    if (!lost.isEmpty()) {
      int first = lost.get(0);
      note =
          "Round %d, knowing %s: %s. %s"
              .formatted(
                  first + 1,
                  deals.hands[first][0].known(),
                  own.answers.get(first).label(),
                  own.answers.get(first).why());
    } else if (2 * slowest > deals.book.block().getRoundMillis()) {
      note = "One report took " + slowest + " ms, which is over half the time allowed.";
    }
    return new Finding(edge.name, own.answers.size(), lost.size(), note);
  }
}
