package io.whereabouts.cli.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90)
class WarmUpTest {
  @Test
  void itPlaysEveryRoundOnLoopbackAndThenStopsListening() throws Exception {
    List<URI> servers = new ArrayList<>();

    assertThat(WarmUp.play(4, () -> true, url -> servers.add(URI.create(url)))).isEqualTo(4);

    InetAddress address = InetAddress.getByName(servers.get(0).getHost());
    assertThat(address.isLoopbackAddress()).isTrue();
    assertThatThrownBy(() -> new Socket(address, servers.get(0).getPort()).close())
        .isInstanceOf(ConnectException.class);
  }

  @Test
  void itGivesWayOnceItIsNotWanted() throws Exception {
    assertThat(WarmUp.play(1_000, () -> false, url -> {})).isLessThan(1_000);
  }
}
