package io.whereabouts.analysis.pool;

import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.tables.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One session's seats and matching groups, from its participants.csv. */
public final class SessionGroups {
  private final SessionTables tables;
  private final Experiment design;
  private final Counted counted;
  private final Map<String, Participant> seats = new HashMap<>();
  private final SortedMap<Integer, MatchingGroup> groups = new TreeMap<>();
  private final Map<List<String>, PlayOrder> orders = new HashMap<>();

  /**
   * Reads the table, and adds its subjects to the attrition of their treatments.
   *
   * @param seedName the same for all sessions that have this one's seed
   */
  SessionGroups(
      SessionTables tables, String seedName, Counted counted, Map<String, Attrition> attrition) {
    this.tables = tables;
    this.counted = counted;
    design = tables.plan().getExperiment();
    SortedMap<Integer, String> treatments = new TreeMap<>();
    tables.forEach(
        "participants",
        row -> {
          Participant seat = Participant.of(row);
          if (seats.put(row.text("player"), seat) != null) {
            throw row.fault("player", "this seat has two rows. Export the session again.");
          }
          if (seat.group() > 0) {
            treatments.put(seat.group(), treatmentOf(row).getName());
          }
        });
    tables.forEach(
        "participants",
        row -> {
          Participant seat = Participant.of(row);
          if (seat.isSubject() && seat.group() > 0 && !groups.containsKey(seat.group())) {
            groups.put(seat.group(), group(row, seat.group(), seedName, treatments));
          }
          if (seat.isSubject() && (counted != Counted.PEOPLE || seat.isReal())) {
            attrition
                .computeIfAbsent(
                    row.text("treatment").isEmpty() ? "" : treatmentOf(row).getName(),
                    unused -> new Attrition())
                .add(row.text("outcome"), seat.group() > 0);
            find(seat.group()).ifPresent(group -> group.totals().add(Measure.Unit.SUBJECT, row));
          }
        });
    flagStandIns();
  }

  /** The session's tables. */
  public SessionTables tables() {
    return tables;
  }

  /** The matching group of the seat that a row of any table is about. */
  public Optional<MatchingGroup> groupOf(Cells row) {
    return Optional.ofNullable(seats.get(row.text("player"))).flatMap(seat -> find(seat.group()));
  }

  /** Whether a row of rounds.csv is one of the reports that the measures are taken over. */
  public boolean isAnalysed(Cells round) {
    return isCounted(round) && !round.isSet("practice") && !round.text("source").equals("timeout");
  }

  boolean isCounted(Cells round) {
    return switch (counted) {
      case PEOPLE -> seatOf(round).isRealIn(round);
      case SUBJECTS -> seatOf(round).isSubject();
      case EVERYBODY -> true;
    };
  }

  Participant seatOf(Cells round) {
    Participant seat = seats.get(round.text("player"));
    if (seat == null) {
      throw round.fault("player", "participants.csv has no such seat. Export the session again.");
    }
    return seat;
  }

  List<Participant> seats() {
    return List.copyOf(seats.values());
  }

  List<MatchingGroup> groups() {
    return List.copyOf(groups.values());
  }

  Optional<MatchingGroup> find(int number) {
    return Optional.ofNullable(groups.get(number));
  }

  /** A bot or a rehearsal seat that joined among real subjects stands in for one too. */
  private void flagStandIns() {
    seats.values().stream()
        .collect(Collectors.groupingBy(Participant::group))
        .forEach(
            (number, members) ->
                find(number)
                    .ifPresent(
                        group ->
                            group.hadStandIn =
                                members.stream().anyMatch(Participant::isStandIn)
                                    || (members.stream().anyMatch(Participant::isReal)
                                        && members.stream()
                                            .anyMatch(one -> one.isSubject() && !one.isReal()))));
  }

  private MatchingGroup group(
      Cells row, int number, String seedName, SortedMap<Integer, String> treatments) {
    Treatment treatment = treatmentOf(row);
    String deals = "";
    if (design.getCommonDeals()) {
      // The first release had no such column, and gave each treatment's nth group the nth set.
      long set =
          row.text("deal_set").isEmpty()
              ? 1
                  + treatments.headMap(number).values().stream()
                      .filter(treatment.getName()::equals)
                      .count()
              : row.ordinal("deal_set", Integer.MAX_VALUE);
      deals = seedName + "-d" + set;
    }
    return new MatchingGroup(
        tables.code(),
        number,
        treatment.getName(),
        deals,
        orders.computeIfAbsent(
            List.of(treatment.getName(), row.text("block_order")),
            unused -> orderOf(row, treatment)));
  }

  private PlayOrder orderOf(Cells row, Treatment treatment) {
    return ExperimentDesign.orders(design, treatment).stream()
        .filter(
            order ->
                order.stream()
                    .map(index -> "b" + (index + 1))
                    .collect(Collectors.joining(" "))
                    .equals(row.text("block_order")))
        .findFirst()
        .map(order -> new PlayOrder(treatment, order))
        .orElseThrow(() -> row.fault("block_order", "plan.json has no such order of blocks."));
  }

  private Treatment treatmentOf(Cells row) {
    String name = row.text("treatment");
    return design.getTreatmentsList().stream()
        .filter(treatment -> treatment.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                row.fault(
                    "treatment",
                    "plan.json has no treatment called " + Spelling.quote(name) + "."));
  }
}
