package io.whereabouts.analysis.power;

import io.whereabouts.analysis.compare.Contrast;
import io.whereabouts.analysis.compare.Contrasts;
import io.whereabouts.analysis.compare.Pairing;
import io.whereabouts.analysis.compare.Question;
import io.whereabouts.analysis.export.Export;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.Counted;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.RoundCurves;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.pool.SessionGroups;
import io.whereabouts.analysis.pool.SessionTables;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.experiment.Subjects;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.PlannedComparisons;
import io.whereabouts.engine.round.SessionState;
import io.whereabouts.engine.seat.Seat;
import io.whereabouts.engine.session.JoiningBots;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.scoring.Scoring;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Many matching groups of a design, played by bots in the real engine and measured as analyse
 * measures them. Simulated studies of any size are then drawn from these.
 */
public final class SimulatedStudy {
  /** Long designs get fewer groups, so that the play takes seconds. */
  private static final int REPORTS = 100_000;

  private static final int LEAST_GROUPS = 50;

  /** What is kept of a session: its groups, and what it paid in each treatment. */
  private record Played(List<MatchingGroup> groups, Map<String, Double> paid) {}

  private final Plan plan;
  private final Behaviour behaviour;
  private final Mechanisms mechanisms;
  private final Map<String, List<String>> mechanismsByBlock = new HashMap<>();
  private final List<Played> sessions;
  private final Sample sample;

  /**
   * Plays them all.
   *
   * @param groups how many each treatment should have
   * @param progress is told how many sessions are done, and how many there are
   */
  public SimulatedStudy(
      Plan design,
      Behaviour behaviour,
      Mechanisms mechanisms,
      int groups,
      long seed,
      BiConsumer<Integer, Integer> progress) {
    Plan.Builder open = design.toBuilder().clearSeats();
    open.getExperimentBuilder().clearRoom().clearLabels().clearStudy();
    plan = open.build();
    this.behaviour = behaviour;
    this.mechanisms = mechanisms;
    List<Treatment> treatments = plan.getExperiment().getTreatmentsList();
    treatments.forEach(
        one -> mechanismsByBlock.put(one.getName(), PlannedComparisons.mechanismsByBlock(one)));
    int each = groupsInEveryOrder(plan.getExperiment());
    int subjects = each * treatments.stream().mapToInt(Treatment::getMatchingGroup).sum();
    int reports =
        treatments.stream()
            .mapToInt(
                one ->
                    one.getMatchingGroup()
                        * one.getBlocksList().stream().mapToInt(block -> block.getRounds()).sum())
            .sum();
    int count = (Math.min(groups, Math.max(LEAST_GROUPS, REPORTS / reports)) + each - 1) / each;
    AtomicInteger done = new AtomicInteger();
    sessions =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                index -> {
                  Played played = play("S" + index, "power/" + seed + "/" + index, subjects);
                  progress.accept(done.incrementAndGet(), count);
                  return played;
                })
            .toList();
    sample =
        new Sample(
            true,
            sessions.stream().flatMap(one -> one.groups.stream()).toList(),
            new RoundCurves());
  }

  /** The fewest groups with which each treatment can play all its orders equally often. */
  public static int groupsInEveryOrder(Experiment design) {
    int[] orders =
        design.getTreatmentsList().stream()
            .mapToInt(treatment -> ExperimentDesign.orders(design, treatment).size())
            .toArray();
    return IntStream.iterate(1, groups -> groups + 1)
        .filter(groups -> IntStream.of(orders).allMatch(count -> groups % count == 0))
        .findFirst()
        .orElseThrow();
  }

  /** How many groups of each treatment were played. */
  public int groups() {
    return sample.groups().size() / plan.getExperiment().getTreatmentsCount();
  }

  /** What one matching group of every treatment is paid in all, on average. */
  public double costOfOneGroupEach() {
    return plan.getExperiment().getTreatmentsList().stream()
        .map(Treatment::getName)
        .mapToDouble(
            name ->
                sessions.stream().mapToDouble(one -> one.paid.getOrDefault(name, 0.0)).sum()
                    / sample.of(name).size())
        .sum();
  }

  /**
   * The comparisons that the design is for, with their groups in pairs if the design pairs them.
   */
  public List<Contrast> contrasts() {
    boolean paired = plan.getExperiment().getCommonDeals();
    return Contrasts.of(new Pool(plan, Counted.SUBJECTS), sample).stream()
        .filter(
            contrast ->
                contrast.question() == Question.MECHANISMS
                    || (contrast.question() == Question.TREATMENTS
                        && (contrast.pairing() == Pairing.COMMON_DEALS) == paired))
        .toList();
  }

  private Played play(String code, String seed, int subjects) {
    Session session =
        Session.create(
            Created.newBuilder()
                .setCode(code)
                .setSalt(seed)
                .setRulesVersion(Scoring.RULES_VERSION)
                .setPlan(plan.toBuilder().setSeed(seed))
                .build(),
            "",
            0,
            mechanisms);
    JoiningBots.play(session, Collections.nCopies(subjects, "truthful"), this::strategy, 0);
    List<Entry> log = session.takeUnstored();
    SessionTables tables = new Export(log::iterator, mechanisms, "").tables();
    Pool pool = new Pool(plan, Counted.SUBJECTS);
    Map<String, Double> paid = new HashMap<>();
    SessionGroups seats = pool.add(tables);
    tables.forEach(
        "payments",
        row ->
            seats
                .groupOf(row)
                .ifPresent(
                    group -> paid.merge(group.treatment(), row.required("total"), Double::sum)));
    return new Played(pool.all().groups(), paid);
  }

  private String strategy(SessionState state, Seat seat) {
    String treatment = Subjects.of(state).orElseThrow().treatmentOf(seat);
    int block = state.cohortOf(seat).book().rules().getBlock();
    return behaviour.strategy(
        new Arm(treatment, mechanismsByBlock.getOrDefault(treatment, List.of()).get(block - 1)),
        state.plan().getSeed(),
        seat.number(),
        state.cohortOf(seat).round().number());
  }
}
