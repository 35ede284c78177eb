package io.whereabouts.server.export;

import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.plan.Schedule;
import io.whereabouts.server.session.Entry;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.CsvTable;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Writes a session's tables in one pass over its log, holding one round at a time. */
public final class Export {
  /** Where the files go. Each is written whole before the next is asked for. */
  public interface Destination {
    /** The stream for the file of this name. It stays the destination's to close. */
    OutputStream file(String name) throws IOException;
  }

  private final String code;
  private final Schedule schedule;
  private final List<Participant> participants = new ArrayList<>();

  private Export(Created created) {
    code = created.getCode();
    schedule = new Schedule(created.getPlan(), Mechanisms.builtIn());
  }

  /** Writes every file, covering the rounds that the log has scored. */
  public static void write(Iterator<Entry> log, Destination destination) throws IOException {
    Export export = new Export(log.next().event().getCreated());
    CsvTable<RoundRow> rounds =
        new CsvTable<>(RoundRow.columns(export.schedule), destination.file("rounds.csv"));
    log.forEachRemaining(entry -> export.take(entry, rounds));
    rounds.finish();
    CsvTable.write(Participant.COLUMNS, export.participants, destination.file("participants.csv"));
    CsvTable.write(
        Participant.IDENTITY_COLUMNS, export.participants, destination.file("identities.csv"));
  }

  /** Whether rounds.csv always has a column of this name. */
  public static boolean isColumn(String name) {
    return Spelling.match(name, RoundRow.COLUMNS.stream().map(Column::name).toList()).isPresent();
  }

  private void take(Entry entry, CsvTable<RoundRow> rounds) {
    Event event = entry.event();
    if (event.hasJoined()) {
      participants.add(
          new Participant(code, event.getJoined(), Objects.requireNonNullElse(entry.name(), "")));
    } else if (event.hasRemoved()) {
      participants.get(event.getRemoved().getSeat() - 1).removed = true;
    } else if (event.hasRoundClosed()) {
      RoundClosed round = event.getRoundClosed();
      for (int number = 1; number <= round.getGroupsCount(); number++) {
        ScoredGroup group = round.getGroups(number - 1);
        int reports = (int) group.getMembersList().stream().filter(ScoredMember::hasReport).count();
        for (ScoredMember member : group.getMembersList()) {
          Participant player = participants.get(member.getHand().getSeat() - 1);
          player.add(member);
          rounds.add(
              new RoundRow(
                  code,
                  schedule.of(round.getRound()),
                  round,
                  number,
                  group,
                  reports,
                  player.seat,
                  member));
        }
      }
    }
  }
}
