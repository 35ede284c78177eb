package io.whereabouts.server.transport;

import com.google.common.primitives.Bytes;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decodes RSA and EC private keys from DER: PKCS#8, PKCS#1 and SEC 1. */
final class PrivateKeys {
  static final byte SEQUENCE = 0x30;
  private static final byte OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 1, 0};

  private PrivateKeys() {}

  /** Whether the TLS library can serve with this kind of key. */
  static boolean isUsable(PublicKey key) {
    return key instanceof ECPublicKey curve
        ? List.of(256, 384).contains(curve.getParams().getOrder().bitLength())
        : key.getAlgorithm().equals("RSA");
  }

  /** The key, if it signs for this public key. */
  static Optional<PrivateKey> paired(byte[] der, PublicKey known) {
    String kind = known.getAlgorithm();
    for (byte[] encoding : List.of(der, asPkcs8(der, known))) {
      try {
        PrivateKey key =
            KeyFactory.getInstance(kind).generatePrivate(new PKCS8EncodedKeySpec(encoding));
        Signature signature =
            Signature.getInstance(kind.equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(known);
        if (signature.verify(signed)) {
          return Optional.of(key);
        }
      } catch (GeneralSecurityException e) {
        // It may be in the other encoding, or belong to another certificate.
      }
    }
    return Optional.empty();
  }

  /**
   * Java reads only PKCS#8 (RFC 5208), which is a bare RSA or EC key behind the same algorithm
   * identifier that its public key begins with.
   */
  private static byte[] asPkcs8(byte[] bare, PublicKey known) {
    byte[] info = known.getEncoded();
    int start = contentStart(info);
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0xFF));
    return der(SEQUENCE, Bytes.concat(VERSION_0, algorithm, der(OCTET_STRING, bare)));
  }

  private static byte[] der(byte tag, byte[] content) {
    int size = content.length;
    return Bytes.concat(
        size < 0x80
            ? new byte[] {tag, (byte) size}
            : size < 0x100
                ? new byte[] {tag, (byte) 0x81, (byte) size}
                : new byte[] {tag, (byte) 0x82, (byte) (size >> 8), (byte) size},
        content);
  }

  private static int contentStart(byte[] der) {
    return der[1] < 0 ? 2 + (der[1] & 0x7F) : 2;
  }

  /**
   * The small number that a key (0 or 1) or a PKCS#12 bundle (3) begins with, or else a large one.
   */
  static int version(byte[] der) {
    int start = contentStart(der);
    return start + 2 < der.length && der[start] == 0x02 && der[start + 1] == 1
        ? der[start + 2]
        : Integer.MAX_VALUE;
  }
}
