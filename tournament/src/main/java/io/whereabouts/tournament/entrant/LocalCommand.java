package io.whereabouts.tournament.entrant;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An entrant's process on this machine, which can be restarted. Any thread may call it. */
final class LocalCommand {
  private final ProcessBuilder builder;
  private final Runnable onExit;
  private volatile @Nullable Process process;
  private boolean retired;

  /** What it prints is added to the log. */
  LocalCommand(Entrant.Program entrant, String server, String token, Path log, Runnable onExit) {
    this.onExit = onExit;
    builder =
        new ProcessBuilder(Shell.ofThisMachine().arguments(entrant.command(), entrant.folder()))
            .directory(entrant.folder().toAbsolutePath().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    builder.environment().remove("WHEREABOUTS_HOST_KEY");
    entrant.hidden().forEach(builder.environment()::remove);
    builder.environment().putAll(Map.of("WHEREABOUTS_SERVER", server, "WHEREABOUTS_TOKEN", token));
  }

  synchronized void start() throws IOException {
    if (!retired) {
      Process started = builder.start();
      process = started;
      started.getOutputStream().close();
      CompletableFuture<?> unused = started.onExit().thenRun(onExit);
    }
  }

  /** Empty while it runs. */
  OptionalInt exitStatus() {
    Process latest = process;
    return latest == null
        ? OptionalInt.of(0)
        : latest.isAlive() ? OptionalInt.empty() : OptionalInt.of(latest.exitValue());
  }

  /** Ends it and whatever it started. */
  synchronized void kill() {
    Process latest = process;
    if (latest != null && latest.isAlive()) {
      List<ProcessHandle> children = latest.descendants().toList();
      latest.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      latest.onExit().join();
    }
  }

  /** Ends it for good. */
  synchronized void retire() {
    retired = true;
    kill();
  }
}
