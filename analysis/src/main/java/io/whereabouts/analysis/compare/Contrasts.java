package io.whereabouts.analysis.compare;

import io.whereabouts.analysis.compare.Contrast.Side;
import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.analysis.pool.MatchingGroup;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.analysis.pool.Totals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lists the contrasts that a design allows. The list does not depend on how anybody played. */
public final class Contrasts {
  private final Pool pool;
  private final Sample sample;
  private final List<Arm> arms;
  private final List<Contrast> found = new ArrayList<>();

  private Contrasts(Pool pool, Sample sample) {
    this.pool = pool;
    this.sample = sample;
    arms = pool.arms();
  }

  /** In the order of the questions. */
  public static List<Contrast> of(Pool pool, Sample sample) {
    Contrasts contrasts = new Contrasts(pool, sample);
    forEachPair(pool.treatments(), contrasts::treatments);
    forEachPair(
        pool.arms().stream().map(Arm::mechanism).distinct().toList(), contrasts::mechanisms);
    if (pool.design().getCounterbalanced()) {
      pool.arms().forEach(contrasts::order);
    }
    contrasts.found.sort(Comparator.comparing(Contrast::question).thenComparing(Contrast::pairing));
    return contrasts.found;
  }

  /** Goes through every two items, the earlier one first. */
  public static <T> void forEachPair(List<T> items, BiConsumer<T, T> action) {
    for (int first = 0; first < items.size(); first++) {
      for (int second = first + 1; second < items.size(); second++) {
        action.accept(items.get(first), items.get(second));
      }
    }
  }

  private void treatments(String a, String b) {
    between(Question.TREATMENTS, a, b, "");
    if (mechanismsOf(a).size() > 1 || mechanismsOf(b).size() > 1) {
      mechanismsOf(a).stream()
          .filter(mechanismsOf(b)::contains)
          .forEach(mechanism -> between(Question.TREATMENTS_BY_MECHANISM, a, b, mechanism));
    }
    between(Question.ATTRITION, a, b, "");
  }

  private void between(Question question, String a, String b, String mechanism) {
    Function<MatchingGroup, Totals> totals = group -> group.under(mechanism);
    found.add(
        new Contrast(
            question,
            Pairing.NONE,
            "",
            mechanism,
            side(a, sample.of(a), totals),
            side(b, sample.of(b), totals)));
    if (!pool.design().getCommonDeals() || question == Question.ATTRITION) {
      return;
    }
    // Sessions that share a seed can have several groups with one set of deals. Each pairs once.
    Map<String, Queue<MatchingGroup>> unpaired =
        sample.of(b).stream()
            .collect(
                Collectors.groupingBy(
                    MatchingGroup::deals, Collectors.toCollection(ArrayDeque::new)));
    List<MatchingGroup> ofA = new ArrayList<>();
    List<MatchingGroup> ofB = new ArrayList<>();
    for (MatchingGroup group : sample.of(a)) {
      MatchingGroup partner = unpaired.getOrDefault(group.deals(), new ArrayDeque<>()).poll();
      if (partner != null) {
        ofA.add(group);
        ofB.add(partner);
      }
    }
    found.add(
        new Contrast(
            question,
            Pairing.COMMON_DEALS,
            "",
            mechanism,
            side(a, ofA, totals),
            side(b, ofB, totals)));
  }

  private void mechanisms(String a, String b) {
    List<String> withBoth =
        pool.treatments().stream()
            .filter(treatment -> mechanismsOf(treatment).containsAll(List.of(a, b)))
            .toList();
    if (withBoth.isEmpty()) {
      return;
    }
    within(
        Question.MECHANISMS,
        "",
        sample.groups().stream().filter(group -> withBoth.contains(group.treatment())).toList(),
        a,
        b);
    for (String treatment : withBoth) {
      if (withBoth.size() > 1) {
        within(Question.MECHANISMS_BY_TREATMENT, treatment, sample.of(treatment), a, b);
      }
      if (pool.design().getCounterbalanced()) {
        found.add(
            new Contrast(
                Question.FIRST_BLOCK,
                Pairing.NONE,
                treatment,
                "",
                side(a, beganWith(treatment, a, true), MatchingGroup::firstBlock),
                side(b, beganWith(treatment, b, true), MatchingGroup::firstBlock)));
      }
    }
  }

  private void within(
      Question question, String treatment, List<MatchingGroup> groups, String a, String b) {
    found.add(
        new Contrast(
            question,
            Pairing.WITHIN_SUBJECTS,
            treatment,
            "",
            side(a, groups, group -> group.under(a)),
            side(b, groups, group -> group.under(b))));
  }

  private void order(Arm arm) {
    if (mechanismsOf(arm.treatment()).size() > 1) {
      Function<MatchingGroup, Totals> totals = group -> group.under(arm.mechanism());
      found.add(
          new Contrast(
              Question.ORDER,
              Pairing.NONE,
              arm.treatment(),
              arm.mechanism(),
              side("first", beganWith(arm.treatment(), arm.mechanism(), true), totals),
              side("later", beganWith(arm.treatment(), arm.mechanism(), false), totals)));
    }
  }

  private List<MatchingGroup> beganWith(String treatment, String mechanism, boolean did) {
    return sample.of(treatment).stream()
        .filter(group -> group.mechanisms().get(0).equals(mechanism) == did)
        .toList();
  }

  private List<String> mechanismsOf(String treatment) {
    return arms.stream()
        .filter(arm -> arm.treatment().equals(treatment))
        .map(Arm::mechanism)
        .toList();
  }

  private static Side side(
      String name, List<MatchingGroup> groups, Function<MatchingGroup, Totals> totals) {
    return new Side(name, groups.stream().map(totals).toList());
  }
}
