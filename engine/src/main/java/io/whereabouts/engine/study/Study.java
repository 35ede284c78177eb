package io.whereabouts.engine.study;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The shared record of one study, by session code. It holds digests of IDs, and never an ID. Any
 * thread may call it, and sessions that run at once take turns by its lock.
 */
public final class Study {
  private final SetMultimap<String, String> sessionsByDigest = HashMultimap.create();
  private final Map<String, Map<GroupKind, Integer>> groupsBySession = new HashMap<>();

  /** Notes that an ID has a seat in a session. */
  public synchronized void addDigest(String code, String digest) {
    sessionsByDigest.put(digest, code);
  }

  /** Notes how many matching groups of a kind a session has formed or is filling. */
  public synchronized void addGroups(String code, GroupKind kind, int count) {
    groupsBySession.computeIfAbsent(code, unused -> new HashMap<>()).put(kind, count);
  }

  /** Drops all that it holds of a session. */
  public synchronized void forget(String code) {
    sessionsByDigest.values().removeAll(Set.of(code));
    groupsBySession.remove(code);
  }

  /** Adds the digest and returns true, unless some session has it. */
  synchronized boolean claim(String code, String digest) {
    return !sessionsByDigest.containsKey(digest) && sessionsByDigest.put(digest, code);
  }

  synchronized boolean release(String code, String digest) {
    return sessionsByDigest.remove(digest, code);
  }

  synchronized void setGroups(String code, Map<GroupKind, Integer> groups) {
    groupsBySession.put(code, new HashMap<>(groups));
  }

  synchronized Map<GroupKind, Integer> groupsOutside(String code) {
    Map<GroupKind, Integer> sums = new HashMap<>();
    groupsBySession.forEach(
        (session, groups) -> {
          if (!session.equals(code)) {
            groups.forEach((kind, count) -> sums.merge(kind, count, Integer::sum));
          }
        });
    return sums;
  }
}
