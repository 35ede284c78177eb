package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import io.whereabouts.client.Patience;
import io.whereabouts.client.WhereaboutsClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for loopback, and clients that trust it alone. */
final class Certificate implements AutoCloseable {
  final Path file;
  final Path key;
  private final List<ManagedChannel> channels = new ArrayList<>();

  Certificate(Path folder) throws IOException {
    file = Files.createTempFile(folder, "certificate", ".pem");
    key = Files.createTempFile(folder, "key", ".pem");
    Installation.run(
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "ec",
        "-pkeyopt",
        "ec_paramgen_curve:P-256",
        "-nodes",
        "-days",
        "2",
        "-subj",
        "/CN=test",
        "-addext",
        "subjectAltName=IP:127.0.0.1",
        "-out",
        file.toString(),
        "-keyout",
        key.toString());
  }

  WhereaboutsClient client(int port) throws IOException {
    ManagedChannel channel =
        Grpc.newChannelBuilderForAddress(
                "127.0.0.1",
                port,
                TlsChannelCredentials.newBuilder().trustManager(file.toFile()).build())
            .build();
    channels.add(channel);
    return WhereaboutsClient.over(channel, Patience.DEFAULT);
  }

  /** The whole answer to a link that is sent as it stands, which no HTTP client would do. */
  String open(int port, String link) throws Exception {
    try (Socket socket = context().getSocketFactory().createSocket("127.0.0.1", port)) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(("GET " + link + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Has the programs that are started from now on trust it, in Java, Node and Python. */
  void trustIn(Installation jar) throws Exception {
    Path store = Path.of(file + ".p12");
    try (OutputStream out = Files.newOutputStream(store)) {
      trustStore().store(out, "public".toCharArray());
    }
    jar.setEnvironment(
        "JAVA_TOOL_OPTIONS",
        "-Djavax.net.ssl.trustStorePassword=public -Djavax.net.ssl.trustStore=" + store);
    jar.setEnvironment("GRPC_DEFAULT_SSL_ROOTS_FILE_PATH", file.toString());
  }

  private KeyStore trustStore() throws Exception {
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    trusted.setCertificateEntry(
        "test",
        java.security.cert.CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(file))));
    return trusted;
  }

  private SSLContext context() throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trustStore());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  /** Returns once the headers have come. */
  HttpResponse<InputStream> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newBuilder()
        .sslContext(context())
        .build()
        .send(
            request.timeout(Duration.ofSeconds(30)).build(),
            HttpResponse.BodyHandlers.ofInputStream());
  }

  @Override
  public void close() {
    channels.forEach(ManagedChannel::shutdownNow);
  }
}
