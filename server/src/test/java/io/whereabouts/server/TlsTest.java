package io.whereabouts.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.linecorp.armeria.client.ClientFactory;
import com.linecorp.armeria.client.WebClient;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.healthcheck.SettableHealthChecker;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.server.transport.Endpoint;
import io.whereabouts.server.transport.Listener;
import io.whereabouts.server.transport.ServerDescription;
import io.whereabouts.server.transport.TlsFiles;
import io.whereabouts.server.transport.WebApp;
import io.whereabouts.tables.BadFileException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Serving HTTPS from the files that openssl writes. */
class TlsTest {
  private static final String EC_KEY = "ecparam -genkey -name prime256v1 -out key";
  private static final String CERTIFY =
      "req -x509 -key key -subj /CN=test -addext subjectAltName=DNS:*.test,DNS:games.test -out"
          + " cert";

  @TempDir Path folder;
  private final List<Server> servers = new ArrayList<>();

  private void openssl(String... commands) throws Exception {
    for (String command : commands) {
      Process run =
          new ProcessBuilder(("openssl " + command).split(" "))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String said = new String(run.getInputStream().readAllBytes(), UTF_8);
      assertThat(run.waitFor()).as(said).isZero();
    }
  }

  private Endpoint.Tls files(String certificate, String key) {
    return new Endpoint.Tls(folder.resolve(certificate), folder.resolve(key));
  }

  /** Not waited for, since Netty's threads take two seconds to end. */
  @AfterEach
  void stopServer() {
    for (Server server : servers) {
      var unused = server.closeAsync();
    }
  }

  private int serve(Endpoint.Tls files) {
    Endpoint endpoint = new Endpoint(ProxiedServer.ANY, files, "", Set.of());
    Server server =
        Listener.start(
            endpoint, new SettableHealthChecker(true), List.of(), new WebApp(endpoint)::addTo);
    servers.add(server);
    return server.activeLocalPort();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EC_KEY,
        "ecparam -genkey -noout -name secp384r1 -out key",
        "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -text -out key",
        "genrsa -out key 2048"
      })
  void aKeyAsOpensslMakesItServesHttps(String making) throws Exception {
    openssl(making, CERTIFY);
    int port = serve(files("cert", "key"));
    try (ClientFactory trusting = ClientFactory.builder().tlsNoVerify().build()) {
      assertThat(
              WebClient.builder("https://127.0.0.1:" + port)
                  .factory(trusting)
                  .build()
                  .blocking()
                  .get("/")
                  .contentUtf8())
          .contains("Whereabouts");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {EC_KEY, "genrsa -out key 2048"})
  void everyFormOfOneKeyIsRead(String making) throws Exception {
    openssl(
        making,
        CERTIFY,
        "pkey -in key -traditional -out bare",
        "pkey -in key -outform DER -out bare.der",
        "pkcs8 -topk8 -nocrypt -in key -outform DER -out pkcs8.der",
        "x509 -in cert -outform DER -out cert.der",
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout other -subj"
            + " /CN=issuer -out issuer");
    String all = "";
    for (String part : List.of("issuer", "key", "cert")) {
      all += "Bag Attributes\n" + Files.readString(folder.resolve(part));
    }
    Files.writeString(folder.resolve("windows"), all.replace("\n", "\r\n"), UTF_16);

    assertThat(
            Stream.of(
                files("cert", "bare"),
                files("cert.der", "bare.der"),
                files("cert", "pkcs8.der"),
                files("windows", "windows")))
        .allSatisfy(
            files ->
                assertThat(TlsFiles.read(files).certificateChain().get(0).getSubjectX500Principal())
                    .hasToString("CN=test"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pkey -in key -aes256 -passout pass:x -out bad                   | openssl pkey -in
          pkey -in key -traditional -aes256 -passout pass:x -out bad      | has a passphrase
          pkcs12 -export -inkey key -in cert -passout pass:x -out bad     | PKCS#12
          x509 -in cert -out bad                                          | right way round
          req -new -key key -subj /CN=test -out bad                       | request for a certificate
          ecparam -genkey -name prime256v1 -out bad                       | its own private key
          """)
  void anotherFormIsNamedWithItsRemedy(String making, String remedy) throws Exception {
    openssl(EC_KEY, CERTIFY, making);

    assertThatThrownBy(() -> TlsFiles.read(files("cert", "bad")))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "genpkey -algorithm ed25519",
        "ecparam -genkey -name secp521r1",
        "ecparam -genkey -name secp256k1",
        "ecparam -genkey -name prime256v1 -param_enc explicit"
      })
  void aKindOfKeyThatCannotServeIsRefusedWithOneThatCan(String making) throws Exception {
    openssl(making + " -out key", CERTIFY);

    assertThatThrownBy(() -> TlsFiles.read(files("cert", "key")))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("-name prime256v1");
  }

  @Test
  void plainHttpIsRedirectedAndNoCallIsTakenOverIt() throws Exception {
    openssl(EC_KEY, CERTIFY);
    int port = serve(files("cert", "key"));

    assertThat(ProxiedServer.get(port, "/join/BCDFGH?a=b", ""))
        .startsWith("HTTP/1.1 307")
        .contains("location: https://games.test:" + port + "/join/BCDFGH?a=b\r\n");
    assertThat(ProxiedServer.post(port, "PlayerService/Join", "x", "{}")).startsWith("307");
    assertThat(
            ProxiedServer.get(
                port, "/grpc.health.v1.Health/Check", "content-type: application/grpc\r\n"))
        .contains("grpc-status: 9", "Use https://games.test:");
    assertThat(ProxiedServer.get(port, "/join/BCDFGH%", "")).contains("https-only");
  }

  @Test
  void playersAreSentToTheCertificatesName() throws Exception {
    openssl(EC_KEY, CERTIFY);
    Endpoint open = new Endpoint(new InetSocketAddress(0), files("cert", "key"), "", Set.of());

    assertThat(ServerDescription.addresses(open, 8443))
        .extracting(Address::getUrl)
        .startsWith("https://games.test:8443");
  }
}
