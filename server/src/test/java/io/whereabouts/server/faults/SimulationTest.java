package io.whereabouts.server.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Hundreds of seeds find no fault in the sessions, and find each of the bugs that are planted in
 * copies of them.
 */
class SimulationTest {
  private static final int SEEDS = 360;

  @Test
  void everyPromiseHoldsThroughEveryFault() {
    Map<String, Integer> all = new ConcurrentHashMap<>();
    LongStream.range(0, SEEDS)
        .parallel()
        .forEach(
            seed ->
                Scenario.run(seed).forEach((what, count) -> all.merge(what, count, Integer::sum)));

    assertThat(all)
        .hasSize(36)
        .allSatisfy((what, count) -> assertThat(count).as(what).isGreaterThan(50));
  }

  @Test
  void aSeedRunsTheSameWayEachTime() {
    LongStream.range(0, 9)
        .forEach(seed -> assertThat(Scenario.run(seed)).isEqualTo(Scenario.run(seed)));
  }

  static Stream<Arguments> bugs() {
    return Stream.of(
        Arguments.of(
            "acknowledging before the commit",
            "server/live/SessionQueue",
            "Append append = Append.takeFrom(session);",
            "$0 answers.forEach(Runnable::run);",
            "acknowledged|lost|changed"),
        Arguments.of(
            "revealing before the commit",
            "server/live/SessionQueue",
            "Append append = Append.takeFrom(session);",
            "$0 publisher.publish(append.entries(), session.views(now), now);",
            "changed|again|stands|not scored"),
        Arguments.of(
            "taking a failed commit for a good one",
            "server/store/GroupCommit",
            "return batch;",
            "batch.forEach(one -> one.stored().complete(null)); return List.of();",
            "lost|changed"),
        Arguments.of(
            "acknowledging a second report",
            "engine/session/PlayerCalls",
            "!stored.equals(report)",
            "false",
            "acknowledged report"),
        Arguments.of(
            "leaking the location",
            "engine/view/Views",
            "view.setTurn(",
            "view.setPoints(cohort.round().groups().get(part.group() -"
                + " 1).getHandsList().stream().filter(hand -> hand.getSeat() =="
                + " number).findFirst().get().getLocation() / 1e6).setTurn(",
            "location .* too early"),
        Arguments.of(
            "showing the others' intervals whatever the file says",
            "engine/view/Views",
            "cohort.book().block().getShowsIntervals()",
            "true",
            "known interval .* too early"),
        Arguments.of(
            "leaking the draw",
            "engine/view/Views",
            "view.setTurn(",
            "view.setPoints(cohort.round().groups().get(part.group()" + " - 1).getDraw()).setTurn(",
            "depends on the draw"),
        Arguments.of(
            "missing deadlines",
            "engine/session/Session",
            "Progression.endPhase(recorder(now).in(cohort), Closer.CLOSER_DEADLINE);",
            "cohort.clock().extend(1000);",
            "cannot finish"),
        Arguments.of(
            "leaving a round unpaid",
            "engine/experiment/Payments",
            ".mapToLong(",
            ".skip(1)$0",
            "payment .* does not add up"),
        Arguments.of(
            "taking homework after it has closed",
            "engine/homework/HomeworkFormat",
            "!deadlines.isOpenFor(seat.number(), now)",
            "false",
            "accepted after closing"),
        Arguments.of(
            "dealing every student the same",
            "engine/homework/HomeworkLineup",
            "\"/student/\" + student",
            "\"/student/\"",
            "(own deal|known interval .*) went to seat"),
        Arguments.of(
            "keeping only the first draft",
            "engine/session/PlayerCalls",
            "kept.getSequence() >= request.getSequence()",
            "true",
            "latest acknowledged draft"),
        Arguments.of(
            "counting points from the best report",
            "engine/round/Scorer",
            "book.points(par.loss(), loss)",
            "book.points(par.leastLoss(), loss)",
            "honesty did not pay 100|do not follow from par"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bugs")
  void aPlantedBugIsCaughtAndItsSeedGiven(
      String bug, String file, String sound, String planted, String finding, @TempDir Path folder)
      throws Exception {
    String source =
        Files.readString(
            Path.of(
                "..",
                file.substring(0, file.indexOf('/')),
                "src/main/java/io/whereabouts",
                file + ".java"));
    assertThat(source).containsOnlyOnce(sound);
    Path copy =
        Files.writeString(
            folder.resolve(Path.of(file + ".java").getFileName()),
            source.replace(sound, planted.replace("$0", sound)));
    assertThat(
            java.util.spi.ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    folder.toString(),
                    copy.toString()))
        .isZero();
    java.lang.reflect.Method run =
        loaderOver(folder).loadClass(Scenario.class.getName()).getMethod("run", long.class);

    assertThatThrownBy(
            () -> {
              for (long seed = 0; seed < SEEDS; seed++) {
                run.invoke(null, seed);
              }
            })
        .cause()
        .hasMessageStartingWith("Seed ")
        .hasMessageFindingMatch(finding);
  }

  /** Loads the server's and the engine's classes afresh, taking those in the folder first. */
  private static ClassLoader loaderOver(Path folder) {
    return new ClassLoader(SimulationTest.class.getClassLoader()) {
      @Override
      protected synchronized Class<?> loadClass(String name, boolean resolve)
          throws ClassNotFoundException {
        Class<?> known =
            name.matches("io\\.whereabouts\\.(server|analysis|engine)\\..*")
                ? findLoadedClass(name)
                : super.loadClass(name, resolve);
        if (known != null) {
          return known;
        }
        String file = name.replace('.', '/') + ".class";
        try (InputStream in =
            Files.exists(folder.resolve(file))
                ? Files.newInputStream(folder.resolve(file))
                : getParent().getResourceAsStream(file)) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }
}
