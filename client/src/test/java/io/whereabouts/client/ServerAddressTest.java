package io.whereabouts.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerAddressTest {
  @ParameterizedTest
  @CsvSource({
    "http://127.0.0.1:8080/, http://127.0.0.1:8080, true",
    "LOCALHOST:9, http://localhost:9, true",
    "[::1]:9, http://[::1]:9, true",
    "https://example.org, https://example.org:443, false",
    "https://example.org//Lab/~ada/v1.2/, https://example.org:443/Lab/~ada/v1.2, false",
    "127.0.0.1.example.org, http://127.0.0.1.example.org:8080, false"
  })
  void theUsualFormsAreRead(String text, String url, boolean loopback) {
    assertThat(ServerAddress.parse(text)).hasToString(url);
    assertThat(ServerAddress.parse(text).isLoopback()).isEqualTo(loopback);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ftp://a",
        "a:0",
        "a:70000",
        "a:x",
        "http://a/b?c",
        "http://a/join/BCDFGH",
        "http://a/b/..",
        "http://a/b%20c",
        "localhost@a",
        "a b"
      })
  void anythingElseIsRefusedWithAnExample(String text) {
    assertThatThrownBy(() -> ServerAddress.parse(text)).hasMessageContaining("Write it like");
  }
}
