package io.whereabouts.bots.kit;

import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Gamble;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.PriceList;
import io.whereabouts.proto.v1.PriceListRow;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.rules.street.Interval;
import java.math.BigDecimal;

/** What a bot says where an experiment asks for more than a report. No strategy decides it. */
public final class TaskAnswers {
  private TaskAnswers() {}

  /** A report, with its own midpoint as any guess, and the middle of the scale as any belief. */
  public static SubmitRequest submission(int round, Interval report, Rules rules) {
    SubmitRequest.Builder request =
        SubmitRequest.newBuilder().setRound(round).setReport(Wire.toProto(report));
    if (rules.getGuess()) {
      request.setGuess(report.midpoint().toDouble());
    }
    if (rules.getBelief() != BeliefTopic.BELIEF_TOPIC_UNSPECIFIED) {
      request.setBelief(
          rules.getBelief() == BeliefTopic.BELIEF_TOPIC_HONESTY ? 50 : rules.getLength() / 2);
    }
    return request.build();
  }

  /** In each row the option with the greater expected amount, or B if they are equal. */
  public static AnswerPriceListRequest choices(PriceList list) {
    AnswerPriceListRequest.Builder request =
        AnswerPriceListRequest.newBuilder()
            .setList(list.getNumber())
            .setColour(BallColour.BALL_COLOUR_BLUE);
    for (PriceListRow row : list.getRowsList()) {
      request.addChoices(
          worth(row.getA()).compareTo(worth(row.getB())) > 0 ? Option.OPTION_A : Option.OPTION_B);
    }
    return request.build();
  }

  /** A hundred times the expected amount, with an unknown chance taken as even. */
  private static BigDecimal worth(Gamble gamble) {
    long chance = gamble.hasChance() ? gamble.getChance() : 50;
    return new BigDecimal(gamble.getHigh())
        .multiply(BigDecimal.valueOf(chance))
        .add(new BigDecimal(gamble.getLow()).multiply(BigDecimal.valueOf(100 - chance)));
  }
}
