package io.whereabouts.server.service;

import com.google.common.net.InetAddresses;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.server.hosts.HostDirectory;
import io.whereabouts.server.live.SessionCodes;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Identifies callers, checks the administrator's key, and slows down guessing. Any thread may use
 * it.
 */
public final class AccessControl {
  private static final String SCHEME = "Bearer ";

  /** Hashes of an address with a code or key that it has got right. */
  private final AtomicLongArray proven = new AtomicLongArray(KeyedRateLimiter.SLOTS);

  private final String hostKey;
  private final Set<InetAddress> proxies;
  private final RateLimits limits;

  /**
   * With no code or key proven yet.
   *
   * @param hostKey empty if nobody is the host
   */
  public AccessControl(String hostKey, Set<InetAddress> proxies, RateLimits limits) {
    this.hostKey = hostKey;
    this.proxies = proxies;
    this.limits = limits;
  }

  /** The limits that callers are held to. */
  public RateLimits limits() {
    return limits;
  }

  /** The caller behind a connection and its headers. One IPv6 network counts as one address. */
  public Caller caller(
      @Nullable SocketAddress peer, List<String> forwardedFor, @Nullable String authorization) {
    InetAddress address = peer instanceof InetSocketAddress socket ? socket.getAddress() : null;
    if (address != null && proxies.contains(address) && !forwardedFor.isEmpty()) {
      // Only the last entry is the proxy's own word.
      String all = forwardedFor.get(forwardedFor.size() - 1);
      // Some proxies add the caller's port.
      String last =
          all.substring(all.lastIndexOf(',') + 1)
              .strip()
              .replaceFirst("^(?:\\[(.*)]|([\\d.]+))(?::\\d+)?$", "$1$2");
      address = InetAddresses.isInetAddress(last) ? InetAddresses.forString(last) : address;
    }
    byte[] bytes = address == null ? new byte[0] : address.getAddress();
    return new Caller(
        HexFormat.of().formatHex(bytes, 0, Math.min(8, bytes.length)),
        authorization != null && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
            ? authorization.substring(SCHEME.length()).strip()
            : "");
  }

  /** Refuses all but the administrator. */
  public void checkHostKey(Caller caller) {
    Runnable right = guessKey(caller);
    if (hostKey.isEmpty() || !Tokens.same(caller.secret(), hostKey)) {
      throw new Refusal(
          Reason.BAD_SECRET,
          HostDirectory.looksLikeKey(caller.secret())
              ? "This needs the administrator's key, and no other host's will do."
              : "That is not this server's host key. Use the WHEREABOUTS_HOST_KEY that the server"
                  + " was started with, or else host.key in its data folder. If the administrator"
                  + " gave you a key, copy it again.");
    }
    right.run();
  }

  /** Whether only the store can say if the caller's secret is a host's key. */
  boolean mayBeOtherHost(Caller caller) {
    return HostDirectory.looksLikeKey(caller.secret()) && !Tokens.same(caller.secret(), hostKey);
  }

  /** Lets the caller try their secret as a host's key, on the terms of {@link #guessCode}. */
  Runnable guessKey(Caller caller) {
    return guess(caller, pairOf(caller, "key " + caller.secret()));
  }

  /** The same for the host that a room's link names. */
  Runnable guessRoomHost(Caller caller, String hostId) {
    return guess(caller, pairOf(caller, "room " + hostId));
  }

  /**
   * Lets the caller try a code, and returns what to run if it is right. A right one costs nothing,
   * and from then on passes even while its address is slowed. So a class gets in while somebody
   * beside it guesses, and the guesser learns of no other code by its passing.
   */
  public Runnable guessCode(Caller caller, String code) {
    return guess(caller, pairOf(caller, SessionCodes.normal(code)));
  }

  /**
   * A class is often behind its teacher's address, where nobody then has to be the first to get the
   * code right.
   */
  void vouchFor(Caller host, String code) {
    prove(pairOf(host, SessionCodes.normal(code)));
  }

  private void prove(long pair) {
    proven.set(KeyedRateLimiter.slot(pair), pair);
  }

  private long pairOf(Caller caller, String guess) {
    return limits.hashOf(caller.address() + " " + guess);
  }

  private Runnable guess(Caller caller, long pair) {
    if (proven.get(KeyedRateLimiter.slot(pair)) == pair) {
      return () -> {};
    }
    limits.countGuess(caller);
    return () -> {
      prove(pair);
      limits.refundGuess(caller);
    };
  }
}
