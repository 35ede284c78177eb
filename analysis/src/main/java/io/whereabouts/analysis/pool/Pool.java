package io.whereabouts.analysis.pool;

import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The matching groups of one or more sessions of the same design. */
public final class Pool {
  private final Plan plan;
  private final Counted counted;
  private final List<SessionGroups> sessions = new ArrayList<>();
  private final List<MatchingGroup> groups = new ArrayList<>();
  private final Map<String, Attrition> attrition = new HashMap<>();
  private final RoundCurves curves = new RoundCurves();
  private final RoundCurves curvesWithoutStandIns = new RoundCurves();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** By seed, the first session that had it. */
  private final Map<String, String> seeds = new HashMap<>();

  /** An empty pool. */
  public Pool(Plan plan, Counted counted) {
    this.plan = plan;
    this.counted = counted;
  }

  /** Reads a session. The caller has made sure that it is new, and has the same design. */
  public SessionGroups add(SessionTables tables) {
    String code = tables.code();
    String seedName = seeds.computeIfAbsent(tables.plan().getSeed(), unused -> code);
    if (!seedName.equals(code) && design().getTableDealsCount() == 0) {
      warn(
          "%s has the seed of %s, so their matching groups may have been dealt alike. The results then hold for fewer different deals than there are groups."
              .formatted(code, seedName));
    }
    if (tables.isPartial()) {
      warn("PARTIAL: the log of " + code + " is damaged. Nothing after the damage is counted.");
    }
    SessionGroups session = new SessionGroups(tables, seedName, counted, attrition);
    long rows = new RoundsReader(session, curves, curvesWithoutStandIns).read();
    long played = session.seats().stream().mapToLong(Participant::rounds).sum();
    if (rows != played) {
      warn(
          "rounds.csv of %s has %d rows, and its participants.csv counts %d. It has been changed or cut short since it was exported."
              .formatted(code, rows, played));
    }
    sessions.add(session);
    session.groups().stream()
        .filter(group -> group.subjects() > 0 || group.totals().count(Measure.HONEST) > 0)
        .forEach(groups::add);
    return session;
  }

  /** Adds something that a reader of the results must be told. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** What was found while the sessions were read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The study's title, which may be empty. */
  public String title() {
    return plan.getTitle();
  }

  /** The design that the sessions share. */
  public Experiment design() {
    return plan.getExperiment();
  }

  /** Whether bots and rehearsals are counted. */
  public boolean includesBots() {
    return counted != Counted.PEOPLE;
  }

  /** Whether any seat was a person's, other than in a rehearsal. */
  public boolean hasRealSubjects() {
    return sessions.stream().flatMap(one -> one.seats().stream()).anyMatch(Participant::isReal);
  }

  /** Whether any report in a paid round is counted. */
  public boolean hasReports() {
    return groups.stream().anyMatch(group -> group.totals().count(Measure.HONEST) > 0);
  }

  /** In the order in which they were added. */
  public List<SessionGroups> sessions() {
    return Collections.unmodifiableList(sessions);
  }

  /** Every matching group that is counted. */
  public Sample all() {
    return new Sample(true, Collections.unmodifiableList(groups), curves);
  }

  /** All groups and then, if any had a stand-in, the others. */
  public List<Sample> samples() {
    List<MatchingGroup> without = groups.stream().filter(group -> !group.hadStandIn()).toList();
    return without.size() == groups.size()
        ? List.of(all())
        : List.of(all(), new Sample(false, without, curvesWithoutStandIns));
  }

  /** The names of the treatments, in the order of the file. */
  public List<String> treatments() {
    return design().getTreatmentsList().stream().map(Treatment::getName).toList();
  }

  /** Each treatment under each of its mechanisms. */
  public List<Arm> arms() {
    return Arm.allOf(design());
  }

  /** The same, after each treatment as a whole if it has several mechanisms. */
  public List<Arm> armsAndWholes() {
    return treatments().stream()
        .flatMap(
            name -> {
              List<Arm> own = arms().stream().filter(arm -> arm.treatment().equals(name)).toList();
              return Stream.concat(
                  Stream.of(new Arm(name, "")).filter(whole -> own.size() > 1), own.stream());
            })
        .toList();
  }

  /** That of a treatment or, for an empty name, of those who were never assigned to one. */
  public Attrition attrition(String treatment) {
    return attrition.getOrDefault(treatment, new Attrition());
  }
}
