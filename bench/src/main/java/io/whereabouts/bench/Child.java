package io.whereabouts.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A server in a process of its own, with a heap of 1 GiB. */
final class Child implements AutoCloseable {
  static final String HOST_KEY = "only ever on loopback";

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  final int port;
  private final Process process;

  private Child(List<String> command) throws IOException {
    ProcessBuilder builder =
        builder("-Xmx1g", command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("WHEREABOUTS_HOST_KEY", HOST_KEY);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    port =
        process
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith("Listening"))
            .map(line -> Integer.valueOf(line.replaceFirst(".*:(\\d+).*", "$1")))
            .findFirst()
            .orElseThrow();
  }

  /** Returns once the command says that it is listening. */
  static Child server(List<String> command) throws IOException {
    return new Child(command);
  }

  /** It has the launcher's choice of collector, but no archive of its classes. */
  static Child bare() throws IOException {
    return new Child(
        List.of(
            JAVA,
            "-XX:+UseParallelGC",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-cp",
            System.getProperty("java.class.path"),
            BareServer.class.getName()));
  }

  /** BENCH_JAVA adds options, such as a profiler's. */
  private static ProcessBuilder builder(String heap, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS",
            heap
                + " -XX:+ExitOnOutOfMemoryError "
                + System.getenv().getOrDefault("BENCH_JAVA", ""));
    return builder;
  }

  /** How long a command takes to succeed, in a heap of 256 MB and with its output in a file. */
  static double seconds(Path output, String... command) throws IOException {
    Path errors = Path.of(output + ".errors");
    ProcessBuilder builder =
        builder("-Xmx256m", List.of(command))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    long start = System.nanoTime();
    if (builder.start().onExit().join().exitValue() != 0) {
      throw new IOException(List.of(command) + " failed: " + Files.readString(errors));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** As kill -9 does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  /** What the heap holds after a full collection. */
  double liveMegabytes() throws IOException {
    return Long.parseLong(
            linesOf(
                    Path.of(JAVA).resolveSibling("jcmd").toString(),
                    "" + process.pid(),
                    "GC.class_histogram")
                .reduce((before, last) -> last)
                .orElseThrow()
                .replaceFirst(".* ", ""))
        / 1e6;
  }

  /** What a command prints, once it has succeeded. */
  static Stream<String> linesOf(String... command) throws IOException {
    Process tool =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = tool.inputReader(UTF_8).lines().toList();
    if (tool.onExit().join().exitValue() != 0) {
      throw new IOException(List.of(command) + " failed.");
    }
    return lines.stream();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
