package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BonusParts;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListRow;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.RowDraw;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.Terms;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Gives one subject's beliefs and choices at random, and works out what their screens promised. */
final class PromisedPrizes {
  private final PlayerFixture subject;
  private final SplittableRandom random;
  private final Map<Integer, Integer> beliefs = new HashMap<>();
  private final Map<Integer, PriceList> lists = new HashMap<>();
  private final Map<Integer, AnswerPriceListRequest> answers = new HashMap<>();

  PromisedPrizes(PlayerFixture subject, SplittableRandom random) {
    this.subject = subject;
    this.random = random;
  }

  /** An honest report, with a belief whether or not one is asked for. */
  void report(PlayerView view) {
    int round = view.getProgress().getRound();
    subject
        .calls()
        .submit(
            SubmitRequest.newBuilder()
                .setRound(round)
                .setReport(view.getTurn().getKnown())
                .setBelief(beliefs.computeIfAbsent(round, unused -> random.nextInt(101)))
                .build());
  }

  void answer(PriceList list) {
    AnswerPriceListRequest.Builder answer =
        AnswerPriceListRequest.newBuilder()
            .setList(list.getNumber())
            .setColourValue(random.nextInt(1, 3));
    list.getRowsList().forEach(row -> answer.addChoicesValue(random.nextInt(1, 3)));
    subject.calls().answerPriceList(answer.build());
    lists.put(list.getNumber(), list);
    answers.put(list.getNumber(), answer.build());
  }

  /** For a belief about position on a street of 100, in the round that was drawn. */
  BigDecimal forBelief(Terms terms, BeliefDraw drawn, RoundResult result) {
    if (!beliefs.containsKey(drawn.getRound())) {
      return BigDecimal.ZERO;
    }
    double belief = beliefs.get(drawn.getRound());
    double truth =
        IntStream.range(0, result.getGroup().getMembersCount())
            .filter(index -> index != result.getOwnIndex())
            .mapToObj(result.getGroup()::getMembers)
            .filter(other -> other.hasReport())
            .mapToDouble(other -> (other.getReport().getLow() + other.getReport().getHigh()) / 2)
            .average()
            .orElse(belief);
    double chance = 100 - Math.pow(belief - truth, 2) / 100;
    assertThat(drawn.getScore().getChance()).isCloseTo(chance, within(1e-6));
    return new BigDecimal(drawn.getScore().getDraw() < chance ? terms.getBeliefPrize() : "0");
  }

  BigDecimal forLists(Terms terms, BonusParts parts) {
    assertThat(parts.hasRow() || answers.isEmpty()).isTrue();
    RowDraw drawn = parts.getRow();
    AnswerPriceListRequest answer = answers.get(drawn.getList());
    if (answer == null) {
      return BigDecimal.ZERO;
    }
    PriceListRow row = lists.get(drawn.getList()).getRows(drawn.getRow() - 1);
    Gamble gamble =
        answer.getChoices(drawn.getRow() - 1) == Option.OPTION_A ? row.getA() : row.getB();
    BallColour ball =
        drawn.getBall() <= drawn.getBlueBalls()
            ? BallColour.BALL_COLOUR_BLUE
            : BallColour.BALL_COLOUR_YELLOW;
    boolean won =
        gamble.hasChance() ? drawn.getBall() <= gamble.getChance() : ball == answer.getColour();
    BigDecimal amount = new BigDecimal(won ? gamble.getHigh() : gamble.getLow());
    assertThat(amount).isLessThanOrEqualTo(new BigDecimal(terms.getPriceListMost()));
    return amount;
  }
}
