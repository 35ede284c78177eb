package io.whereabouts.server.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostSummary;
import io.whereabouts.server.live.AlarmClock;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.HostTables;
import io.whereabouts.server.store.StoredHost;
import io.whereabouts.tables.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Adds hosts, finds them by key or name, and changes their keys and limits. It blocks on the store.
 */
public final class HostDirectory {
  private static final String KEY_PREFIX = "wh_";
  private static final Pattern KEY = Pattern.compile(KEY_PREFIX + "[0-9a-f]{64}");
  private static final int ID_DIGITS = 16;
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@+'’-]{0,63}");

  private final HostTables tables;
  private final AlarmClock time;
  private final String administratorKey;

  HostDirectory(HostTables tables, AlarmClock time, String administratorKey) {
    this.tables = tables;
    this.time = time;
    this.administratorKey = administratorKey;
  }

  /** Whether a secret has the form of a key that was made here, and so is worth looking up. */
  public static boolean looksLikeKey(String secret) {
    return KEY.matcher(secret).matches();
  }

  /** The host who has this key. */
  public Host withKey(String key) {
    return new Host(
        tables
            .withKey(hash(key))
            .orElseThrow(
                () ->
                    new Refusal(
                        Reason.BAD_SECRET,
                        "That host key is not known here. It may have been replaced or revoked."
                            + " Ask the server's administrator for a new one.")));
  }

  /** Adds a host, and returns their key. */
  public String add(String typed, String requestId) {
    String name = checkedName(typed);
    String id = SessionCodes.secret().substring(0, ID_DIGITS);
    long now = time.now();
    tables.add(
        new StoredHost(
            id,
            name,
            hash(keyFor(id, requestId)),
            SessionCodes.secret(),
            now,
            now,
            HostQuota.DEFAULTS));
    StoredHost host = named(name);
    String key = keyFor(host.id(), requestId);
    if (!host.keyHash().equals(hash(key))) {
      throw new Refusal(
          Reason.TAKEN,
          "There is already a host named "
              + Spelling.quote(host.name())
              + ". Choose another name, or give them a new key with \"host rotate\".");
    }
    return key;
  }

  /** Replaces a host's key, even a revoked one, and returns the new one. */
  public String rotate(String name, String requestId) {
    String id = named(name).id();
    String key = keyFor(id, "rotate/" + requestId);
    tables.setKey(id, hash(key), time.now());
    return key;
  }

  /** Leaves a host with no key. */
  public void revoke(String name) {
    tables.setKey(named(name).id(), "", time.now());
  }

  /** Changes those of a host's limits that are not 0 here. */
  public void setLimits(String name, HostLimits changes) {
    StoredHost host = named(name);
    tables.setLimits(host.id(), HostQuota.changed(host.limits(), changes));
  }

  /** Every host, by name. */
  public List<HostSummary> list() {
    return tables.all().stream().map(this::summary).toList();
  }

  /** The host's line in a list. */
  public HostSummary summary(StoredHost host) {
    return HostSummary.newBuilder()
        .setName(host.name())
        .setAddedAtMillis(host.addedAt())
        .setKeyChangedAtMillis(host.keyChangedAt())
        .setRevoked(host.isRevoked())
        .setLimits(host.limits())
        .setUsage(tables.usage(host.id()))
        .build();
  }

  /** The host of this name, however it was typed. */
  public StoredHost named(String typed) {
    String name = tidy(typed);
    if (name.equalsIgnoreCase(Host.ADMINISTRATOR_NAME)) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "The administrator reaches every session and has no limits. To change their key, start"
              + " the server with another in WHEREABOUTS_HOST_KEY.");
    }
    return tables
        .named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    Reason.NOT_FOUND,
                    "No host is named " + Spelling.quote(typed) + ". Check the name."));
  }

  /** By ID, the name of every host and of the administrator. */
  Map<String, String> names() {
    Map<String, String> names = new HashMap<>(Map.of("", Host.ADMINISTRATOR_NAME));
    tables.all().forEach(host -> names.put(host.id(), host.name()));
    return names;
  }

  private static String checkedName(String typed) {
    String name = tidy(typed);
    if (!NAME.matcher(name).matches()) {
      throw new Refusal(
          Reason.BAD_INPUT,
          "A host's name begins with a letter or digit, and has up to 64 letters, digits, spaces"
              + " and the signs . _ - @ + and '.");
    }
    if (Stream.of(Host.ADMINISTRATOR_NAME, DataRecord.RETENTION).anyMatch(name::equalsIgnoreCase)) {
      throw new Refusal(
          Reason.BAD_INPUT,
          Spelling.quote(name) + " has a meaning of its own in the record. Choose another name.");
    }
    return name;
  }

  private static String tidy(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).replaceAll("\\s+", " ").strip();
  }

  /**
   * Derived and not drawn, so that a repeated call gets the same key without its being stored. The
   * request's ID is random, and is not stored either.
   */
  private String keyFor(String id, String requestId) {
    return KEY_PREFIX
        + Hashing.hmacSha256(("host key/" + administratorKey).getBytes(UTF_8))
            .hashString(id + "/" + requestId, UTF_8);
  }

  /** A key is too long to be guessed, so its hash needs no salt and need not be slow. */
  private static String hash(String key) {
    return Hashing.sha256().hashString(key, UTF_8).toString();
  }
}
