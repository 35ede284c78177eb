package io.whereabouts.tournament.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.proto.v1.EntrantStatus;
import io.whereabouts.proto.v1.GetMatchRequest;
import io.whereabouts.proto.v1.GetMatchResponse;
import io.whereabouts.proto.v1.GetStandingsResponse;
import io.whereabouts.proto.v1.MechanismStandings;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.tournament.Tournament;
import io.whereabouts.tournament.entrant.Entrant;
import io.whereabouts.tournament.match.MatchReplay;
import io.whereabouts.tournament.match.MatchSchedule;
import io.whereabouts.tournament.standings.Standings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the standings and replays that spectators see. Only one thread at a time may call it. */
public final class StandingsPublisher {
  private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Tournament tournament;
  private List<MechanismStandings> standings = List.of();
  private int countedAt = -1;
  private long staleAt = System.nanoTime();
  private GetMatchRequest replayed = GetMatchRequest.getDefaultInstance();
  private @Nullable MatchReplay replay;

  /** Of this tournament, as it goes on. */
  public StandingsPublisher(Tournament tournament) {
    this.tournament = tournament;
  }

  /** The standings so far. However many ask, resampling takes no more than a tenth of the time. */
  public GetStandingsResponse standings() {
    MatchSchedule fixtures = tournament.fixtures;
    int played = tournament.matchLog.size();
    boolean over = played == fixtures.count();
    long start = System.nanoTime();
    if (countedAt != played && (over || start - staleAt >= 0)) {
      countedAt = played;
      standings =
          IntStream.range(0, fixtures.file.games().size())
              .mapToObj(game -> shown(new Standings(fixtures, tournament.matchLog, game)))
              .toList();
      staleAt = start + Math.max(FRESH_NANOS, 10 * (System.nanoTime() - start));
    }
    GetStandingsResponse.Builder shown =
        GetStandingsResponse.newBuilder()
            .setTitle(fixtures.file.title())
            .setPhase(
                over
                    ? Phase.PHASE_FINISHED
                    : tournament.isUnderWay() ? Phase.PHASE_REPORT : Phase.PHASE_LOBBY)
            .setSharePlayed((double) played / fixtures.count())
            .setSeedHash(tournament.seedHash())
            .setSeed(over ? tournament.matchLog.header.getSeed() : "")
            .setMatches(fixtures.file.matches())
            .setDuels(fixtures.duels)
            .addAllMechanisms(standings);
    for (Entrant entrant : fixtures.sides.subList(0, fixtures.entrants)) {
      EntrantStatus.Builder status = shown.addEntrantsBuilder().setName(entrant.name());
      if (entrant instanceof Entrant.Program program) {
        status.setConnected(tournament.registry().of(program).remoteSeat.isConnected());
      }
    }
    return shown.build();
  }

  /** A round of a match. The match is kept, since its other rounds will be asked for next. */
  public GetMatchResponse match(GetMatchRequest request) throws IOException, InterruptedException {
    GetMatchRequest match = request.toBuilder().clearRound().clearWithCsv().build();
    if (replay == null || !match.equals(replayed)) {
      replay = tournament.replay(match);
      replayed = match;
    }
    GetMatchResponse.Builder round = replay.round(request.getRound());
    if (request.getWithCsv()) {
      ByteArrayOutputStream table = new ByteArrayOutputStream();
      replay.write(table);
      round.setCsv(table.toString(UTF_8));
    }
    return round.build();
  }

  private static MechanismStandings shown(Standings game) {
    MechanismStandings.Builder shown =
        MechanismStandings.newBuilder().setRules(game.book.rules()).setMatches(game.matches);
    game.rows.forEach(
        row ->
            shown
                .addRowsBuilder()
                .setEntrant(row.entrant())
                .setRank(row.rank())
                .setRankBest(row.best())
                .setRankWorst(row.worst())
                .setMeanLoss(row.loss().value())
                .setCiLow(row.loss().low())
                .setCiHigh(row.loss().high())
                .setTimeouts((int) row.timeouts())
                .setCrashes((int) row.crashes())
                .setInvalidReports((int) row.invalid()));
    return shown.build();
  }
}
