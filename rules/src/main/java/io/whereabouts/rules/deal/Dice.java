package io.whereabouts.rules.deal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The draws for one purpose, round and seat: HMAC-SHA256 under the seed, in counter mode. No draw
 * tells anything about another without the seed, and the numbers are the same on every JVM. Not
 * safe for use by several threads.
 */
public final class Dice {

  private record Keyed(String seed, KeyedHash hash) {}

  /** Setting a key up costs more than a draw, and a thread seldom changes its seed. */
  private static final ThreadLocal<@Nullable Keyed> LAST_KEY = new ThreadLocal<>();

  private final String seed;
  private final String label;
  private final @Nullable RandomGenerator generator;
  private @Nullable ByteBuffer block;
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
    if (block == null || !block.hasRemaining()) {
      block = ByteBuffer.wrap(hash().of((label + blocks++).getBytes(UTF_8)));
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

  private KeyedHash hash() {
    Keyed last = LAST_KEY.get();
    if (last == null || !last.seed.equals(seed)) {
      last = new Keyed(seed, new KeyedHash(("whereabouts/" + seed).getBytes(UTF_8)));
      LAST_KEY.set(last);
    }
    return last.hash;
  }
}
