package io.whereabouts.server.faults;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.rules.mechanism.Mechanisms;

/** The kinds of session, which seeds take in turn, and a random session file for each. */
enum Kind {
  CLASS,
  LAB,
  ONLINE,
  HOMEWORK;

  private interface Picker {
    String of(String... choices);
  }

  static Kind of(long seed) {
    return values()[(int) (seed % values().length)];
  }

  boolean isExperiment() {
    return this == LAB || this == ONLINE;
  }

  SessionFile file(long seed, SimulatedServer server) {
    Picker pick = choices -> choices[server.random.nextInt(choices.length)];
    String[] mechanisms = Mechanisms.builtIn().names().toArray(String[]::new);
    // Places are drawn from 10¹² values, so that the auditor can know a secret wherever it turns
    // up.
    String common =
        "seed: "
            + seed
            + ", length: 1000000, step: 0.000001, widths: random, mechanism: "
            + pick.of(mechanisms)
            + (seed / values().length % 3 == 0 ? ", information: intervals" : "")
            + (this == HOMEWORK ? "" : ", seconds_per_round: 6, seconds_per_reveal: 2");
    String keys =
        switch (this) {
          case CLASS ->
              lesson(pick, mechanisms)
                  + ", group_size: "
                  + pick.of("2", "3", "all")
                  + pick.of("", ", matching: random")
                  + pick.of("", ", seats: 5")
                  + pick.of("", ", bots: [random]")
                  + pick.of("", ", ask_id: yes")
                  + pick.of("", ", explain: yes", ", explain: yes");
          case LAB ->
              experiment(pick)
                  + ", experiment: lab"
                  + pick.of("", ", matching: stranger, matching_group: 4");
          case ONLINE ->
              experiment(pick)
                  + ", experiment: online, seconds_in_lobby: 20"
                  + pick.of("", ", treatments: [{name: a}, {name: b, payoff: cost}]");
          case HOMEWORK ->
              lesson(pick, mechanisms)
                  + ", group_size: 2, homework: {time_zone: "
                  + HomeworkWeek.ZONE
                  + pick.of("", ", opens: '" + HomeworkWeek.typed(server.clock.now() + 9_000) + "'")
                  + ", closes: '"
                  + HomeworkWeek.typed(server.clock.now() + 16_000)
                  + "'}";
        };
    SessionFile file = SessionFile.read("{" + common + ", " + keys + "}", Mechanisms.builtIn());
    if (!file.problems().isEmpty()) {
      throw new IllegalStateException(file.text() + file.problems());
    }
    return file;
  }

  private static String lesson(Picker pick, String[] mechanisms) {
    return "blocks: [{rounds: 1"
        + pick.of("", ", practice: true")
        + "}, {mechanism: "
        + pick.of(mechanisms)
        + pick.of(", rounds: 3", ", rounds: 2, puzzles: 1")
        + "}], payoff: "
        + pick.of("cost", "regret", "max_regret")
        + pick.of("", ", points: par", ", points: par, penalty: 0.004");
  }

  private static String experiment(Picker pick) {
    String belief = pick.of("", "belief: honesty, ", "belief: position, ");
    return belief
        + pick.of(
            "", "price_lists: [{type: risk}, {type: ambiguity, prize: 1}], seconds_per_list: 4, ")
        + "group_size: 2, blocks: [{rounds: 1"
        + pick.of("", ", practice: true")
        + "}, {rounds: 3"
        + pick.of("", ", feedback: reports", ", feedback: own")
        + "}], payment: {currency: EUR, show_up: 2, per_point: 0.0137"
        + (belief.isEmpty() ? "" : ", belief_prize: 1")
        + pick.of("", ", rounds: 2", ", cap: 4.5")
        + "}, dropout_after: 2, on_dropout: "
        + pick.of("shrink", "end", "bot, dropout_bot: random")
        + ", quiz_attempts: "
        + pick.of("4", "9")
        + pick.of("", ", survey: [{id: a, type: text, question: Why}]")
        + pick.of("", ", seats: 4");
  }
}
