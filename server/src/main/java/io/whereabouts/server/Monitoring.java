package io.whereabouts.server;

import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpStatus;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.healthcheck.SettableHealthChecker;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.server.cluster.ClusterMember;
import io.whereabouts.server.live.SessionDependencies;
import io.whereabouts.server.live.SessionRegistry;
import io.whereabouts.server.service.AccessControl;
import io.whereabouts.server.service.RateLimits;
import io.whereabouts.server.store.GroupCommit;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The health check and the Prometheus metrics. */
final class Monitoring {
  final SettableHealthChecker health = new SettableHealthChecker(true);

  private final SessionRegistry sessions;
  private final SessionDependencies dependencies;
  private final AccessControl access;
  private final @Nullable ClusterMember cluster;
  private @Nullable PrometheusMeterRegistry registry;

  Monitoring(
      SessionRegistry sessions,
      SessionDependencies dependencies,
      AccessControl access,
      @Nullable ClusterMember cluster) {
    this.cluster = cluster;
    this.sessions = sessions;
    this.dependencies = dependencies;
    this.access = access;
  }

  void check() {
    health.setHealthy(sessions.isHealthy());
  }

  /** Adds the routes both with and without this path before them. */
  ServerBuilder addTo(ServerBuilder server, String path) {
    addUnder("", server);
    return path.isEmpty() ? server : addUnder(path, server);
  }

  private ServerBuilder addUnder(String path, ServerBuilder server) {
    return server
        .service(
            path + "/health",
            (context, request) ->
                health.isHealthy()
                    ? text(HttpStatus.OK, "ok\n")
                    : text(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "The store cannot be written, or the server is stopping. Its output says"
                            + " why.\n"))
        .service(
            path + "/metrics",
            (context, request) -> {
              try {
                access.checkHostKey(
                    access.caller(
                        context.remoteAddress(),
                        request.headers().getAll("x-forwarded-for"),
                        request.headers().get("authorization")));
                return HttpResponse.of(
                    HttpStatus.OK,
                    MediaType.parse("text/plain; version=0.0.4; charset=utf-8"),
                    registry(context.config().server()).scrape());
              } catch (Refusal refusal) {
                return text(
                    refusal.reason() == Reason.BAD_SECRET
                        ? HttpStatus.UNAUTHORIZED
                        : HttpStatus.TOO_MANY_REQUESTS,
                    refusal.getMessage());
              }
            });
  }

  private static HttpResponse text(HttpStatus status, String text) {
    return HttpResponse.of(status, MediaType.PLAIN_TEXT_UTF_8, text);
  }

  /** Made at the first scrape, so that a laptop's server never loads it. */
  private synchronized PrometheusMeterRegistry registry(Server server) {
    if (registry != null) {
      return registry;
    }
    PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    GroupCommit commits = dependencies.commits();
    Gauge.builder("whereabouts.healthy", () -> health.isHealthy() ? 1 : 0)
        .description("1 while the store can be written.")
        .register(meters);
    Gauge.builder("whereabouts.connections", server::numConnections)
        .description("Open connections.")
        .register(meters);
    Gauge.builder("whereabouts.sessions.open", sessions::openCount)
        .description("Sessions in memory.")
        .register(meters);
    Gauge.builder("whereabouts.sessions.set.aside", sessions::setAsideCount)
        .description("Sessions that met a fault.")
        .register(meters);
    FunctionCounter.builder("whereabouts.reports", commits, own -> own.totals().reports())
        .description("Reports stored.")
        .register(meters);
    FunctionCounter.builder("whereabouts.rounds", commits, own -> own.totals().rounds())
        .description("Rounds scored and stored.")
        .register(meters);
    FunctionCounter.builder("whereabouts.commit.failures", commits, own -> own.totals().failures())
        .description("Commits that failed.")
        .register(meters);
    FunctionTimer.builder(
            "whereabouts.commits",
            commits,
            own -> own.totals().commits(),
            own -> own.totals().nanos(),
            TimeUnit.NANOSECONDS)
        .description("Commits, and the time in them.")
        .register(meters);
    FunctionCounter.builder("whereabouts.calls.throttled", access.limits(), RateLimits::throttled)
        .description("Calls put off by a limit.")
        .register(meters);
    if (cluster != null) {
      Gauge.builder("whereabouts.cluster.servers", cluster::servers)
          .description("Servers in the cluster.")
          .register(meters);
      FunctionCounter.builder("whereabouts.calls.forwarded", cluster, ClusterMember::forwarded)
          .description("Calls sent on to a session's owner.")
          .register(meters);
    }
    new JvmMemoryMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
    new FileDescriptorMetrics().bindTo(meters);
    registry = meters;
    return meters;
  }
}
