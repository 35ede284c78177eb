package io.whereabouts.server;

import io.whereabouts.engine.Entry;
import io.whereabouts.engine.study.Study;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.HostTables;
import io.whereabouts.server.store.RetentionTables;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A real store whose commits can be made to fail. */
public class FaultyStore implements Store {
  public enum Fault {
    NONE,
    DISK_FULL,
    ANSWER_LOST
  }

  public volatile Fault fault = Fault.NONE;
  private final Store real;

  public FaultyStore(Store real) {
    this.real = real;
  }

  @Override
  public void append(List<Append> appends) {
    if (fault != Fault.DISK_FULL) {
      real.append(appends);
    }
    if (fault != Fault.NONE) {
      throw new StoreException(StoreException.Kind.TRANSIENT, fault.name(), null);
    }
  }

  @Override
  public List<SessionSummary> list() {
    return real.list();
  }

  @Override
  public Optional<SessionSummary> find(String code) {
    return real.find(code);
  }

  @Override
  public Optional<String> createdBy(String requestId) {
    return real.createdBy(requestId);
  }

  @Override
  public Iterator<Entry> read(String code) {
    return real.read(code);
  }

  @Override
  public Study study(String key) {
    return real.study(key);
  }

  @Override
  public HostTables hosts() {
    return real.hosts();
  }

  @Override
  public DataActionTable dataActions() {
    return real.dataActions();
  }

  @Override
  public RetentionTables retention() {
    return real.retention();
  }

  @Override
  public void delete(String code) {
    real.delete(code);
  }

  @Override
  public void anonymise(String code) {
    real.anonymise(code);
  }

  @Override
  public void purge() {
    real.purge();
  }

  @Override
  public void markAlive(long millis) {
    real.markAlive(millis);
  }

  @Override
  public long lastAlive() {
    return real.lastAlive();
  }

  @Override
  public void close() {
    real.close();
  }
}
