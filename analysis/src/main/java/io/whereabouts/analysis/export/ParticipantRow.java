package io.whereabouts.analysis.export;

import io.whereabouts.engine.experiment.ShownPriceList;
import io.whereabouts.engine.experiment.Subject;
import io.whereabouts.engine.experiment.Subjects;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Occupant;
import io.whereabouts.proto.log.v1.QuizTried;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Receipt;
import io.whereabouts.tables.Column;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One seat and its totals: a row of participants.csv, and of the other tables by seat. */
final class ParticipantRow {
  static final Column<ParticipantRow> SESSION =
      Column.text("session", "The session's code.", row -> row.code);
  static final Column<ParticipantRow> PLAYER =
      Column.text("player", "The seat, as in rounds.csv.", ParticipantRow::label);
  static final Column<ParticipantRow> LABEL =
      Column.text("label", "The lab computer's label.", row -> row.seat.label());
  static final Column<ParticipantRow> OUTCOME =
      Column.text(
          "outcome",
          ExperimentDesign.outcomes().stream()
              .map(ExperimentDesign::word)
              .collect(Collectors.joining(", ", "How a subject's part ended: ", ".")),
          row ->
              row.receipt.getOutcome() == Outcome.OUTCOME_UNSPECIFIED
                  ? ""
                  : ExperimentDesign.word(row.receipt.getOutcome()));

  static final Column<ParticipantRow> REHEARSAL =
      Column.number(
          "rehearsal",
          "1 for the host's own trial seat, which is neither paid nor analysed.",
          row -> Sheet.flag(row.seat.isRehearsal()));

  static final List<Column<ParticipantRow>> COLUMNS =
      List.of(
          SESSION,
          PLAYER,
          Column.text("played_by", "human or bot.", ParticipantRow::kind),
          Column.text("strategy", "A bot's strategy.", row -> row.seat.strategy()),
          Column.number(
              "filler",
              "1 for a bot that only made up a group.",
              row -> Sheet.flag(row.seat.occupant() == Occupant.OCCUPANT_FILLER_BOT)),
          Column.number(
              "removed",
              "1 if the player was taken out of play.",
              row -> Sheet.flag(row.seat.isRemoved())),
          Column.number(
              "rounds",
              "The scored rounds that they were dealt into.",
              row -> Integer.toString(row.seat.rounds().size())),
          Column.number(
              "timeouts",
              "Those in which they made no report.",
              row -> Integer.toString(row.seat.timeouts())),
          Column.number(
              "points",
              "Points over all those rounds but practice.",
              row -> RoundRow.result(row.seat.points())),
          LABEL,
          Column.text(
              "treatment", "Their treatment, from when they consented.", row -> row.treatment),
          Column.text(
              "block_order",
              "The order in which a subject gets the blocks, as b1 b3 b2.",
              ParticipantRow::blockOrder),
          Column.number(
              "matching_group",
              "Their independent group, from 1.",
              row -> Sheet.ordinal(row.seat.cohort())),
          OUTCOME,
          Column.number(
              "quiz_attempts",
              "How many attempts a subject made at the quiz, if any.",
              row -> Sheet.ordinal(row.quiz().size())),
          Column.number(
              "stand_in",
              "1 for a bot in the place of a missing subject.",
              row -> Sheet.flag(row.seat.occupant() == Occupant.OCCUPANT_STAND_IN_BOT)),
          Column.text(
              "replaces",
              "The seat that a stand-in took over from.",
              row -> row.seat.replaces() == 0 ? "" : "p" + row.seat.replaces()),
          REHEARSAL,
          Column.number(
              "erased",
              "1 if they withdrew, and their name, IDs and survey answers were erased.",
              row -> Sheet.flag(row.seat.isErased())),
          Column.number(
              "deal_set",
              "Under common deals, the session's matching groups with the same number here were"
                  + " dealt alike.",
              row -> Sheet.ordinal(row.subjects.map(all -> all.dealSetOf(row.seat)).orElse(0))));

  static final List<Column<ParticipantRow>> IDENTITY_COLUMNS =
      List.of(
          SESSION,
          PLAYER,
          Column.text("name", "The name they played under.", row -> row.seat.identity().name()),
          Column.text(
              "outside_id",
              "Their PROLIFIC_PID, or the ID that they typed.",
              row -> row.hasStudentId ? "" : row.seat.identity().outsideId()),
          Column.text("study_id", "Prolific's STUDY_ID.", row -> row.seat.identity().studyId()),
          Column.text(
              "outside_session_id",
              "Prolific's SESSION_ID.",
              row -> row.seat.identity().outsideSessionId()),
          Column.text(
              "student_id",
              "The student ID or email address that they gave.",
              row -> row.hasStudentId ? row.seat.identity().outsideId() : ""));

  final String code;
  final Seat seat;
  final String treatment;

  /** Empty until the payment is fixed. */
  final Receipt receipt;

  private final boolean hasStudentId;
  private final Optional<Subjects> subjects;
  private final Optional<Subject> subject;

  ParticipantRow(Created session, Seat seat, Optional<Subjects> subjects) {
    code = session.getCode();
    hasStudentId = session.getPlan().getAskId();
    this.seat = seat;
    this.subjects = subjects;
    subject = subjects.flatMap(all -> all.find(seat));
    treatment = subjects.map(all -> all.treatmentOf(seat)).orElse("");
    receipt = subject.flatMap(Subject::owed).orElse(Receipt.getDefaultInstance());
  }

  String label() {
    return "p" + seat.number();
  }

  String kind() {
    return seat.isBot() ? "bot" : "human";
  }

  boolean isSubject() {
    return subject.isPresent();
  }

  List<QuizTried> quiz() {
    return subject.map(Subject::attempts).orElse(List.of());
  }

  Optional<Long> belief(int round) {
    return subject.flatMap(own -> own.belief(round));
  }

  List<ShownPriceList> priceLists() {
    return subject.map(Subject::priceLists).orElse(List.of());
  }

  List<String> survey() {
    return subject.map(Subject::survey).orElse(List.of());
  }

  String totalSoFar() {
    return subjects.orElseThrow().totalSoFar(subject.orElseThrow());
  }

  private String blockOrder() {
    return subject.flatMap(own -> subjects.orElseThrow().scheduleOf(own)).stream()
        .flatMap(schedule -> schedule.blocks().stream())
        .map(book -> "b" + book.rules().getBlock())
        .collect(Collectors.joining(" "));
  }
}
