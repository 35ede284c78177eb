package io.whereabouts.analysis.pool;

import io.whereabouts.analysis.pool.DesignDifferences.Difference;
import io.whereabouts.tables.BadFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Exports that can be pooled: each is of another session, and all have the same design. */
public final class Exports {
  private static final int DIFFERENCES_SHOWN = 5;

  private final List<ExportedSession> sessions;

  /** Opens one or more, and throws {@link BadFileException} if they cannot be pooled. */
  public Exports(List<Path> folders) {
    Map<String, ExportedSession> byCode = new TreeMap<>();
    List<ExportedSession> given = folders.stream().map(ExportedSession::new).toList();
    for (ExportedSession session : given) {
      ExportedSession same = byCode.put(session.code(), session);
      if (same != null) {
        throw new BadFileException(
            "%s and %s are the same session, %s. Its groups would count twice, so give only its latest export."
                .formatted(same.folder(), session.folder(), session.code()));
      }
      refuseAnotherDesign(given.get(0), session);
    }
    sessions = given.stream().sorted(Comparator.comparing(ExportedSession::code)).toList();
  }

  /** In order of their codes, so that no result depends on the order of the folders. */
  public List<ExportedSession> sessions() {
    return sessions;
  }

  /** Reads their tables. */
  public Pool pool(Counted counted) {
    ExportedSession first = sessions.get(0);
    Pool pool = new Pool(first.plan(), counted);
    for (ExportedSession session : sessions) {
      pool.add(session);
      for (Difference difference : DesignDifferences.between(first.json(), session.json())) {
        pool.warn(
            difference.isOfRelease()
                ? "%s and %s were run by releases whose instructions and quiz differ. The game was the same, so they are pooled."
                    .formatted(first.code(), session.code())
                : "%s and %s differ in %s. That is no rule of the game, so they are pooled."
                    .formatted(first.code(), session.code(), difference.key()));
      }
      if (!session.hasPar()) {
        pool.warn(
            session.code()
                + " was exported with no par_loss, so its groups have no gain over par. Export it"
                + " again to add that.");
      }
      if (session.plan().getExperiment().getOnline() && !session.marksRehearsals()) {
        pool.warn(
            session.code()
                + " was exported with no mark on rehearsals. They are known only if its"
                + " identities.csv still has their IDs.");
      }
    }
    return pool;
  }

  private static void refuseAnotherDesign(ExportedSession first, ExportedSession other) {
    List<Difference> differences =
        DesignDifferences.between(first.json(), other.json()).stream()
            .filter(difference -> !difference.isTolerated())
            .collect(Collectors.toList());
    if (!first.rulesVersion().equals(other.rulesVersion())) {
      differences.add(new Difference("rules_version", first.rulesVersion(), other.rulesVersion()));
    }
    if (differences.isEmpty()) {
      return;
    }
    throw new BadFileException(
        "The designs of %s and %s differ, so they cannot be pooled. Their plan.json files have:%n%s%s"
            .formatted(
                first.folder(),
                other.folder(),
                differences.stream()
                    .limit(DIFFERENCES_SHOWN)
                    .map(one -> "  " + one.key() + ": " + one.first() + " against " + one.second())
                    .collect(Collectors.joining("\n")),
                differences.size() > DIFFERENCES_SHOWN
                    ? "\n  and " + (differences.size() - DIFFERENCES_SHOWN) + " more"
                    : ""));
  }
}
