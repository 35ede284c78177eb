package io.whereabouts.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The commands that read long tables, each in a heap of 256 MB. */
final class FilesBench {
  private static final String COPY =
      "import csv, sys; csv.writer(sys.stdout).writerows(csv.reader(open(sys.argv[1],"
          + " newline='')))";

  /** Its rounds.csv has 100 rows for each seat. */
  private static final String STUDY =
      """
      experiment: lab
      seats: %d
      rounds: 100
      group_size: 5
      matching_group: 10
      treatments:
        - {name: median, mechanism: equispaced-median}
        - {name: mean, mechanism: midpoint-mean}
      """;

  private static final int SEATS = 1_000;

  private FilesBench() {}

  static void run(Run run) throws IOException {
    for (int rows : run.sizes(1_000_000)) {
      score(run, rows);
    }
    for (int sessions : run.sizes(10)) {
      analyse(run, sessions);
    }
  }

  private static void score(Run run, int rows) throws IOException {
    Path table = run.scratch().resolve("intervals.csv");
    Path scores = run.scratch().resolve("scores.csv");
    writeIntervals(table, rows);
    double own = Child.seconds(scores, run.launcher(), "score", table.toString(), "--format=csv");
    // Without -E, a PYTHONUNBUFFERED in the environment would slow the baseline by half.
    double copy =
        Child.seconds(
            run.scratch().resolve("copy.csv"), "python3", "-E", "-c", COPY, scores.toString());
    run.results().add("Command", "`score`, s", Results.count(rows, "rows"), own);
    run.results()
        .add("Command", "`score`, × Python's copy", Results.count(rows, "rows"), own / copy);
  }

  /** Rounds of 1,000 players in groups of 5, who lie a little. Numbers have two decimal places. */
  private static void writeIntervals(Path file, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("round,group,player,known_low,known_high,report_low,report_high,location\n");
      for (int row = 0; row < rows; row++) {
        int low = random.nextInt(9_000);
        int told = Math.max(0, Math.min(9_000, low + random.nextInt(-500, 500)));
        out.write((row / 1_000 + 1) + "," + (row % 1_000 / 5 + 1) + ",p" + (row % 1_000 + 1));
        for (int place :
            List.of(low, low + 1_000, told, told + 1_000, low + random.nextInt(1_001))) {
          out.write("," + BigDecimal.valueOf(place, 2));
        }
        out.write('\n');
      }
    }
  }

  private static void analyse(Run run, int sessions) throws IOException {

    List<String> command =
        new ArrayList<>(
            List.of(
                run.launcher(),
                "analyse",
                "--include-bots",
                "--out=" + run.scratch().resolve("results" + sessions)));
    for (int session = 0; session < sessions; session++) {
      command.add(export(run, session).toString());
    }
    run.results()
        .add(
            "Command",
            "`analyse`, s",
            Results.count(100 * SEATS * sessions, "rows"),
            Child.seconds(run.scratch().resolve("files.txt"), command.toArray(String[]::new)));
  }

  /** A session of bots, which is played only the first time that it is asked for. */
  private static Path export(Run run, int session) throws IOException {
    Path export = run.shared().resolve("export" + session);
    if (Files.notExists(export)) {
      Path file = Files.writeString(run.scratch().resolve("study.yaml"), STUDY.formatted(SEATS));
      Path printed = run.scratch().resolve("printed.txt");
      String data = "--data=" + run.scratch().resolve("data" + session);
      Child.seconds(
          printed,
          run.launcher(),
          "simulate",
          file.toString(),
          data,
          "--bots=truthful:%d,exaggerate:%d".formatted(SEATS / 2, SEATS / 2));
      Child.seconds(
          printed,
          run.launcher(),
          "export",
          Files.readString(printed).strip(),
          data,
          "--out=" + export);
    }
    return export;
  }
}
