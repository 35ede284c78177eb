package io.whereabouts.server.cluster;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.hash.Hashing;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.live.Ownership;
import io.whereabouts.server.store.Lease;
import io.whereabouts.server.store.Peer;
import io.whereabouts.server.store.Placement;
import io.whereabouts.server.store.SessionOwners;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/**
 * Ownership in a cluster: a session goes to the first server that asks the database for it. What is
 * remembered of the others' sessions only saves asking again, since an owner checks for itself.
 */
final class Claims implements Ownership {
  private static final int MOST_REMEMBERED = 100_000;

  private final Lease lease;
  private final SessionOwners owners;
  private final Cache<String, OwnedElsewhere> elsewhere =
      CacheBuilder.newBuilder()
          .maximumSize(MOST_REMEMBERED)
          .expireAfterWrite(1, TimeUnit.MINUTES)
          .build();
  private volatile boolean stopped;

  Claims(Lease lease, SessionOwners owners) {
    this.lease = lease;
    this.owners = owners;
  }

  /** Claims nothing from now on. */
  void stop() {
    stopped = true;
  }

  /** Drops what led a call to a server that does not have its session. */
  void forget(OwnedElsewhere mistaken) {
    elsewhere.asMap().values().remove(mistaken);
  }

  @Override
  public boolean isShared() {
    return true;
  }

  @Override
  public boolean isHeld() {
    return lease.isHeld();
  }

  @Override
  public Optional<OwnedElsewhere> knownOwner(String code) {
    return Optional.ofNullable(elsewhere.getIfPresent(code))
        .filter(known -> lease.peers().contains(known.owner()));
  }

  /** The highest hash wins, so that a change of servers moves as few keys as it can. */
  @Override
  public Optional<OwnedElsewhere> keeperOf(String key) {
    return lease.peers().stream()
        .max(
            Comparator.comparingInt(
                peer -> Hashing.murmur3_32_fixed().hashUnencodedChars(peer.id() + key).asInt()))
        .filter(peer -> !peer.id().equals(lease.id()))
        .map(OwnedElsewhere::new);
  }

  @Override
  public OptionalLong claim(String code) {
    // A whole class may have been waiting to ask.
    Optional<OwnedElsewhere> known = knownOwner(code);
    if (known.isPresent()) {
      throw known.get();
    }
    Optional<OwnedElsewhere> other = otherOwner(owners.unitOf(code));
    if (other.isPresent()) {
      elsewhere.put(code, other.get());
      throw other.get();
    }
    elsewhere.invalidate(code);
    return owners.lostSince(code);
  }

  @Override
  public boolean claimNew(Created created, String requestId) {
    Placement placement = Placement.of(created, requestId);
    Optional<OwnedElsewhere> other = otherOwner(placement.unit());
    if (other.isPresent()) {
      throw other.get();
    }
    return owners.enter(placement);
  }

  @Override
  public Optional<String> inRoom(String room) {
    return owners.inRoom(room);
  }

  @Override
  public Map<String, String> faults() {
    return owners.faults();
  }

  /** Nothing if the unit is now this server's. */
  private Optional<OwnedElsewhere> otherOwner(String unit) {
    Optional<Peer> owner = stopped || !lease.isHeld() ? Optional.empty() : owners.claim(unit);
    return Optional.of(
            owner.orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Reason.TRY_AGAIN,
                        "The session is moving to another server. Try again.")))
        .filter(peer -> !peer.id().equals(lease.id()))
        .map(OwnedElsewhere::new);
  }
}
