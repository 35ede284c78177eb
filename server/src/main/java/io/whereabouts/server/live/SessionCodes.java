package io.whereabouts.server.live;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.tables.Spelling;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Session codes, and the other secrets that a new session needs. */
public final class SessionCodes {
  /** No vowels, so that a code spells nothing, and no digits, so that it needs one keyboard. */
  private static final String LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

  private static final int LENGTH = 6;
  private static final SecureRandom RANDOM = new SecureRandom();

  private SessionCodes() {}

  /** A code as it is stored, however it was typed. */
  public static String normal(String typed) {
    return Spelling.fold(typed).toUpperCase(Locale.ROOT);
  }

  /** The refusal of a code that no session has. */
  public static Refusal unknown(String typed) {
    return new Refusal(
        Refusal.Reason.NOT_FOUND,
        "No session has the code "
            + Spelling.quote(typed)
            + ". A code is six letters; check it with the host.");
  }

  /** The first event of a session from a file that has no problems, under a code that is free. */
  public static Created newSession(SessionFile file, Predicate<String> isTaken) {
    String code =
        Stream.generate(SessionCodes::draw).filter(isTaken.negate()).findFirst().orElseThrow();
    Plan plan =
        file.plan().getSeed().isEmpty()
            ? file.plan().toBuilder().setSeed(secret()).build()
            : file.plan();
    return Created.newBuilder()
        .setCode(code)
        .setSalt(secret())
        .setRulesVersion(Scoring.RULES_VERSION)
        .setPlan(plan)
        .setFile(file.text())
        .setRelease(
            Objects.requireNonNullElse(
                SessionCodes.class.getPackage().getImplementationVersion(), ""))
        .addAllWarnings(file.warnings().stream().map(Problem::getMessage).distinct().toList())
        .build();
  }

  private static String draw() {
    return RANDOM
        .ints(LENGTH, 0, LETTERS.length())
        .mapToObj(index -> LETTERS.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  /** 128 random bits, in hexadecimal. */
  public static String secret() {
    return HexFormat.of().toHexDigits(RANDOM.nextLong())
        + HexFormat.of().toHexDigits(RANDOM.nextLong());
  }
}
