package io.whereabouts.analysis.results;

import io.whereabouts.analysis.compare.Contrasts;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.proto.log.v1.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a reader must know before relying on a study's figures, the gravest first. */
final class Cautions {
  private static final int FEW = 6;
  private static final int GROUPS_NAMED = 10;

  /** How far from a half the share of one order may be before it is pointed out. */
  private static final double UNEVEN = 0.055;

  private final Pool pool;
  private final List<MatchingGroup> groups;
  private final List<String> found = new ArrayList<>();

  private Cautions(Pool pool) {
    this.pool = pool;
    groups = pool.all().groups();
  }

  static List<String> of(Pool pool) {
    Cautions cautions = new Cautions(pool);
    cautions.bots();
    cautions.found.addAll(pool.warnings());
    if (pool.hasReports()) {
      cautions.fewGroups();
      cautions.name(
          MatchingGroup::hadStandIn,
          "had a stand-in: a bot or a rehearsal seat in a subject's place. Every result is given"
              + " with and without them.");
      cautions.name(
          group -> !group.isFinished(),
          "did not play every round. The rounds that they played are counted.");
      Contrasts.forEachPair(
          pool.arms().stream().map(Arm::mechanism).distinct().toList(), cautions::order);
      cautions.units(Block::getPayoff, "the paid loss, so gain over par");
      cautions.units(Block::getLength, "the street's length, so a distance");
      cautions.units(Block::getPointReports, "whether reports are points, so honesty");
    }
    return cautions.found;
  }

  private void bots() {
    if (pool.includesBots()) {
      found.add(
          pool.hasRealSubjects()
              ? "Bots and rehearsals are included. These results are not human data."
              : "Bots and rehearsals are included, and no real subject took part. None of this is"
                  + " human data.");
    }
  }

  private void fewGroups() {
    String few =
        pool.treatments().stream()
            .filter(name -> observations(name) < FEW)
            .map(name -> name + " has " + observations(name))
            .collect(Collectors.joining(", "));
    if (!few.isEmpty()) {
      found.add(
          "Too few independent groups: %s. With fewer than %d, an interval is unreliable, and sign flips cannot reach p < 0.05. Nor can 3 independent groups against 4."
              .formatted(few, FEW));
    }
  }

  private int observations(String treatment) {
    return pool.all().means(new Arm(treatment, ""), Measure.HONEST).length;
  }

  private void name(Predicate<MatchingGroup> which, String what) {
    List<String> ids = groups.stream().filter(which).map(MatchingGroup::id).toList();
    if (!ids.isEmpty()) {
      found.add(
          "%d of %d matching groups (%s%s) %s"
              .formatted(
                  ids.size(),
                  groups.size(),
                  String.join(", ", ids.subList(0, Math.min(ids.size(), GROUPS_NAMED))),
                  ids.size() > GROUPS_NAMED ? " and others" : "",
                  what));
    }
  }

  private void order(String a, String b) {
    List<List<String>> orders =
        groups.stream()
            .filter(group -> group.under(a).count(Measure.HONEST) > 0)
            .filter(group -> group.under(b).count(Measure.HONEST) > 0)
            .map(MatchingGroup::mechanisms)
            .toList();
    long aFirst = orders.stream().filter(order -> order.indexOf(a) < order.indexOf(b)).count();
    if (Math.abs((double) aFirst / orders.size() - 0.5) > UNEVEN) {
      found.add(
          "%s came before %s in %d of %d matching groups, so learning or tiredness can pass for a difference between them."
              .formatted(a, b, aFirst, orders.size()));
    }
  }

  private void units(Function<Block, Object> rule, String what) {
    if (pool.design().getTreatmentsList().stream()
            .flatMap(treatment -> treatment.getBlocksList().stream())
            .filter(block -> !block.getPractice())
            .map(rule)
            .distinct()
            .count()
        > 1) {
      found.add("The paid blocks differ in " + what + " does not mean the same in each.");
    }
  }
}
