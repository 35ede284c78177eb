package io.whereabouts.server.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.net.InetAddresses;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.engine.seat.Tokens;
import io.whereabouts.server.live.Codes;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Decides who may call, and how often. Any thread may use it. */
public final class Gate {
  /**
   * Who is calling.
   *
   * @param secret the bearer token or key, or empty
   */
  public record Caller(String address, String secret) {
    @Override
    public String toString() {
      return address;
    }
  }

  private static final String SCHEME = "Bearer ";

  private final HashFunction hash =
      Hashing.sipHash24(new SecureRandom().nextLong(), new SecureRandom().nextLong());
  private final Throttle bySecret = new Throttle(2_000, 4_000);
  private final Throttle byAddress = new Throttle(2_000, 20_000);
  private final Throttle whatIfs = new Throttle(50, 100);
  private final Throttle playground = new Throttle(500, 1_000);
  private final Throttle guesses = new Throttle(5, 100);

  /** Hashes of an address with a code or key that it has got right. */
  private final AtomicLongArray proven = new AtomicLongArray(Throttle.SLOTS);

  private final LongAdder throttled = new LongAdder();
  private final String hostKey;
  private final Set<InetAddress> proxies;
  private final LongSupplier clock;

  /**
   * With all allowances full.
   *
   * @param hostKey empty if nobody is the host
   */
  public Gate(String hostKey, Set<InetAddress> proxies, LongSupplier clock) {
    this.hostKey = hostKey;
    this.proxies = proxies;
    this.clock = clock;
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

  /** Refuses all but the host. */
  public void checkHostKey(Caller caller) {
    Runnable right = guess(caller, pairOf(caller, "key " + caller.secret));
    if (hostKey.isEmpty() || !Tokens.same(caller.secret, hostKey)) {
      throw new Refusal(
          Reason.BAD_SECRET,
          "That is not this server's host key. Use the WHEREABOUTS_HOST_KEY that the server was"
              + " started with, or else host.key in its data folder.");
    }
    right.run();
  }

  /** How many calls a limit has put off. */
  public long throttled() {
    return throttled.sum();
  }

  void countCall(Caller caller) {
    spend(
        caller.secret.isEmpty() ? byAddress : bySecret,
        caller.secret.isEmpty() ? caller.address : caller.secret,
        "Too many calls are coming from you.");
  }

  void countWhatIf(Caller caller) {
    spend(whatIfs, caller.secret, "That is more than 50 what-ifs a second.");
  }

  void countPlayground(Caller caller) {
    spend(playground, caller.address, "The playground is very busy at your address.");
  }

  /**
   * Lets the caller try a code, and returns what to run if it is right. A right one costs nothing,
   * and from then on passes even while its address is slowed. So a class gets in while somebody
   * beside it guesses, and the guesser learns of no other code by its passing.
   */
  Runnable guessCode(Caller caller, String code) {
    return guess(caller, pairOf(caller, Codes.normal(code)));
  }

  /**
   * A class is often behind its teacher's address, where nobody then has to be the first to get the
   * code right.
   */
  void vouchFor(Caller host, String code) {
    prove(pairOf(host, Codes.normal(code)));
  }

  private void prove(long pair) {
    proven.set(Throttle.slot(pair), pair);
  }

  private long pairOf(Caller caller, String guess) {
    return hashOf(caller.address + " " + guess);
  }

  private Runnable guess(Caller caller, long pair) {
    if (proven.get(Throttle.slot(pair)) == pair) {
      return () -> {};
    }
    spend(
        guesses,
        caller.address,
        "Many wrong codes or keys have come from your network. Check yours.");
    return () -> {
      prove(pair);
      guesses.giveBack(hashOf(caller.address));
    };
  }

  private void spend(Throttle throttle, String key, String why) {
    if (!throttle.take(hashOf(key), clock.getAsLong())) {
      throttled.increment();
      throw new Refusal(Reason.TRY_AGAIN, why + " Try again in a moment.");
    }
  }

  private long hashOf(String key) {
    return hash.hashString(key, UTF_8).asLong();
  }
}
