package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.client.HostClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Progress;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The main path of a cluster, in real processes. {@link ClusterCampaign} has the other faults. */
@Timeout(240)
class ClusterIT {
  @Test
  void playGoesOnThroughAFrozenServerAndOneThatIsStopped(@TempDir Path folder) throws Exception {
    try (PostgresCluster postgres = new PostgresCluster()) {
      String url = postgres.create();
      try (ThreeServers servers = new ThreeServers(folder, server -> url);
          Connection database = postgres.connect(url);
          WhereaboutsClient first = WhereaboutsClient.connect(servers.url(0));
          WhereaboutsClient second = WhereaboutsClient.connect(servers.url(1));
          ReportingPlayers load = new ReportingPlayers(servers.nginx.client(), ThreeServers.KEY)) {
        String code =
            first
                .host(ThreeServers.KEY)
                .create("{seats: 1, seconds_per_round: 600}")
                .getProgress()
                .getCode();
        second.join(code, "Ada");
        HostClient host = second.host(ThreeServers.KEY);
        assertThat(servers.ownerOf(code, database)).isZero();
        load.awaitProgress();

        Progress before = host.view(code).getProgress();
        servers.run(0).signal("STOP");
        Progress after = host.pause(code).getProgress();
        assertThat(servers.ownerOf(code, database)).isPositive();
        assertThat(before.getMillisLeft() - after.getMillisLeft())
            .as("the six seconds of the lease are given back")
            .isLessThan(5_000);
        CompletableFuture<String> woken =
            CompletableFuture.supplyAsync(() -> viewOrFailure(servers.url(0), code));
        servers.run(0).signal("CONT");
        assertThat(woken.get())
            .as("no view from before the freeze")
            .containsAnyOf("\"paused\"", "grpc-code", "no answer");
        servers.awaitJoined(0, 2);
        assertThat(viewOrFailure(servers.url(0), code)).contains("\"paused\"");
        load.awaitProgress();

        int owner = servers.ownerOf(load.codes.get(0), database);
        servers.run(owner).signal("TERM");
        assertThat(servers.run(owner).exit()).isEqualTo(143);
        assertThat(servers.ownerOf(load.codes.get(0), database)).isNotEqualTo(owner);
        load.awaitProgress();
        load.finish();
        load.assertAllStoredIn(folder, "--database", url);
        assertThat(servers.errors()).doesNotContain("ERROR", "Exception", "word%2B");
      }
    }
  }

  private static String viewOrFailure(String server, String code) {
    try {
      return Installation.post(
          server + "/whereabouts.v1.HostService/GetSession",
          "{\"code\": \"" + code + "\"}",
          "authorization",
          "Bearer " + ThreeServers.KEY);
    } catch (Exception closed) {
      return "no answer";
    }
  }
}
