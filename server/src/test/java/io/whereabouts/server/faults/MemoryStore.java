package io.whereabouts.server.faults;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.study.Study;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.HostTables;
import io.whereabouts.server.store.RetentionTables;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A store in memory, which outlives a simulated server. */
final class MemoryStore implements Store {
  private final Map<String, List<Entry>> logs = new LinkedHashMap<>();
  private final Map<String, SessionSummary> summaries = new LinkedHashMap<>();
  private long alive;

  @Override
  public void append(List<Append> appends) {
    for (Append append : appends) {
      String code = append.summary().getCode();
      List<Entry> log = logs.computeIfAbsent(code, unused -> new ArrayList<>());
      int before = (int) append.before();
      if (log.size() == before) {
        log.addAll(append.entries());
        summaries.put(code, append.summary());
      } else if (log.size() < before + append.entries().size()
          || !log.subList(before, before + append.entries().size()).equals(append.entries())) {
        throw new StoreException(
            StoreException.Kind.DAMAGED, "the append does not follow the log.", null);
      }
    }
  }

  @Override
  public List<SessionSummary> list() {
    return List.copyOf(summaries.values());
  }

  @Override
  public Optional<SessionSummary> find(String code) {
    return Optional.ofNullable(summaries.get(code));
  }

  @Override
  public Optional<String> createdBy(String requestId) {
    return summaries.keySet().stream()
        .filter(code -> logs.get(code).get(0).event().getRequestId().equals(requestId))
        .findFirst();
  }

  @Override
  public Iterator<Entry> read(String code) {
    return List.copyOf(logs.get(code)).iterator();
  }

  @Override
  public Study study(String key) {
    throw new UnsupportedOperationException("The simulation has one session at a time.");
  }

  @Override
  public HostTables hosts() {
    throw new UnsupportedOperationException("The simulation has only the administrator.");
  }

  @Override
  public DataActionTable dataActions() {
    throw new UnsupportedOperationException("The simulation has only the administrator.");
  }

  @Override
  public RetentionTables retention() {
    throw new UnsupportedOperationException("The simulation has only the administrator.");
  }

  @Override
  public void delete(String code) {
    throw new UnsupportedOperationException("The simulation erases nothing.");
  }

  @Override
  public void anonymise(String code) {
    delete(code);
  }

  @Override
  public void purge() {}

  @Override
  public void markAlive(long millis) {
    alive = millis;
  }

  @Override
  public long lastAlive() {
    return alive;
  }

  @Override
  public void close() {}
}
