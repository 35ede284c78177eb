package io.whereabouts.server.hosts;

import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.store.Store;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * The parts that let several hosts share a server.
 *
 * @param lookups runs their short reads and writes, and may block on the store
 */
public record Hosting(
    HostDirectory directory,
    SessionSharing sharing,
    DataRecord dataRecord,
    Retention retention,
    RoomSecrets roomSecrets,
    Executor lookups) {
  /** For a server's store. */
  public static Hosting of(SessionDependencies dependencies, Executor lookups) {
    Store store = dependencies.store();
    HostDirectory directory =
        new HostDirectory(store.hosts(), dependencies.time(), dependencies.hostKey());
    DataRecord dataRecord = new DataRecord(store, directory, dependencies.time());
    return new Hosting(
        directory,
        new SessionSharing(store.hosts(), directory, dataRecord),
        dataRecord,
        new Retention(store, directory, dataRecord, dependencies.time()),
        new RoomSecrets(store.hosts(), dependencies.hostKey()),
        lookups);
  }

  /** Runs short work that blocks on the store. */
  public <T> CompletableFuture<T> lookUp(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, lookups);
  }
}
