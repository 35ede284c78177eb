package io.whereabouts.rules.deal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The draws for one purpose, round and seat: HMAC-SHA256 under the seed, in counter mode. No draw
 * tells anything about another without the seed, and the numbers are the same on every JVM. Not
 * safe for use by several threads.
 */
public final class Dice {
  private static final String ALGORITHM = "HmacSHA256";

  private record Keyed(String seed, Mac mac) {}

  /** Setting a key up costs more than a draw, and a thread seldom changes its seed. */
  private static final ThreadLocal<@Nullable Keyed> LAST_KEY = new ThreadLocal<>();

  private final String seed;
  private final String label;
  private final @Nullable RandomGenerator generator;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private int blocks;

  /** Starts the draws. The purpose is a word that keeps different uses of one seed apart. */
  public Dice(String seed, String purpose, int round, int seat) {
    this.seed = seed;
    label = purpose + "/" + round + "/" + seat + "/";
    generator = null;
  }

  /**
   * Draws from a generator instead. That is many times faster, and only for games with no secret to
   * keep, since one draw may give away the next.
   */
  public Dice(RandomGenerator generator) {
    seed = "";
    label = "";
    this.generator = generator;
  }

  /** The next 64 bits. */
  public long next() {
    if (generator != null) {
      return generator.nextLong();
    }
    if (!block.hasRemaining()) {
      block = ByteBuffer.wrap(mac().doFinal((label + blocks++).getBytes(UTF_8)));
    }
    return block.getLong();
  }

  /** A whole number from 0 to {@code most}, each equally likely. */
  public long upTo(long most) {
    long count = most + 1;
    long fair = Long.MAX_VALUE - Long.MAX_VALUE % count;
    while (true) {
      long draw = next() >>> 1;
      if (draw < fair) {
        return draw % count;
      }
    }
  }

  /** The items in a random order. */
  public <T> List<T> shuffled(List<T> items) {
    List<T> order = new ArrayList<>(items);
    for (int i = order.size() - 1; i > 0; i--) {
      Collections.swap(order, i, (int) upTo(i));
    }
    return order;
  }

  private Mac mac() {
    Keyed last = LAST_KEY.get();
    if (last != null && last.seed.equals(seed)) {
      return last.mac;
    }
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(("whereabouts/" + seed).getBytes(UTF_8), ALGORITHM));
      LAST_KEY.set(new Keyed(seed, mac));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has " + ALGORITHM, e);
    }
  }
}
