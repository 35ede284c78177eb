package io.whereabouts.server.faults;

import com.google.protobuf.Message;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.session.Session;
import io.whereabouts.engine.view.Views;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A draw is too small a number to look for in what was sent. So each round of a lottery is replayed
 * with other draws, and every view from its deal to its close must be the same to the byte.
 */
final class DrawAudit {
  private DrawAudit() {}

  /** Returns how many rounds had draws. */
  static int check(List<Entry> log) {
    int rounds = 0;
    Map<Integer, Integer> dealtAt = new HashMap<>();
    for (int at = 0; at < log.size(); at++) {
      Event event = log.get(at).event();
      if (event.hasRoundOpened()) {
        dealtAt.put(event.getMatchingGroup(), at);
      }
      if (event.getRoundClosed().getGroupsList().stream().anyMatch(group -> group.getDraw() > 0)) {
        int dealt = dealtAt.get(event.getMatchingGroup());
        List<Entry> other = new ArrayList<>(log);
        other.set(dealt, withOtherDraws(log.get(dealt)));
        for (int end : List.of(dealt + 1, (dealt + 1 + at) / 2, at)) {
          Auditor.require(
              views(log.subList(0, end), event).equals(views(other.subList(0, end), event)),
              "a view depends on the draw of round %d before its reveal",
              event.getRoundClosed().getRound());
        }
        rounds++;
      }
    }
    return rounds;
  }

  private static Entry withOtherDraws(Entry entry) {
    Event.Builder event = entry.event().toBuilder();
    event
        .getRoundOpenedBuilder()
        .getGroupsBuilderList()
        .forEach(group -> group.setDraw(group.getDraw() == 1 ? 2 : 1));
    return new Entry(event.build(), entry.identity());
  }

  private static List<Message> views(List<Entry> log, Event closing) {
    Views views = Session.replay(log.iterator(), Mechanisms.builtIn()).views(closing.getAtMillis());
    List<Message> all = new ArrayList<>(List.of(views.spectator(), views.host(seat -> true, "")));
    closing
        .getRoundClosed()
        .getGroupsList()
        .forEach(
            group ->
                group
                    .getMembersList()
                    .forEach(member -> all.add(views.player(member.getHand().getSeat()))));
    return all;
  }
}
