package io.whereabouts.engine.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds what the instructions say, as {@link StatedRule} follows it, to what the mechanisms do. */
class StatedRulesTest {
  private static final List<String> STREETS =
      List.of(
          "length: 100, delta: 10",
          "length: 15, delta: 8",
          "length: 1, delta: 0.3",
          "length: 20, delta: 20",
          "length: 10, delta: 0");

  private record Case(BlockRules book, int draw, List<Interval> reports) {
    StatedRule stated() {
      return new StatedRule(book.rules(), book.describeDraw(draw));
    }

    Exact facility() {
      return book.mechanism().place(book.setting(draw), reports);
    }

    @Override
    public String toString() {
      return book.block().getMechanism() + " " + book.setting(draw) + " " + reports;
    }
  }

  @Test
  void theStandardWordsGiveTheFacility() {
    for (String mechanism : Mechanisms.builtIn().names()) {
      for (String street : STREETS) {
        cases(
            read("mechanism: " + mechanism + ", " + street),
            7,
            one ->
                one.stated()
                    .facility(one.reports)
                    .ifPresent(said -> assertThat(one.facility()).as("%s", one).isEqualTo(said)));
      }
    }
  }

  @Test
  void aMenuIsAcceptedExactlyWhereItsWordsGiveTheFacility() {
    Set<String> accepted = new TreeSet<>();
    for (String mechanism : Mechanisms.builtIn().names()) {
      for (String street : STREETS) {
        for (String reports : List.of("interval", "point")) {
          for (int size : List.of(1, 2, 5)) {
            String keys =
                "mechanism: %s, %s, reports: %s, group_size: %d"
                    .formatted(mechanism, street, reports, size);
            List<Case> untrue = new ArrayList<>();
            cases(
                read(keys),
                size,
                one -> {
                  if (!one.stated().pick(one.reports, one.book, one.draw).equals(one.facility())) {
                    untrue.add(one);
                  }
                });
            boolean offered = read(keys + ", description: menu").problems().isEmpty();
            assertThat(offered)
                .as("%s: %s", keys, untrue.stream().findAny())
                .isEqualTo(untrue.isEmpty());
            if (offered
                && size == 5
                && reports.equals("interval")
                && street.endsWith("delta: 10")) {
              accepted.add(mechanism);
            }
          }
        }
      }
    }
    assertThat(accepted)
        .containsExactly(
            "constant",
            "equispaced-median",
            "equispaced-phantom-half",
            "midpoint-median",
            "midpoint-phantom-half",
            "phantom-thirds",
            "snapped-median",
            "snapped-phantom-half");
  }

  private static SessionFile read(String keys) {
    return SessionFile.read("{experiment: lab, " + keys + "}", Mechanisms.builtIn());
  }

  /** Ends fall on eighths of delta, so that ties are common, and reports often overlap. */
  private static void cases(SessionFile file, int most, Consumer<Case> check) {
    BlockRules book = new Schedule(file.plan(), Mechanisms.builtIn()).of(1);
    Rules rules = book.rules();
    long length = book.block().getLength();
    long step = rules.getDelta() == 0 ? length / 20 : book.block().getDelta() / 8;
    int widest = rules.getDelta() == 0 || rules.getPointReports() ? 0 : 8;
    Random random = new Random(5);
    for (int tried = 0; tried < 400; tried++) {
      long near = random.nextLong(length / step + 1);
      List<Interval> reports =
          IntStream.range(0, 1 + random.nextInt(most))
              .mapToObj(
                  index -> {
                    long start =
                        random.nextInt(3) == 0
                            ? random.nextLong(length / step + 1)
                            : near + random.nextInt(3);
                    long low = Math.min(length, start * step);
                    return Interval.ofMillionths(
                        low, Math.min(length, low + step * random.nextInt(widest + 1)));
                  })
              .toList();
      check.accept(new Case(book, 1 + random.nextInt(Math.max(1, rules.getDraws())), reports));
    }
  }
}
