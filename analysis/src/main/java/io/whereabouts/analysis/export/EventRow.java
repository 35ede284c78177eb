package io.whereabouts.analysis.export;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.tables.Column;
import java.time.Instant;
import java.util.List;

/**
 * One event of the log: a row of events.csv. It says what happened and when, and holds no deal or
 * secret.
 */
record EventRow(String code, long sequence, Event event) {
  static final List<Column<EventRow>> COLUMNS =
      List.of(
          Column.text("session", "The session's code.", EventRow::code),
          Column.number(
              "sequence", "Its place in the log, from 1.", row -> Long.toString(row.sequence)),
          Column.text(
              "time",
              "When it happened, in UTC by the server's clock.",
              row -> Instant.ofEpochMilli(row.event.getAtMillis()).toString()),
          Column.text(
              "event",
              "What happened, such as joined, reported or interrupted.",
              row -> Sheet.word(row.event.getKindCase(), "")),
          Column.number(
              "matching_group",
              "The matching group that it happened to.",
              row -> Sheet.ordinal(row.event.getMatchingGroup())),
          Column.number("round", "The round that it is about.", row -> row.field("round")),
          Column.text(
              "player",
              "The seat that it is about.",
              row -> row.field("seat").replaceFirst("^.", "p$0")),
          Column.text(
              "detail",
              "A report and any belief, a price list, an outcome, what closed a round, the seconds"
                  + " added or lost, or whether a pause or lock began.",
              EventRow::detail));

  private String field(String name) {
    Message kind =
        (Message)
            event.getField(
                Event.getDescriptor().findFieldByNumber(event.getKindCase().getNumber()));
    FieldDescriptor field = kind.getDescriptorForType().findFieldByName(name);
    return field == null ? "" : kind.getField(field).toString();
  }

  private String detail() {
    return switch (event.getKindCase()) {
      case REPORTED ->
          Interval.ofMillionths(
                  event.getReported().getReport().getLow(),
                  event.getReported().getReport().getHigh())
              + (event.getReported().hasBelief()
                  ? " belief " + Exact.ofMillionths(event.getReported().getBelief())
                  : "");
      case ROUND_CLOSED -> Sheet.word(event.getRoundClosed().getCloser(), "CLOSER_");
      case PRICE_LIST_CLOSED ->
          "list "
              + event.getPriceListClosed().getList()
              + (event.getPriceListClosed().getChoicesCount() > 0 ? " answered" : " timed out");
      case SETTLED -> ExperimentDesign.word(event.getSettled().getReceipt().getOutcome());
      case EXTENDED -> Sheet.decimal(event.getExtended().getMillis() / 1000.0);
      case INTERRUPTED ->
          Sheet.decimal((event.getAtMillis() - event.getInterrupted().getSinceMillis()) / 1000.0);
      case PAUSE_CHANGED -> event.getPauseChanged().getPaused() ? "paused" : "resumed";
      case LOCK_CHANGED -> event.getLockChanged().getLocked() ? "locked" : "unlocked";
      default -> "";
    };
  }
}
