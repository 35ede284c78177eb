package io.whereabouts.rules.deal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * HMAC-SHA256 under one key (RFC 2104). {@link javax.crypto.Mac} hashes the key twice for every
 * message, which for messages as short as a draw's doubles the work.
 */
final class KeyedHash {
  private static final int BLOCK_BYTES = 64;

  private final MessageDigest inner;
  private final MessageDigest outer;

  KeyedHash(byte[] key) {
    byte[] block =
        Arrays.copyOf(key.length > BLOCK_BYTES ? sha256().digest(key) : key, BLOCK_BYTES);
    inner = primed(block, 0x36);
    outer = primed(block, 0x5c);
  }

  byte[] of(byte[] message) {
    try {
      return ((MessageDigest) outer.clone())
          .digest(((MessageDigest) inner.clone()).digest(message));
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("This Java's SHA-256 cannot be copied.", e);
    }
  }

  private static MessageDigest primed(byte[] block, int pad) {
    MessageDigest digest = sha256();
    for (byte one : block) {
      digest.update((byte) (one ^ pad));
    }
    return digest;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
