package io.whereabouts.analysis.export;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.tables.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Splits each subject's total into what Prolific pays on approving a submission, and a bonus. Only
 * completed submissions are approved, so anybody else is paid wholly by bonus.
 */
public final class Prolific {
  static final String APPROVALS = "prolific-approvals.csv";
  static final String BONUSES = "prolific-bonuses.csv";

  private final Experiment experiment;

  /** For a study of this design. */
  public Prolific(Experiment experiment) {
    this.experiment = experiment;
  }

  /** Whether Prolific can pay the study's subjects. */
  public boolean canPay() {
    return experiment.getOnline()
        && ExperimentDesign.PROLIFIC_CURRENCIES.contains(experiment.getTerms().getCurrency());
  }

  /** The study's reward: the show-up fee, unless somebody who completes it can be owed less. */
  public BigDecimal reward() {
    return ExperimentDesign.fee(experiment, Outcome.OUTCOME_COMPLETED, true)
        .min(new BigDecimal(experiment.getTerms().getShowUp()));
  }

  List<Column<ParticipantRow>> columns() {
    return List.of(
        Column.number(
            "prolific_reward",
            "What Prolific pays on approval, if the study's reward is set to this. Empty for"
                + " anybody whom Prolific does not pay.",
            row -> pays(row) ? rewardOf(row).toPlainString() : ""),
        Column.number(
            "prolific_bonus",
            "The rest of the total, which is in " + BONUSES + ".",
            row -> pays(row) ? bonusOf(row).toPlainString() : ""));
  }

  /** The participant ID of each submission to approve, a line each. */
  String approvals(List<ParticipantRow> seats) {
    return seats.stream()
        .filter(player -> pays(player) && isApproved(player))
        .map(player -> player.seat.identity().outsideId() + "\n")
        .collect(Collectors.joining());
  }

  /** Prolific's bulk format: an ID and an amount on each line, with no header. */
  String bonuses(List<ParticipantRow> seats) {
    return seats.stream()
        .filter(player -> pays(player) && bonusOf(player).signum() > 0)
        .map(
            player ->
                player.seat.identity().outsideId() + "," + bonusOf(player).toPlainString() + "\n")
        .collect(Collectors.joining());
  }

  private boolean pays(ParticipantRow player) {
    return canPay()
        && player.seat.identity().isFromProlific()
        && player.seat.occupant() == Occupant.OCCUPANT_HUMAN
        && !player.receipt.getTotal().isEmpty();
  }

  private static boolean isApproved(ParticipantRow player) {
    return player.receipt.getOutcome() == Outcome.OUTCOME_COMPLETED;
  }

  private BigDecimal rewardOf(ParticipantRow player) {
    return isApproved(player) ? reward() : BigDecimal.valueOf(0, reward().scale());
  }

  private BigDecimal bonusOf(ParticipantRow player) {
    return new BigDecimal(player.receipt.getTotal()).subtract(rewardOf(player));
  }
}
