package io.whereabouts.tournament.match;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.proto.log.v1.SidePlayed;
import io.whereabouts.proto.v1.PracticeResult;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.tournament.entrant.Answer;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.entrant.MatchPlayer;
import io.whereabouts.tournament.entrant.ProgramEntrant;
import io.whereabouts.tournament.entrant.UntrustedPlayer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A match of one program against built-in strategies, on deals that owe nothing to the seed. */
public final class PracticeMatch {
  /** Without its number. */
  public final PracticeResult result;

  private final BlockRules book;
  private final MatchSchedule.LineUp lineUp;
  private final int seat;
  private final SidePlayed played;

  /** Plays it, under the mechanism with this index. */
  public PracticeMatch(MatchSchedule fixtures, int game, ProgramEntrant program)
      throws InterruptedException {
    book = fixtures.file.games().get(game);
    String key = SessionCodes.secret();
    int size = book.block().getGroupSize();
    seat = (int) new Dice(key, "seat", 0, 0).upTo(size - 1);
    List<Entrant> seats = new ArrayList<>(fixtures.drawOpponents(key, size));
    seats.add(seat, program.entrant);
    lineUp = new MatchSchedule.LineUp(key, seats, Map.of());
    MatchDeals deals = new MatchDeals(book, key);
    UntrustedPlayer own = program.bot(book, game * book.block().getRounds() + 1, seat);
    played = play(deals, own);
    result =
        PracticeResult.newBuilder()
            .setMechanism(book.block().getMechanism())
            .setMeanLoss(played.getLoss())
            .setTruthfulLoss(play(deals, MatchPlayer.of(new Entrant.BuiltIn("truthful"))).getLoss())
            .setFaults(played.getTimeouts() + played.getCrashes() + played.getInvalid())
            .setFirstFault(firstFault(own.answers))
            .build();
  }

  /** Whether the program reported in no round. */
  public boolean wasAllLost() {
    return result.getFaults() == book.block().getRounds();
  }

  public MatchReplay replay() throws InterruptedException {
    return new MatchReplay(book, lineUp, seat, played);
  }

  private SidePlayed play(MatchDeals deals, MatchPlayer own) throws InterruptedException {
    Match match =
        new Match(
            deals,
            lineUp.seats().stream()
                .map(
                    entrant ->
                        entrant instanceof Entrant.BuiltIn other ? MatchPlayer.of(other) : own)
                .toList());
    Match.playTogether(List.of(match));
    return match.resultOf(seat);
  }

  private static String firstFault(List<Answer> answers) {
    return IntStream.range(0, answers.size())
        .filter(round -> answers.get(round).fault() != null)
        .mapToObj(round -> "Round " + (round + 1) + ": " + answers.get(round).why())
        .findFirst()
        .orElse("");
  }
}
