package io.whereabouts.server.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import java.security.SecureRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;

/** Counts each caller's calls, and refuses those over a limit. Any thread may use it. */
public final class RateLimits {
  private final HashFunction hash =
      Hashing.sipHash24(new SecureRandom().nextLong(), new SecureRandom().nextLong());
  private final KeyedRateLimiter bySecret = new KeyedRateLimiter(2_000, 4_000);
  private final KeyedRateLimiter byAddress = new KeyedRateLimiter(2_000, 20_000);
  private final KeyedRateLimiter hostCalls = new KeyedRateLimiter(50, 500);
  private final KeyedRateLimiter whatIfs = new KeyedRateLimiter(50, 100);
  private final KeyedRateLimiter playground = new KeyedRateLimiter(500, 1_000);
  private final KeyedRateLimiter training = new KeyedRateLimiter(2_000, 4_000);
  private final KeyedRateLimiter guesses = new KeyedRateLimiter(5, 100);
  private final LongAdder throttled = new LongAdder();
  private final LongSupplier clock;

  /** With all allowances full. */
  public RateLimits(LongSupplier clock) {
    this.clock = clock;
  }

  /** How many calls a limit has refused. */
  public long throttled() {
    return throttled.sum();
  }

  /** Counts an ordinary call against its token, or against its address if it has none. */
  public void countCall(Caller caller) {
    spend(
        caller.secret().isEmpty() ? byAddress : bySecret,
        caller.secret().isEmpty() ? caller.address() : caller.secret(),
        "Too many calls are coming from you.");
  }

  /** Counts a call that needs no token and takes some computing. */
  public void countPlayground(Caller caller) {
    spend(playground, caller.address(), "The playground is very busy at your address.");
  }

  /** Each call of a host other than the administrator costs some reads of the store. */
  void countHostCall(Caller caller) {
    spend(hostCalls, caller.secret(), "That is more than 50 calls a second with your key.");
  }

  /** Apart from other calls, so that a learner cannot use up a class's allowance for joining. */
  void countTraining(Caller caller) {
    spend(training, caller.address(), "Too many training calls are coming from your address.");
  }

  void countWhatIf(Caller caller) {
    spend(whatIfs, caller.secret(), "That is more than 50 what-ifs a second.");
  }

  void countGuess(Caller caller) {
    spend(
        guesses,
        caller.address(),
        "Many wrong codes or keys have come from your network. Check yours.");
  }

  void refundGuess(Caller caller) {
    guesses.giveBack(hashOf(caller.address()));
  }

  /** A keyed hash, so that callers cannot choose keys that collide. */
  long hashOf(String key) {
    return hash.hashString(key, UTF_8).asLong();
  }

  private void spend(KeyedRateLimiter throttle, String key, String why) {
    if (!throttle.take(hashOf(key), clock.getAsLong())) {
      throttled.increment();
      throw new Refusal(Reason.TRY_AGAIN, why + " Try again in a moment.");
    }
  }
}
