package io.whereabouts.analysis.pool;

import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.tables.Spelling;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds a session's rounds.csv to its matching groups. A group's round is held only until its last
 * row has come, and the rows may come in any order.
 */
final class RoundsReader {
  private static final List<String> SOURCES = List.of("human", "bot", "timeout");
  private static final List<String> PAYOFFS =
      Stream.of(Payoff.values()).map(payoff -> payoff.name().toLowerCase(Locale.ROOT)).toList();

  private record Key(MatchingGroup group, int round) {}

  private static final class OpenRound {
    final Totals totals = new Totals();
    final Set<String> games = new HashSet<>();
    int rows;
  }

  private final SessionGroups session;
  private final RoundCurves all;
  private final RoundCurves withoutStandIns;
  private final Map<Key, OpenRound> open = new LinkedHashMap<>();
  private final Map<String, BitSet> roundsBySeat = new HashMap<>();
  private long rows;

  RoundsReader(SessionGroups session, RoundCurves all, RoundCurves withoutStandIns) {
    this.session = session;
    this.all = all;
    this.withoutStandIns = withoutStandIns;
  }

  /** Reads the table, and returns how many rows it had. */
  long read() {
    session.tables().forEach("rounds", this::add);
    open.forEach(this::close);
    return rows;
  }

  private void add(Cells row) {
    rows++;
    Key key = checked(row);
    key.group.roundsPlayed = Math.max(key.group.roundsPlayed, key.round);
    if (key.group.order().mechanismOf(key.round).isEmpty()) {
      return;
    }
    OpenRound round = open.computeIfAbsent(key, unused -> new OpenRound());
    if (session.isCounted(row)) {
      round.totals.add(Measure.Unit.TURN, row);
    }
    if (session.isAnalysed(row)) {
      round.totals.add(Measure.Unit.REPORT, row);
      if (round.games.add(row.text("group"))) {
        round.totals.add(Measure.Unit.GAME, row);
      }
    }
    if (++round.rows == key.group.order().rowsIn(key.round)) {
      open.remove(key);
      close(key, round);
    }
  }

  private Key checked(Cells row) {
    if (!row.text("session").equals(session.tables().code())) {
      throw row.fault(
          "session",
          "it has %s, but this is the export of %s. Give each session its own folder."
              .formatted(Spelling.quote(row.text("session")), session.tables().code()));
    }
    if (!SOURCES.contains(row.text("source"))) {
      throw row.fault("source", "it must be human, bot or timeout.");
    }
    if (!PAYOFFS.contains(row.text("payoff"))) {
      throw row.fault("payoff", "it must be one of " + String.join(", ", PAYOFFS) + ".");
    }
    MatchingGroup group =
        session
            .find(session.seatOf(row).group())
            .filter(found -> found.number() == row.number("matching_group"))
            .orElseThrow(
                () -> row.fault("matching_group", "participants.csv has this seat in another."));
    int round = row.ordinal("round", group.order().rounds());
    if (row.number("block") != group.order().blockOf(round)) {
      throw row.fault("block", "plan.json has this round in another block.");
    }
    BitSet seen = roundsBySeat.computeIfAbsent(row.text("player"), unused -> new BitSet());
    if (seen.get(round)) {
      throw row.fault("player", "this seat has two rows in one round. Export the session again.");
    }
    seen.set(round);
    return new Key(group, round);
  }

  private void close(Key key, OpenRound round) {
    key.group.add(key.round, round.totals);
    all.add(key.group, key.round, round.totals);
    if (!key.group.hadStandIn()) {
      withoutStandIns.add(key.group, key.round, round.totals);
    }
  }
}
