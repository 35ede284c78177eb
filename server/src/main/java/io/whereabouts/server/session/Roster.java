package io.whereabouts.server.session;

import com.google.protobuf.ByteString;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.log.v1.Unpaid;
import io.whereabouts.proto.v1.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The seats of a session, and their ranking. */
final class Roster {
  private static final int STANDINGS_SHOWN = 10;

  private final List<Seat> seats = new ArrayList<>();
  private final Map<ByteString, Seat> byToken = new HashMap<>();
  private final Set<String> takenNames = new HashSet<>();
  private List<Standing> standings = List.of();
  private final Set<String> outsideIds = new HashSet<>();
  private final boolean ranking;
  private int players;
  private int ranked;

  /** An experiment ranks nobody, since a rank would tell a subject about the others. */
  Roster(boolean ranking) {
    this.ranking = ranking;
  }

  Seat add(Joined joined, @Nullable Identity identity, Cohort cohort) {
    if (joined.getSeat() != seats.size() + 1) {
      throw new IllegalStateException("Seat " + joined.getSeat() + " is out of order.");
    }
    Seat seat = new Seat(joined, identity, cohort);
    outsideIds.add(seat.identity.outsideId().toLowerCase(Locale.ROOT));
    seats.add(seat);
    takenNames.add(Names.likeness(seat.name()));
    players += seat.isPlayer() ? 1 : 0;
    if (!joined.getTokenHash().isEmpty()) {
      addToken(seat.number, joined.getTokenHash());
    }
    return seat;
  }

  boolean hasOutsideId(String id) {
    return outsideIds.contains(id.toLowerCase(Locale.ROOT));
  }

  void addToken(int seat, ByteString hash) {
    byToken.put(hash, get(seat));
  }

  void remove(int number) {
    Seat seat = get(number);
    players -= seat.isPlayer() ? 1 : 0;
    seat.removed = true;
    rank();
  }

  void erase(int number) {
    Seat seat = get(number);
    outsideIds.remove(seat.identity.outsideId().toLowerCase(Locale.ROOT));
    takenNames.remove(Names.likeness(seat.name()));
    seat.erase();
    takenNames.add(Names.likeness(seat.name()));
    rank();
  }

  void credit(RoundClosed round, boolean practice) {
    for (ScoredGroup group : round.getGroupsList()) {
      for (ScoredMember member : group.getMembersList()) {
        Seat seat = get(member.getHand().getSeat());
        seat.rounds.add(round.getRound());
        seat.points += practice ? 0 : member.getPoints();
        if (member.hasReport()) {
          seat.missedInARow = 0;
        } else if (round.getUnpaid() != Unpaid.UNPAID_EVERYBODY) {
          seat.missedInARow++;
        }
        seat.timeouts += member.hasReport() ? 0 : 1;
      }
    }
    rank();
  }

  private void rank() {
    if (!ranking) {
      return;
    }
    seats.forEach(seat -> seat.rank = 0);
    List<Seat> order =
        seats.stream()
            .filter(seat -> seat.isPlayer() && !seat.rounds.isEmpty())
            .sorted(Comparator.comparingLong(seat -> -seat.points))
            .toList();
    for (int i = 0; i < order.size(); i++) {
      boolean tied = i > 0 && order.get(i - 1).points == order.get(i).points;
      order.get(i).rank = tied ? order.get(i - 1).rank : i + 1;
    }
    ranked = order.size();
    standings =
        order.stream()
            .limit(STANDINGS_SHOWN)
            .map(
                seat ->
                    Standing.newBuilder()
                        .setRank(seat.rank)
                        .setName(seat.name())
                        .setBot(seat.isBot())
                        .setPoints(Units.result(seat.points))
                        .build())
            .toList();
  }

  Seat get(int number) {
    return seats.get(number - 1);
  }

  Optional<Seat> withToken(String token) {
    return Optional.ofNullable(byToken.get(Tokens.hash(token)));
  }

  boolean hasName(String name) {
    return takenNames.contains(Names.likeness(name));
  }

  List<Seat> all() {
    return Collections.unmodifiableList(seats);
  }

  int players() {
    return players;
  }

  int ranked() {
    return ranked;
  }

  List<Standing> standings() {
    return standings;
  }
}
