package io.whereabouts.bots.strategy;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A catalogue of strategies. Help text, menus and the contract test follow from it. */
public final class Strategies {
  private static final String PAPER = "Menon and Larson, arXiv:1905.09230";
  private static final String OURS = "Written for Whereabouts";

  private static final Strategies BUILT_IN =
      new Strategies(
          List.of(
              new Entry("truthful", "Reports its known interval.", PAPER, () -> Situation::known),
              new Entry(
                  "midpoint",
                  "Reports the middle of its known interval, as a point.",
                  OURS,
                  Midpoint::new),
              new Entry(
                  "random",
                  "Reports any allowed interval, whatever it was dealt.",
                  OURS,
                  RandomReport::new),
              new Entry(
                  "exaggerate",
                  "Claims to be twice as far from the middle of the street as it is.",
                  OURS,
                  Exaggerate::new),
              new Entry(
                  "best-response",
                  "Reports what would have lost it least against the reports of the last five"
                      + " rounds.",
                  OURS,
                  BestResponse::new),
              new Entry(
                  "endpoint",
                  "Reports the end of its interval that is further from the middle of the street.",
                  OURS,
                  Endpoint::new),
              new Entry("extreme", "Reports the nearer end of the street.", OURS, Extreme::new),
              new Entry(
                  "rounder",
                  "Reports the grid point nearest to its midpoint, or with no grid the nearest"
                      + " tenth of the street.",
                  OURS,
                  Rounder::new),
              new Entry(
                  "bayesian",
                  "Seeks the least expected distance, believing the others to be honest and,"
                      + " unless it sees their intervals, spread evenly.",
                  OURS,
                  Bayesian::new),
              new Entry(
                  "minimax-regret",
                  "Seeks the least regret in the worst case over its interval and the last five"
                      + " rounds.",
                  "After " + PAPER,
                  MinimaxRegret::new),
              new Entry(
                  "fictitious-play",
                  "Replies best to opponents drawn from all the reports that it has seen.",
                  "Brown, 1951",
                  FictitiousPlay::new),
              new Entry(
                  "logit",
                  "Picks at random, favouring reports that would have lost less in the last five"
                      + " rounds.",
                  "After McKelvey and Palfrey, 1995",
                  Logit::new),
              new Entry(
                  "hedge",
                  "Learns which of four simple strategies to follow, from what each would have"
                      + " cost.",
                  "Freund and Schapire, 1997",
                  Hedge::new),
              new Entry(
                  "exp3",
                  "Learns the same from its own regret alone.",
                  "Auer, Cesa-Bianchi, Freund and Schapire, 2002",
                  Exp3::new),
              new Entry(
                  "fivefold",
                  "Under midpoint-mean, claims to be five times as far from the middle as it is."
                      + " Otherwise it is honest.",
                  OURS,
                  Fivefold::new),
              new Entry(
                  "tracker",
                  "Follows where each opponent is and how players there report, and replies best to"
                      + " that.",
                  OURS,
                  Tracker::new)));

  private final List<Entry> all;

  private Strategies(List<Entry> all) {
    this.all = all;
  }

  /** The strategies that come with Whereabouts. */
  public static Strategies builtIn() {
    return BUILT_IN;
  }

  /** Every strategy, in the order that menus show them. */
  public List<Entry> all() {
    return all;
  }

  /** Their names, in the same order. */
  public List<String> names() {
    return all.stream().map(Entry::name).toList();
  }

  /** The strategy of this name, if there is one. */
  public Optional<Entry> find(String name) {
    return all.stream().filter(entry -> entry.name.equals(name)).findFirst();
  }

  /** A strategy's description, and the means to make bots that play it. */
  public static final class Entry {
    private final String name;
    private final String summary;
    private final String source;
    private final Supplier<Strategy> factory;

    private Entry(String name, String summary, String source, Supplier<Strategy> factory) {
      this.name = name;
      this.summary = summary;
      this.source = source;
      this.factory = factory;
    }

    /** The name used in files and flags: lower-case words joined by hyphens. */
    public String name() {
      return name;
    }

    /** What it does, in a sentence. */
    public String summary() {
      return summary;
    }

    /** Where the idea comes from. */
    public String source() {
      return source;
    }

    /** A fresh bot, for one seat. */
    public Strategy create() {
      return factory.get();
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
