package io.whereabouts.server.faults;

import static io.whereabouts.server.faults.Auditor.require;

import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.RowDraw;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** What is drawn and paid is the belief or the choice that was acknowledged. */
final class TaskAudit {
  private final Consumer<String> count;
  private final Map<Integer, Map<Integer, AnswerPriceListRequest>> answers = new HashMap<>();

  TaskAudit(Consumer<String> count) {
    this.count = count;
  }

  /** What every simulated subject says. */
  static double belief(int seat, int round) {
    return seat + round / 10.0;
  }

  void acknowledged(int seat, AnswerPriceListRequest answer) {
    AnswerPriceListRequest before =
        answers.computeIfAbsent(seat, unused -> new HashMap<>()).put(answer.getList(), answer);
    require(before == null || before.equals(answer), "seat %d changed a list's answer", seat);
  }

  /**
   * Checks the draws on a receipt, given the rounds that the seat reported in, and adds them up.
   */
  BigDecimal prizes(int seat, BonusParts parts, IntPredicate reported) {
    BigDecimal sum = BigDecimal.ZERO;
    if (parts.hasBelief()) {
      BeliefDraw drawn = parts.getBelief();
      require(
          reported.test(drawn.getRound())
              ? drawn.getBelief() == belief(seat, drawn.getRound())
              : !drawn.hasBelief() && !drawn.getWon(),
          "seat %d is paid for a belief that it did not give",
          seat);
      count.accept("beliefs drawn");
      sum = sum.add(new BigDecimal(drawn.getAmount()));
    }
    require(parts.hasRow() || !answers.containsKey(seat), "the lists of seat %d were lost", seat);
    if (parts.hasRow()) {
      RowDraw drawn = parts.getRow();
      AnswerPriceListRequest answer = answers.getOrDefault(seat, Map.of()).get(drawn.getList());
      require(
          answer == null || answer.getChoices(drawn.getRow() - 1) == drawn.getChoice(),
          "seat %d is paid for a choice that it did not make",
          seat);
      count.accept("rows of price lists drawn");
      sum = sum.add(new BigDecimal(drawn.getAmount()));
    }
    return sum;
  }
}
