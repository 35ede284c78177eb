package io.whereabouts.engine.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** One session's part in a study. Only that session's queue calls it. */
public final class StudyMembership {
  private final String key;
  private final String code;
  private final Study study;
  private final Map<String, Boolean> unstoredDigests = new HashMap<>();
  private final Map<GroupKind, Integer> unstoredGroups = new HashMap<>();
  private Map<GroupKind, Integer> groups;

  /**
   * For the session with this code.
   *
   * @param name the study's, whose case does not matter
   * @param studies finds a study by its key
   * @param groups the session's as they are stored
   */
  public StudyMembership(
      String name, String code, Function<String, Study> studies, Map<GroupKind, Integer> groups) {
    key = name.toLowerCase(Locale.ROOT);
    this.code = code;
    study = studies.apply(key);
    this.groups = groups;
  }

  /** Holds an ID for this session. False if it has taken part, or has a seat in another session. */
  public boolean claim(String id, boolean bot) {
    String digest = digest(id, bot);
    boolean free = study.claim(code, digest);
    if (free) {
      unstoredDigests.put(digest, true);
    }
    return free;
  }

  /** Lets an ID that this session held join another. */
  public void release(String id, boolean bot) {
    String digest = digest(id, bot);
    if (study.release(code, digest)) {
      unstoredDigests.put(digest, false);
    }
  }

  /** Runs an assignment on the other sessions' groups, while none of them can make one. */
  public void assign(Consumer<Map<GroupKind, Integer>> assignment) {
    synchronized (study) {
      assignment.accept(study.groupsOutside(code));
    }
  }

  /** Tells the other sessions how many groups this one has formed or is filling. */
  public void setGroups(Map<GroupKind, Integer> counts) {
    for (GroupKind kind : Sets.union(groups.keySet(), counts.keySet())) {
      int count = counts.getOrDefault(kind, 0);
      if (count != groups.getOrDefault(kind, 0)) {
        unstoredGroups.put(kind, count);
      }
    }
    groups = counts;
    study.setGroups(code, counts);
  }

  /** The changes since this was last called. */
  public StudyChanges takeUnstored() {
    StudyChanges changes =
        new StudyChanges(key, Map.copyOf(unstoredDigests), Map.copyOf(unstoredGroups));
    unstoredDigests.clear();
    unstoredGroups.clear();
    return changes;
  }

  /** It differs from study to study. A bot's differs from a person's, so that it keeps none out. */
  private String digest(String id, boolean bot) {
    return Hashing.hmacSha256(key.getBytes(UTF_8))
        .hashString((bot ? "bot/" : "person/") + id.toLowerCase(Locale.ROOT), UTF_8)
        .toString();
  }
}
