package io.whereabouts.bench;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

  static void run(Run run) throws RunnerException {
    int most = run.sized(1_000_000);
    List<String> works =
        run.quick()
            ? List.of(SORT, "equispaced-median", "midpoint-mean", "minimax-average")
            : Stream.concat(Stream.of(SORT), Mechanisms.builtIn().names().stream()).toList();
    Map<String, Double> micros = new HashMap<>();
    new Runner(
            new OptionsBuilder()
                .include(ScoringBench.class.getName())
                .param("work", works.toArray(String[]::new))
                .param("players", String.valueOf(most))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms3g", "-Xmx3g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(run.quick() ? 200 : 500))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(run.quick() ? 200 : 500))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run()
        .forEach(
            result ->
                micros.put(
                    result.getParams().getParam("work"), result.getPrimaryResult().getScore()));
    String table = Results.count(most, "players in one group");
    for (String work : works) {
      double own = requireNonNull(micros.get(work));
      run.results().add(table, "`" + work + "`", "µs a player", own / most);
      run.results().add(table, "`" + work + "`", "× sort", own / requireNonNull(micros.get(SORT)));
    }
  }
}
