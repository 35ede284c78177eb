package io.whereabouts.engine.training;

import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Schedule;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.proto.v1.StartGamesRequest;
import io.whereabouts.rules.deal.Deck;
import io.whereabouts.rules.deal.Drift;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.tables.Spelling;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the games of a batch have in common. Settings mean what they do in a session file. */
public final class TrainingRules {
  /** As in a tournament. Up to here a reveal lists every member. */
  private static final int MAX_PLAYERS = 50;

  private static final List<String> KEYS =
      List.of(
          "mechanism",
          "length",
          "delta",
          "rounds",
          "payoff",
          "centres",
          "widths",
          "locations",
          "step",
          "drift",
          "information");

  final BlockRules book;
  final Deck deck;
  final @Nullable Drift drift;
  final Payoff payoff;
  final int games;
  final int agents;
  final List<Strategies.Entry> opponents;
  final List<String> warnings;

  /** Throws a {@link Refusal} that names what is wrong with the request. */
  public TrainingRules(StartGamesRequest request, Mechanisms mechanisms) {
    games = request.getGames();
    agents = request.getAgents();
    if (games < 1 || agents < 1 || agents > MAX_PLAYERS - request.getOpponentsCount()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          "Ask for 1 or more games, each with 1 or more agents and up to %d players in all."
              .formatted(MAX_PLAYERS));
    }
    opponents = request.getOpponentsList().stream().map(TrainingRules::strategy).toList();
    SessionFile file = SessionFile.read(asFile(request.getSettingsMap(), mechanisms), mechanisms);
    if (!file.problems().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT,
          file.problems().stream().map(Problem::getMessage).collect(Collectors.joining(" ")));
    }
    warnings = file.warnings().stream().map(Problem::getMessage).toList();
    book = new Schedule(file.plan(), mechanisms).of(1);
    deck = book.deck();
    drift = book.drift().orElse(null);
    payoff = book.payoff();
  }

  /** How many seats all the games have together. */
  public long seats() {
    return (long) games * players();
  }

  /** How many rounds of each seat are in memory. Past ones are kept only for opponents to read. */
  public int roundsKept() {
    return opponents.isEmpty() ? 1 : 1 + rounds();
  }

  int players() {
    return agents + opponents.size();
  }

  int rounds() {
    return book.block().getRounds();
  }

  private static Strategies.Entry strategy(String name) {
    return Strategies.builtIn()
        .find(name)
        .orElseThrow(() -> unknown("strategy", name, Strategies.builtIn().names()));
  }

  private static String asFile(Map<String, String> settings, Mechanisms mechanisms) {
    List<String> allowed =
        Stream.concat(KEYS.stream(), mechanisms.parameterNames().stream()).toList();
    Map<String, String> all = new TreeMap<>(settings);
    // A file with no key at all is refused.
    all.putIfAbsent("payoff", "regret");
    StringBuilder file = new StringBuilder();
    all.forEach(
        (key, value) -> {
          if (!allowed.contains(key)) {
            throw unknown("setting", key, allowed);
          }
          // Anything more could be read as further keys.
          if (!value.matches("[\\w.+-]{1,64}")) {
            throw new Refusal(
                Refusal.Reason.BAD_INPUT,
                "%s is %s. Give one word or number.".formatted(key, Spelling.quote(value)));
          }
          file.append(key).append(": ").append(value).append('\n');
        });
    return file.toString();
  }

  private static Refusal unknown(String kind, String name, List<String> choices) {
    return new Refusal(
        Refusal.Reason.BAD_INPUT,
        "There is no %s called %s. %s"
            .formatted(kind, Spelling.quote(name), Spelling.suggest(name, choices)));
  }
}
