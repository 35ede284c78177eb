package io.whereabouts.bench;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH on scoring one group with every player's regret, beside sorting the ends of its reports. */
@State(Scope.Benchmark)
public class ScoringBench {
  private static final String SORT = "sort";
  private static final List<Integer> SIZES = List.of(10, 1_000, 100_000, 1_000_000);
  private static final Setting SETTING = Setting.of(Street.of("100", "10"));

  /** A mechanism, or the sort. */
  @Param(SORT)
  public String work = "";

  /** The size of the group. */
  @Param("10")
  public int players;

  private Supplier<Object> job = Object::new;

  /** Deals honest players whose ends are anywhere to six decimal places. */
  @org.openjdk.jmh.annotations.Setup
  public void deal() {
    SplittableRandom random = new SplittableRandom(1);
    List<Play> plays =
        Stream.generate(
                () -> {
                  long low = random.nextLong(90_000_000);
                  long width = random.nextLong(10_000_000);
                  Interval known = Interval.ofMillionths(low, low + width);
                  return new Play(known, new Location(low + random.nextLong(width + 1)), known);
                })
            .limit(players)
            .toList();
    long[] ends =
        plays.stream()
            .flatMapToLong(
                play ->
                    LongStream.of(
                        play.known().low().millionths(), play.known().high().millionths()))
            .toArray();
    job =
        Mechanisms.builtIn()
            .find(work)
            .<Supplier<Object>>map(mechanism -> () -> Scoring.score(mechanism, SETTING, plays))
            .orElse(
                () -> {
                  long[] copy = ends.clone();
                  Arrays.sort(copy);
                  return copy;
                });
  }

  /** One round. */
  @Benchmark
  public Object round() {
    return job.get();
  }

  static void run(Results results) throws IOException, RunnerException {
    List<String> works =
        Stream.concat(Stream.of(SORT), Mechanisms.builtIn().names().stream()).toList();
    Map<String, Double> micros = new HashMap<>();
    new Runner(
            new OptionsBuilder()
                .include(ScoringBench.class.getName())
                .param("work", works.toArray(String[]::new))
                .param("players", SIZES.stream().map(String::valueOf).toArray(String[]::new))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms3g", "-Xmx3g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(400))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run()
        .forEach(
            result ->
                micros.put(
                    result.getParams().getParam("work") + result.getParams().getParam("players"),
                    result.getPrimaryResult().getScore()));
    results.table("µs a player", "10", "1,000", "100,000", "1,000,000", "× sort at 1,000,000");
    for (String work : works) {
      results.line(
          "| `%s` | %s | %.1f |",
          work,
          SIZES.stream()
              .map(
                  size ->
                      String.format(
                          Locale.ROOT, "%.2f", requireNonNull(micros.get(work + size)) / size))
              .collect(Collectors.joining(" | ")),
          requireNonNull(micros.get(work + 1_000_000))
              / requireNonNull(micros.get(SORT + 1_000_000)));
    }
  }
}
