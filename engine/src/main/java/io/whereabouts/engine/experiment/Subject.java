package io.whereabouts.engine.experiment;

import io.whereabouts.engine.round.PhaseClock;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.log.v1.Surveyed;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.proto.v1.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How far one person has come through an experiment. Only events change it. */
public final class Subject {
  final Seat seat;

  /** Their time in the lobby. */
  final PhaseClock wait = new PhaseClock();

  /** During the price lists it is still that of playing, since they hold their place until paid. */
  Stage stage = Stage.STAGE_CONSENT;

  final PriceListProgress lists;

  /** In millionths, by round. */
  final Map<Integer, Long> beliefs = new HashMap<>();

  private @Nullable Cell cell;
  long consentedAt;

  /** The place of their consent in the log. */
  long consentSequence;

  long waitingSince;
  private final List<QuizTried> attempts = new ArrayList<>();
  private List<String> survey = List.of();

  /** The place of their survey answers in the log; 0 until they give them. */
  long surveySequence;

  @Nullable Receipt receipt;

  private final Experiment experiment;

  Subject(Seat seat, Experiment experiment, String seed) {
    lists = new PriceListProgress(experiment, seed, seat.number());
    this.seat = seat;
    this.experiment = experiment;
  }

  public List<QuizTried> attempts() {
    return Collections.unmodifiableList(attempts);
  }

  /** An answer for each question; none before they send the survey, or once they are erased. */
  public List<String> survey() {
    return survey;
  }

  /** The price lists that they were shown, in their order. */
  public List<ShownPriceList> priceLists() {
    return lists.shown();
  }

  /** The belief that they gave in a round, in millionths. */
  public Optional<Long> belief(int round) {
    return Optional.ofNullable(beliefs.get(round));
  }

  /** The stage that they and the host are shown. */
  Stage shownStage() {
    return lists.open().isPresent() ? Stage.STAGE_PRICE_LISTS : stage;
  }

  /** What they are paid, once that is fixed. */
  public Optional<Receipt> owed() {
    return Optional.ofNullable(receipt).map(this::owedOn);
  }

  /** All of a receipt or, to a rehearsal, nothing. */
  Receipt owedOn(Receipt earned) {
    if (!seat.isRehearsal()) {
      return earned;
    }
    String nothing =
        BigDecimal.valueOf(0, new BigDecimal(earned.getTotal()).scale()).toPlainString();
    return earned.toBuilder()
        .setFee(nothing)
        .setBonus(nothing)
        .setTotal(nothing)
        .clearPaidRounds()
        .clearParts()
        .setPaidPoints("0")
        .build();
  }

  /** What they were assigned to on consenting. */
  Optional<Cell> cell() {
    return Optional.ofNullable(cell);
  }

  boolean hasConsented() {
    return cell != null;
  }

  boolean hasCompleted() {
    return receipt != null && receipt.getOutcome() == Outcome.OUTCOME_COMPLETED;
  }

  boolean isReading() {
    return stage == Stage.STAGE_INSTRUCTIONS || stage == Stage.STAGE_QUIZ;
  }

  /** Whether they have a treatment, and are still to be put in a group. */
  boolean isToPlay() {
    return isReading() || stage == Stage.STAGE_LOBBY;
  }

  void consent(Consented assignment, long at, long sequence) {
    consentSequence = sequence;
    cell = new Cell(assignment.getTreatment(), assignment.getOrder());
    consentedAt = at;
    stage = Stage.STAGE_INSTRUCTIONS;
  }

  void finishReading(long at, boolean paused) {
    if (experiment.getQuiz()) {
      stage = Stage.STAGE_QUIZ;
    } else {
      enterLobby(at, paused);
    }
  }

  void attempt(QuizTried attempt, long at, boolean paused) {
    attempts.add(attempt);
    if (!attempt.getAttempt().getCorrectList().contains(false)) {
      enterLobby(at, paused);
    }
  }

  void settle(Receipt fixed) {
    receipt = fixed;
    lists.stop();
    stage = isAskedSurvey() ? Stage.STAGE_SURVEY : Stage.STAGE_DONE;
  }

  boolean isAskedSurvey() {
    return hasCompleted()
        && experiment.getSurveyCount() > 0
        && !seat.isBot()
        && !seat.isErased()
        && !seat.isRemoved();
  }

  void answer(Surveyed answers, long sequence) {
    survey = answers.getAnswersList();
    surveySequence = sequence;
    stage = Stage.STAGE_DONE;
  }

  void erase() {
    survey = List.of();
    stage = Stage.STAGE_DONE;
  }

  private void enterLobby(long at, boolean paused) {
    stage = Stage.STAGE_LOBBY;
    waitingSince = at;
    wait.setPaused(paused, at);
    wait.restart(
        at,
        experiment.hasLobbyMillis()
            ? OptionalLong.of(experiment.getLobbyMillis())
            : OptionalLong.empty());
  }
}
