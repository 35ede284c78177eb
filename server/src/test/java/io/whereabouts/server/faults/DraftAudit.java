package io.whereabouts.server.faults;

import static io.whereabouts.server.faults.Auditor.require;

import io.whereabouts.proto.v1.SaveDraftRequest;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.server.faults.Auditor.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An acknowledged draft counts, unless a later draft or a sent report replaces it. */
final class DraftAudit {
  private final Map<Turn, List<SaveDraftRequest>> sent = new HashMap<>();
  private final Map<Turn, Long> acknowledged = new HashMap<>();
  private final Set<Integer> perhapsRemoved = new HashSet<>();

  void sent(int seat, SaveDraftRequest draft) {
    sent.computeIfAbsent(new Turn(seat, draft.getRound()), turn -> new ArrayList<>()).add(draft);
  }

  void acknowledged(int seat, SaveDraftRequest draft) {
    acknowledged.merge(new Turn(seat, draft.getRound()), draft.getSequence(), Math::max);
  }

  /** The draft of a removed player does not count. */
  void askedToRemove(int seat) {
    perhapsRemoved.add(seat);
  }

  void check(Turn turn, SeatResult own) {
    require(
        own.getMember().hasReport()
            || !acknowledged.containsKey(turn)
            || perhapsRemoved.contains(turn.seat()),
        "the acknowledged draft of %s was lost",
        turn);
    require(
        !own.getFromDraft()
            || sent.getOrDefault(turn, List.of()).stream()
                .anyMatch(
                    draft ->
                        draft.getReport().equals(own.getMember().getReport())
                            && draft.getSequence() >= acknowledged.getOrDefault(turn, 0L)),
        "%s was not scored on its latest acknowledged draft",
        turn);
  }
}
