package io.whereabouts.server.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.linecorp.armeria.common.TlsKeyPair;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a certificate and its key as common tools write them, or says how to convert them. */
public final class TlsFiles {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
  private static final String KINDS =
      "The key must be RSA, or EC on the named curve P-256 or P-384, as from: openssl ecparam"
          + " -genkey -name prime256v1";
  private static final int MAX_BYTES = 1 << 20;

  // Kinds of alternative name, from RFC 5280.
  private static final int DNS_NAME = 2;
  private static final int IP_ADDRESS = 7;

  private TlsFiles() {}

  /** The key with its certificate first, wherever that is in the chain's file. */
  public static TlsKeyPair read(Endpoint.Tls files) {
    List<X509Certificate> chain = new ArrayList<>(certificates(files.certificate()));
    byte[] key = key(files.key());
    for (int index = 0; index < chain.size(); index++) {
      Optional<PrivateKey> paired = PrivateKeys.paired(key, chain.get(index).getPublicKey());
      if (paired.isPresent() && PrivateKeys.isUsable(chain.get(index).getPublicKey())) {
        chain.add(0, chain.remove(index));
        return TlsKeyPair.of(paired.get(), chain);
      }
    }
    if (!PrivateKeys.isUsable(chain.get(0).getPublicKey())) {
      throw new BadFileException(
          "%s: this kind of %s key cannot be used. %s"
              .formatted(files.certificate(), chain.get(0).getPublicKey().getAlgorithm(), KINDS));
    }
    throw new BadFileException(
        ("%s and %s must be a certificate and its own private key. They belong together if"
                + " \"openssl x509 -noout -pubkey -in %1$s\" and \"openssl pkey -pubout -in %2$s\""
                + " print the same. %3$s")
            .formatted(files.certificate(), files.key(), KINDS));
  }

  /**
   * The host names and IP addresses that a certificate is for. None, if its file has since gone.
   */
  static List<String> names(Path file) {
    List<String> names = new ArrayList<>();
    try {
      for (X509Certificate certificate : certificates(file)) {
        Collection<List<?>> all = certificate.getSubjectAlternativeNames();
        for (List<?> name : all == null ? List.<List<?>>of() : all) {
          if (name.get(0).equals(DNS_NAME) || name.get(0).equals(IP_ADDRESS)) {
            names.add(name.get(1).toString());
          }
        }
      }
    } catch (BadFileException | CertificateException e) {
      return List.of();
    }
    return names;
  }

  private static List<X509Certificate> certificates(Path file) {
    byte[] bytes = bytes(file);
    List<MatchResult> blocks = blocks(file, bytes);
    List<X509Certificate> chain = new ArrayList<>();
    try {
      for (MatchResult block : blocks) {
        if (block.group(1).matches("(X509 )?CERTIFICATE|PKCS7")) {
          chain.addAll(parsed(content(file, block)));
        }
      }
      if (isBinary(bytes)) {
        chain.addAll(parsed(bytes));
      }
    } catch (CertificateException e) {
      chain.clear();
    }
    if (chain.isEmpty()) {
      throw unfit(file, bytes, blocks, "certificate");
    }
    return chain;
  }

  private static List<X509Certificate> parsed(byte[] der) throws CertificateException {
    return CertificateFactory.getInstance("X.509")
        .generateCertificates(new ByteArrayInputStream(der))
        .stream()
        .map(X509Certificate.class::cast)
        .toList();
  }

  private static byte[] key(Path file) {
    byte[] bytes = bytes(file);
    if (isBinary(bytes) && PrivateKeys.version(bytes) <= 1) {
      return bytes;
    }
    List<MatchResult> blocks = blocks(file, bytes);
    for (MatchResult block : blocks) {
      if (block.group(1).equals("ENCRYPTED PRIVATE KEY") || block.group(2).contains("DEK-Info:")) {
        throw new BadFileException(
            ("%s: the key has a passphrase. Make a copy without one: openssl pkey -in %1$s -out"
                    + " plain.key")
                .formatted(file));
      }
      if (block.group(1).matches("(RSA |EC )?PRIVATE KEY")) {
        return content(file, block);
      }
    }
    throw unfit(file, bytes, blocks, "private key");
  }

  private static BadFileException unfit(
      Path file, byte[] bytes, List<MatchResult> blocks, String wanted) {
    String label = blocks.isEmpty() ? "" : blocks.get(0).group(1);
    String advice;
    if (isBinary(bytes) && PrivateKeys.version(bytes) == 3) {
      advice =
          "It is a PKCS#12 bundle. Convert it, and give the result as both files: openssl pkcs12"
              + " -in %1$s -nodes -out both.pem";
    } else if (label.startsWith("OPENSSH")) {
      advice = "It is in OpenSSH's form. Convert a copy: ssh-keygen -p -N \"\" -m PKCS8 -f COPY";
    } else if (label.endsWith("REQUEST")) {
      advice = "It is a request for a certificate. Use the one that the authority sent back.";
    } else if (label.equals("CERTIFICATE") && wanted.equals("certificate")) {
      advice = "It is damaged, or is for another kind of key. " + KINDS;
    } else if (!label.isEmpty()) {
      advice =
          "It begins with \"" + label + "\". Are --tls-cert and --tls-key the right way round?";
    } else {
      advice =
          "Give a whole PEM file, from its BEGIN line to its END line. For a key in DER with a"
              + " passphrase: openssl pkcs8 -inform DER -in KEY -out plain.key. For a Java key"
              + " store: keytool -importkeystore -srckeystore %1$s -destkeystore both.p12, and then"
              + " openssl pkcs12 -in both.p12 -nodes -out both.pem";
    }
    return new BadFileException(
        ("%1$s: no " + wanted + " can be read from it. " + advice).formatted(file));
  }

  private static boolean isBinary(byte[] bytes) {
    return bytes.length > 1
        && bytes[0] == PrivateKeys.SEQUENCE
        && !new String(bytes, ISO_8859_1).contains("-----BEGIN");
  }

  private static List<MatchResult> blocks(Path file, byte[] bytes) {
    try {
      return PEM.matcher(Text.decode(file.toString(), bytes)).results().toList();
    } catch (BadFileException notText) {
      return List.of();
    }
  }

  private static byte[] content(Path file, MatchResult block) {
    try {
      return Base64.getMimeDecoder().decode(block.group(2));
    } catch (IllegalArgumentException e) {
      throw new BadFileException(
          file + ": the lines of its " + block.group(1) + " are damaged. Copy the file again.");
    }
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
  }
}
