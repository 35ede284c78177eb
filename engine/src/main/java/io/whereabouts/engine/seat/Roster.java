package io.whereabouts.engine.seat;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.Identity;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.RoundClosed;
import io.whereabouts.proto.log.v1.ScoredGroup;
import io.whereabouts.proto.log.v1.ScoredMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The seats of a session. Call its changing methods only to apply an event. */
public final class Roster {
  private final List<Seat> seats = new ArrayList<>();
  private final Map<ByteString, Seat> byToken = new HashMap<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Map<String, Seat> byOutsideId = new HashMap<>();
  private int players;

  public Seat add(Joined joined, @Nullable Identity identity, int cohort) {
    if (joined.getSeat() != seats.size() + 1) {
      throw new IllegalStateException("Seat " + joined.getSeat() + " is out of order.");
    }
    Seat seat = new Seat(joined, identity, cohort);
    byOutsideId.put(seat.identity().outsideId().toLowerCase(Locale.ROOT), seat);
    seats.add(seat);
    takenNames.add(Names.likeness(seat.name()));
    players += seat.isPlayer() ? 1 : 0;
    if (!joined.getTokenHash().isEmpty()) {
      addToken(seat.number(), joined.getTokenHash());
    }
    return seat;
  }

  public void addToken(int seat, ByteString hash) {
    byToken.put(hash, get(seat));
    get(seat).tokens++;
  }

  public void move(int seat, int cohort) {
    get(seat).cohort = cohort;
  }

  public void remove(int number) {
    Seat seat = get(number);
    players -= seat.isPlayer() ? 1 : 0;
    seat.removed = true;
  }

  public void readmit(int number) {
    Seat seat = get(number);
    seat.removed = false;
    players += seat.isPlayer() ? 1 : 0;
  }

  public void rename(int number, Identity identity) {
    Seat seat = get(number);
    takenNames.remove(Names.likeness(seat.name()));
    seat.identity = identity;
    takenNames.add(Names.likeness(seat.name()));
  }

  public void erase(int number) {
    Seat seat = get(number);
    byOutsideId.remove(seat.identity().outsideId().toLowerCase(Locale.ROOT));
    takenNames.remove(Names.likeness(seat.name()));
    seat.erase();
    takenNames.add(Names.likeness(seat.name()));
  }

  /** Adds a scored round to its players' totals. */
  public void credit(RoundClosed round, Block block) {
    for (ScoredGroup group : round.getGroupsList()) {
      for (ScoredMember member : group.getMembersList()) {
        get(member.getHand().getSeat()).credit(round, member, block);
      }
    }
  }

  public Seat get(int number) {
    return seats.get(number - 1);
  }

  public Optional<Seat> withToken(String token) {
    return Optional.ofNullable(byToken.get(Tokens.hash(token)));
  }

  /** The seat of a participant or student ID, whatever its case. */
  public Optional<Seat> withOutsideId(String id) {
    return Optional.ofNullable(id.isEmpty() ? null : byOutsideId.get(id.toLowerCase(Locale.ROOT)));
  }

  public List<Seat> all() {
    return Collections.unmodifiableList(seats);
  }

  /** How many seats are {@link Seat#isPlayer players}. */
  public int players() {
    return players;
  }

  boolean hasName(String name) {
    return takenNames.contains(Names.likeness(name));
  }
}
