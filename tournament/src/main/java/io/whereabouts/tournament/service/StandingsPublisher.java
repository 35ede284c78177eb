package io.whereabouts.tournament.service;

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
import io.whereabouts.tournament.practice.Practice;
import io.whereabouts.tournament.standings.Standings;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the standings and replays that spectators see. Only one thread at a time may call it. */
public final class StandingsPublisher {
  private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Null unless the tournament is open for practice. */
  final @Nullable Practice practice;

  private final Tournament tournament;
  private @Nullable MechanismStandings overall;
  private List<MechanismStandings> standings = List.of();
  private int countedAt = -1;
  private long staleAt = System.nanoTime();
  private GetMatchRequest replayed = GetMatchRequest.getDefaultInstance();
  private @Nullable MatchReplay replay;

  /** Of this tournament, as it goes on. */
  public StandingsPublisher(Tournament tournament) {
    this(tournament, null);
  }

  /** Of a tournament that may be open for practice. */
  public StandingsPublisher(Tournament tournament, @Nullable Practice practice) {
    this.tournament = tournament;
    this.practice = practice;
  }

  /** The standings so far. However many ask, resampling takes no more than a tenth of the time. */
  public GetStandingsResponse standings() {
    MatchSchedule fixtures = tournament.fixtures;
    boolean over = tournament.isOver();
    int played = Math.min(tournament.matchLog.size(), fixtures.count());
    long start = System.nanoTime();
    if (countedAt != played && (over || start - staleAt >= 0)) {
      countedAt = played;
      standings =
          IntStream.range(0, fixtures.file.games().size())
              .mapToObj(
                  game ->
                      shown(Standings.under(fixtures, tournament.matchLog, game))
                          .setRules(fixtures.file.games().get(game).rules())
                          .build())
              .toList();
      overall =
          Standings.overall(fixtures, tournament.matchLog)
              .map(table -> shown(table).build())
              .orElse(null);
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
            .setField(
                practice == null ? fixtures.describeField() : fixtures.describeBuiltInOpponents())
            .setAmongEntrants(fixtures.file.field().isEntrants())
            .setPractice(practice != null)
            .addAllMechanisms(standings);
    if (overall != null) {
      shown.setOverall(overall);
    }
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
    return replay.shown(request.getRound(), request.getWithCsv());
  }

  private static MechanismStandings.Builder shown(Standings game) {
    MechanismStandings.Builder shown = MechanismStandings.newBuilder().setMatches(game.matches);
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
    return shown;
  }
}
