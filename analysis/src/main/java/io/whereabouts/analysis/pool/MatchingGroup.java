package io.whereabouts.analysis.pool;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One independent observation: subjects who played only among themselves. */
public final class MatchingGroup {
  private final String session;
  private final int number;
  private final String treatment;
  private final String deals;
  private final PlayOrder order;
  private final Totals totals = new Totals();
  private final Map<String, Totals> byMechanism = new HashMap<>();
  private final Totals firstBlock = new Totals();

  boolean hadStandIn;
  int roundsPlayed;

  MatchingGroup(String session, int number, String treatment, String deals, PlayOrder order) {
    this.session = session;
    this.number = number;
    this.treatment = treatment;
    this.deals = deals;
    this.order = order;
  }

  /** What tells a matching group from all others in the study, such as {@code KTQFZM-3}. */
  public static String id(String session, int number) {
    return session + "-" + number;
  }

  /** Its own {@link #id(String, int)}. */
  public String id() {
    return id(session, number);
  }

  /** Its session's code. */
  public String session() {
    return session;
  }

  /** Its number in that session. */
  public int number() {
    return number;
  }

  /** The name of its treatment. */
  public String treatment() {
    return treatment;
  }

  /** Under common deals, groups with the same name here were dealt alike. Otherwise empty. */
  public String deals() {
    return deals;
  }

  /** Its paid mechanisms, in the order in which it first met them. */
  public List<String> mechanisms() {
    return order.mechanisms();
  }

  /** Whether a bot or a rehearsal seat had the place of a subject. */
  public boolean hadStandIn() {
    return hadStandIn;
  }

  /** How many of its subjects are counted. */
  public int subjects() {
    return totals.count(Measure.DROPPED_OUT);
  }

  /** Whether it played every round of its treatment. */
  public boolean isFinished() {
    return roundsPlayed == order.rounds();
  }

  /** Over all its paid rounds. */
  public Totals totals() {
    return totals;
  }

  /** Over those under one mechanism or, for an empty name, under any. */
  public Totals under(String mechanism) {
    return mechanism.isEmpty() ? totals : byMechanism.getOrDefault(mechanism, new Totals());
  }

  /** Over its first paid block. */
  public Totals firstBlock() {
    return firstBlock;
  }

  PlayOrder order() {
    return order;
  }

  void add(int round, Totals played) {
    totals.add(played);
    byMechanism.computeIfAbsent(order.mechanismOf(round), unused -> new Totals()).add(played);
    if (order.isInFirstPaidBlock(round)) {
      firstBlock.add(played);
    }
  }
}
