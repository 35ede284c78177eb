package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.cli.operator.StorageOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The finished jar, copied to a folder outside the checkout and run as separate processes. */
public final class Installation implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path ARCHIVE = Path.of("target/tests.jsa").toAbsolutePath();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A command that is running or has run. */
  public record Run(Process process, Path outFile, Path errFile) {
    public String out() throws IOException {
      return Files.readString(outFile);
    }

    public String err() throws IOException {
      return Files.readString(errFile);
    }

    public int exit() throws Exception {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("ended: %s", err())
          .isTrue();
      return process.exitValue();
    }

    /** What it printed, once it has succeeded. */
    public String result() throws Exception {
      assertThat(exit()).as(out() + err()).isZero();
      return out().strip();
    }

    /** The pattern's first group, as soon as it is printed. */
    public String await(String regex) throws Exception {
      for (Instant end = Instant.now().plus(PATIENCE);
          ;
          process.waitFor(20, TimeUnit.MILLISECONDS)) {
        boolean hope = process.isAlive() && Instant.now().isBefore(end);
        Matcher found = Pattern.compile(regex).matcher(out());
        if (found.find()) {
          return found.group(1);
        }
        assertThat(hope).as("still to print %s: %s%s", regex, out(), err()).isTrue();
      }
    }

    public void signal(String name) {
      run("sh", "-c", "kill -" + name + " " + process.pid());
    }

    /** As kill -9 does. */
    public void kill() throws InterruptedException {
      process.destroyForcibly().waitFor();
    }
  }

  /** A running server. */
  public record Server(Run run, String url) {}

  private final Path folder;
  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  public Installation(Path folder) throws IOException {
    this.folder = folder;
    Files.copy(
        Path.of(System.getProperty("whereabouts.jar")),
        folder.resolve("whereabouts.jar"),
        StandardCopyOption.COPY_ATTRIBUTES);
    archiveClasses();
  }

  /**
   * Dozens of processes are started, and an archive of their classes halves the time that each
   * takes.
   */
  private void archiveClasses() throws IOException {
    if (ARCHIVE.toFile().lastModified()
        < folder.resolve("whereabouts.jar").toFile().lastModified()) {
      Path made = Path.of(ARCHIVE + "." + ProcessHandle.current().pid());
      Process demo =
          startProgram(
                  List.of(
                      JAVA,
                      "-XX:ArchiveClassesAtExit=" + made,
                      "-XX:+UseSerialGC",
                      "-XX:TieredStopAtLevel=1",
                      "-jar",
                      "whereabouts.jar",
                      "demo",
                      "--terminal",
                      "--port",
                      "0"))
              .process();
      demo.getOutputStream().close();
      demo.onExit().join();
      if (Files.exists(made)) {
        Files.move(made, ARCHIVE, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  public void setEnvironment(String name, String value) {
    environment.put(name, value);
  }

  public Run start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-XX:SharedArchiveFile=" + ARCHIVE,
                "-Xlog:disable",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                "whereabouts.jar"));
    command.addAll(List.of(arguments));
    return startProgram(command);
  }

  /** Any program, which is ended with the rest. */
  public Run startProgram(List<String> command) throws IOException {
    Path out = folder.resolve(started.size() + ".out");
    Path err = folder.resolve(started.size() + ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove(StorageOptions.KEY_VARIABLE);
    builder.environment().put("BROWSER", "true");
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    return new Run(process, out, err);
  }

  /** A server on any free port. */
  public Server serve(String... flags) throws Exception {
    return serve(0, flags);
  }

  /** A server in the place of one that has stopped. */
  public Server serveAgain(Server stopped) throws Exception {
    return serve(URI.create(stopped.url()).getPort());
  }

  public Server serve(int port, String... flags) throws Exception {
    Run run =
        start(
            Stream.concat(Stream.of("serve", "--port", String.valueOf(port)), Stream.of(flags))
                .toArray(String[]::new));
    return new Server(run, run.await("Listening on (\\S+) "));
  }

  public String hostKey() throws IOException {
    return Files.readString(folder.resolve("whereabouts-data/host.key")).strip();
  }

  /** Runs a tool that must succeed, and returns what it printed. */
  public static String run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue())
          .as("%s: %s", List.of(command), output)
          .isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void await(String what, Callable<Boolean> condition) throws Exception {
    for (Instant end = Instant.now().plus(PATIENCE); !condition.call(); Thread.sleep(10)) {
      assertThat(Instant.now()).as(what).isBefore(end);
    }
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A data folder's database, behind the server's back. */
  public static Connection database(Path data) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + data.resolve("whereabouts.db"));
  }

  static HttpResponse<String> get(String url, String... headers) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
    return HTTP.send(
        (headers.length == 0 ? request : request.headers(headers)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  static String post(String url, String json, String... headers) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
    return HTTP.send(
            (headers.length == 0 ? request : request.headers(headers))
                .header("content-type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofString())
        .body();
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
