package io.whereabouts.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A server in a process of its own, with a heap of 1 GiB. */
final class Child implements AutoCloseable {
  static final String HOST_KEY = "only ever on loopback";

  final int port;
  private final Process process;

  private Child(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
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

  static Child whereabouts(Path data) throws IOException {
    return java(
        "io.whereabouts.cli.Whereabouts", "serve", "--port", "0", "--data", data.toString());
  }

  static Child bare() throws IOException {
    return java(BareServer.class.getName());
  }

  /** BENCH_JAVA adds options, such as a profiler's. */
  private static Child java(String... arguments) throws IOException {
    return new Child(
        Stream.of(
                Stream.of(
                    "java",
                    "-Xmx1g",
                    "-XX:+ExitOnOutOfMemoryError",
                    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                    "-cp",
                    System.getProperty("java.class.path")),
                Stream.ofNullable(System.getenv("BENCH_JAVA"))
                    .flatMap(Pattern.compile(" ")::splitAsStream),
                Stream.of(arguments))
            .flatMap(part -> part)
            .toList());
  }

  double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  /** What the heap holds after a full collection. */
  double liveMegabytes() throws IOException {
    return Long.parseLong(
            linesOf("jcmd", "" + process.pid(), "GC.class_histogram")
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
