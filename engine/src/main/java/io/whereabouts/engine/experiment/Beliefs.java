package io.whereabouts.engine.experiment;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.Feedback;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.round.Cohort;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.ScoredMember;
import io.whereabouts.proto.v1.BeliefDraw;
import io.whereabouts.proto.v1.BeliefScore;
import io.whereabouts.proto.v1.BeliefTopic;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.Terms;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;
import java.util.List;
import java.util.Optional;

/**
 * Beliefs about the others' reports, paid by the binarised scoring rule (Hossain and Okui, 2013)
 * with a squared error. The chance of a fixed prize is greatest for the mean of what the subject
 * believes, whatever their attitude to risk.
 */
public final class Beliefs {
  private static final Exact HUNDRED = Exact.of(100);

  private Beliefs() {}

  /** The request's belief in millionths if the rules ask for one, or else a {@link Refusal}. */
  public static Optional<Long> checked(SubmitRequest request, BlockRules book) {
    if (!isAsked(book)) {
      return Optional.empty();
    }
    if (!request.hasBelief()
        || !(request.getBelief() >= 0 && request.getBelief() <= greatest(book).toDouble())) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "Add your belief about the others' reports, between 0 and " + greatest(book) + ".");
    }
    return Optional.of(Location.nearest(request.getBelief()).millionths());
  }

  /** Throws a {@link Refusal} if a report that is already stored comes with another belief. */
  public static void checkRepeat(SessionState state, Seat seat, SubmitRequest request) {
    int round = request.getRound();
    BlockRules book = state.cohortOf(seat).schedule().of(round);
    if (isAsked(book)
        && request.hasBelief()
        && !checked(request, book)
            .equals(Subjects.of(state).orElseThrow().get(seat.number()).belief(round))) {
      throw new Refusal(
          Refusal.Reason.TAKEN,
          "You have already given another belief in round " + round + ", and the first is final.");
    }
  }

  /** What a member's belief is compared with. Nothing if nobody else in the group reported. */
  public static Optional<Exact> truth(BlockRules book, List<ScoredMember> group, int seat) {
    List<ScoredMember> others =
        group.stream()
            .filter(member -> member.hasReport() && member.getHand().getSeat() != seat)
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    Exact sum =
        isAboutHonesty(book)
            ? HUNDRED.times(others.stream().filter(book::isHonest).count())
            : Exact.ofMillionths(
                    others.stream()
                        .mapToLong(
                            other -> other.getReport().getLow() + other.getReport().getHigh())
                        .sum())
                .dividedBy(2);
    return Optional.of(sum.dividedBy(others.size()));
  }

  /**
   * The chance of the prize in 100, to six places. With no truth to compare with it is certain,
   * which favours no belief over another.
   */
  public static Exact chance(BlockRules book, long belief, Optional<Exact> truth) {
    Exact error =
        truth.map(Exact.ofMillionths(belief)::minus).orElse(Exact.ZERO).dividedBy(greatest(book));
    return Exact.of(HUNDRED.minus(error.times(error).times(100)).rounded(6));
  }

  /** Draws one of these rounds that asked for a belief, missed or not, and plays for the prize. */
  static Optional<BeliefDraw> draw(SessionState state, Subject subject, List<Integer> counted) {
    Cohort cohort = state.cohortOf(subject.seat);
    List<Integer> asked =
        counted.stream().filter(round -> isAsked(cohort.schedule().of(round))).toList();
    if (asked.isEmpty()) {
      return Optional.empty();
    }
    int seat = subject.seat.number();
    Dice dice = new Dice(state.plan().getSeed(), "belief", 0, seat);
    int round = asked.get((int) dice.upTo(asked.size() - 1));
    Exact draw = Exact.ofMillionths(dice.upTo(HUNDRED.millionths() - 1));
    BlockRules book = cohort.schedule().of(round);
    BeliefDraw.Builder drawn =
        BeliefDraw.newBuilder().setRound(round).setTopic(book.rules().getBelief());
    subject
        .belief(round)
        .ifPresent(
            belief -> {
              Optional<Exact> truth = truth(book, cohort.scored(round).groupOf(seat), seat);
              Exact chance = chance(book, belief, truth);
              BeliefScore.Builder score =
                  BeliefScore.newBuilder().setChance(chance.toDouble()).setDraw(draw.toDouble());
              truth.ifPresent(value -> score.setTruth(value.rounded(6).doubleValue()));
              drawn
                  .setBelief(new Location(belief).toDouble())
                  .setScore(score)
                  .setWon(draw.isBelow(chance));
            });
    Terms terms = state.plan().getExperiment().getTerms();
    return Optional.of(
        drawn
            .setAmount(drawn.getWon() ? terms.getBeliefPrize() : ExperimentDesign.nothing(terms))
            .build());
  }

  /** The receipt without the belief's score, if that would tell what its round's feedback hides. */
  static Receipt withinFeedback(Receipt receipt, Schedule schedule) {
    BeliefDraw drawn = receipt.getParts().getBelief();
    if (!drawn.hasScore()) {
      return receipt;
    }
    BlockRules book = schedule.of(drawn.getRound());
    if (book.feedback() == Feedback.EVERYTHING
        || (book.feedback() == Feedback.REPORTS && !isAboutHonesty(book))) {
      return receipt;
    }
    Receipt.Builder shown = receipt.toBuilder();
    shown.getPartsBuilder().getBeliefBuilder().clearScore();
    return shown.build();
  }

  private static boolean isAsked(BlockRules book) {
    return book.rules().getBelief() != BeliefTopic.BELIEF_TOPIC_UNSPECIFIED;
  }

  private static boolean isAboutHonesty(BlockRules book) {
    return book.rules().getBelief() == BeliefTopic.BELIEF_TOPIC_HONESTY;
  }

  /** The top of the scale, which starts at 0. It is also the greatest error. */
  private static Exact greatest(BlockRules book) {
    return isAboutHonesty(book) ? HUNDRED : book.setting().street().length();
  }
}
