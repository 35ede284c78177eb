package io.whereabouts.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** From the command that starts a server to its first page. */
final class StartBench {
  private static final String TABLE = "To the first page";

  private interface Starter {
    Child start() throws IOException;
  }

  private StartBench() {}

  static void run(Run run) throws IOException {
    Path data = run.scratch();
    Map<String, Starter> starters = new LinkedHashMap<>();
    starters.put("Bare Armeria", Child::bare);
    starters.put("`whereabouts serve`", () -> run.serve(data));
    starters.put(
        "`java -jar whereabouts.jar serve`",
        () ->
            Child.server(
                List.of(
                    Child.JAVA,
                    "-jar",
                    "cli/target/whereabouts.jar",
                    "serve",
                    "--port=0",
                    "--data=" + data)));
    Map<String, Double> best = new LinkedHashMap<>();
    for (int turn = 0; turn < (run.quick() ? 1 : 3); turn++) {
      for (Map.Entry<String, Starter> starter : starters.entrySet()) {
        best.merge(starter.getKey(), seconds(starter.getValue()), Math::min);
      }
    }
    double bare = best.values().iterator().next();
    best.forEach(
        (name, seconds) -> {
          run.results().add(TABLE, name, "Seconds", seconds);
          run.results().add(TABLE, name, "× bare", seconds / bare);
        });
  }

  private static double seconds(Starter starter) throws IOException {
    long start = System.nanoTime();
    try (Child server = starter.start();
        InputStream page =
            URI.create("http://127.0.0.1:" + server.port + "/").toURL().openStream()) {
      page.transferTo(OutputStream.nullOutputStream());
      return (System.nanoTime() - start) / 1e9;
    }
  }
}
