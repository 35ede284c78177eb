package io.whereabouts.engine.seat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.protobuf.ByteString;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.rules.deal.Dice;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Tokens are a session's code, a dot and 128 bits that depend on a secret. */
public final class Tokens {
  private Tokens() {}

  /** The code of the session that a token claims to be for. */
  public static String codeOf(String token) {
    return token.substring(0, Math.max(0, token.indexOf('.')));
  }

  /** Whether two secrets are the same, in a time that does not tell how nearly. */
  public static boolean same(String one, String other) {
    return MessageDigest.isEqual(hash(one).toByteArray(), hash(other).toByteArray());
  }

  /**
   * Derived and not drawn, so that a repeated call gets the same token without its being stored.
   */
  public static String derive(Created session, String secret, String purpose, int seat) {
    Dice dice = new Dice(secret, session.getSalt() + "/" + purpose, 0, seat);
    return session.getCode()
        + "."
        + HexFormat.of().toHexDigits(dice.next())
        + HexFormat.of().toHexDigits(dice.next());
  }

  public static ByteString hash(String token) {
    return ByteString.copyFrom(Hashing.sha256().hashString(token, UTF_8).asBytes());
  }
}
