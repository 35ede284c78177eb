package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The lotteries pay as often as subjects are told. Each bound is about four standard errors. */
class TaskDrawsTest {
  private static final String FILE =
      """
      {experiment: online, seed: 1, group_size: 2, rounds: 2, quiz: no, belief: honesty,
       price_lists: [{type: risk}, {type: ambiguity, prize: 3}], price_list_order: random,
       payment: {currency: GBP, per_point: 0.01, belief_prize: 2}}
      """;

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  private static <T> double share(List<T> items, Predicate<T> test) {
    return mean(items, item -> test.test(item) ? 1 : 0);
  }

  @Test
  void eachDrawHasItsStatedChance() {
    List<BonusParts> parts =
        Simulation.dryRun(
                SessionFile.read(FILE, Mechanisms.builtIn()),
                Collections.nCopies(800, "truthful"),
                Mechanisms.builtIn())
            .getSeatsList()
            .stream()
            .map(seat -> seat.getSubject().getReceipt().getParts())
            .toList();
    // Everybody says 50, and the truth is 100.
    assertThat(share(parts, own -> own.getBelief().getWon())).isCloseTo(0.75, within(0.06));
    assertThat(share(parts, own -> own.getBelief().getRound() == 1)).isCloseTo(0.5, within(0.07));

    List<RowDraw> rows = parts.stream().map(BonusParts::getRow).toList();
    assertThat(rows.stream().map(row -> List.of(row.getList(), row.getRow())).distinct())
        .hasSize(21);
    assertThat(share(rows, row -> row.getList() == row.getPosition())).isCloseTo(0.5, within(0.07));
    List<RowDraw> known = rows.stream().filter(row -> !row.hasBlueBalls()).toList();
    assertThat(share(known, RowDraw::getWon))
        .isCloseTo(mean(known, row -> row.getGamble().getChance() / 100.0), within(0.07));
    assertThat(share(rows.stream().filter(RowDraw::hasBlueBalls).toList(), RowDraw::getWon))
        .isCloseTo(0.5, within(0.15));
  }
}
