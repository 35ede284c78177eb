package io.whereabouts.analysis.power;

import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.pool.Arm;
import io.whereabouts.engine.plan.BotList;
import io.whereabouts.rules.deal.Dice;
import io.whereabouts.tables.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How simulated subjects play: a mix of strategies for each treatment and mechanism. Each subject
 * has one place in the mix, the same under every mechanism, and in some rounds draws another.
 */
public final class Behaviour {
  /** The mix where none is stated. */
  public static final String USUAL = "truthful:1,exaggerate:1";

  private static final int PLACES = 1_000_000;

  /** By the name that it was given for, which is empty for everybody. */
  private final Map<String, List<String>> mixes = new HashMap<>();

  private final double consistency;

  /**
   * Reads statements such as {@code mean=truthful:1,exaggerate:3}, and throws {@link
   * IllegalArgumentException} with a message fit to show.
   *
   * @param consistency the chance that a subject plays their own strategy in a round
   */
  public Behaviour(List<String> statements, List<Arm> arms, double consistency) {
    this.consistency = consistency;
    List<String> names = arms.stream().flatMap(Behaviour::namesOf).distinct().toList();
    for (String statement : statements) {
      String[] parts = statement.split("=", 2);
      String name = parts.length == 1 ? "" : parts[0].strip();
      if (parts.length == 2 && !names.contains(name)) {
        throw new IllegalArgumentException(
            "The design has no treatment or paid mechanism called %s. Write NAME=truthful:3,random:1, where NAME is one of: %s."
                .formatted(Spelling.quote(name), String.join(", ", names)));
      }
      if (mixes.put(name, parsed(parts[parts.length - 1])) != null) {
        throw new IllegalArgumentException(
            "It is given twice for " + (name.isEmpty() ? "everybody" : name) + ".");
      }
    }
    mixes.putIfAbsent("", parsed(USUAL));
    for (Arm arm : arms) {
      if (!arm.treatment().equals(arm.mechanism())
          && namesOf(arm)
              .filter(mixes::containsKey)
              .toList()
              .equals(List.of(arm.treatment(), arm.mechanism()))) {
        throw new IllegalArgumentException(
            "Both %1$s and %2$s have one. Say which holds where they meet, as %1$s/%2$s=LIST."
                .formatted(arm.treatment(), arm.mechanism()));
      }
    }
  }

  /** Such as "75% truthful, 25% random". */
  public String describe(Arm arm) {
    List<String> mix = mixOf(arm);
    return mix.stream()
        .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(share -> Math.round(100.0 * share.getValue() / mix.size()) + "% " + share.getKey())
        .collect(Collectors.joining(", "));
  }

  /** The strategy of one seat in one round. */
  String strategy(Arm arm, String seed, int seat, int round) {
    Dice dice = new Dice(seed, "lapse", round, seat);
    boolean keeps = dice.upTo(PLACES - 1) < consistency * PLACES;
    long place = (keeps ? new Dice(seed, "type", 0, seat) : dice).upTo(PLACES - 1);
    List<String> mix = mixOf(arm);
    return mix.get((int) (place * mix.size() / PLACES));
  }

  private List<String> mixOf(Arm arm) {
    return requireNonNull(
        mixes.get(namesOf(arm).filter(mixes::containsKey).findFirst().orElse("")));
  }

  /** The most specific first. */
  private static Stream<String> namesOf(Arm arm) {
    return Stream.of(arm.treatment() + "/" + arm.mechanism(), arm.treatment(), arm.mechanism());
  }

  /** In a fixed order, so that a subject who is honest in a less honest mix is so in the others. */
  private static List<String> parsed(String list) {
    List<String> mix = BotList.parse(list);
    if (mix.isEmpty()) {
      throw new IllegalArgumentException("It names no strategy. Write it like " + USUAL + ".");
    }
    return mix.stream()
        .sorted(Comparator.comparing(name -> name.equals("truthful") ? "" : name))
        .toList();
  }
}
