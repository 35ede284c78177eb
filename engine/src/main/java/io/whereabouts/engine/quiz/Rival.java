package io.whereabouts.engine.quiz;

import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.SampleRound;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import java.util.List;
import java.util.stream.Stream;

/** A mechanism that a subject might take theirs for. */
record Rival(Mechanism mechanism, Setting setting) {
  /** What somebody who has not read the instructions might try. */
  private static final List<String> GUESSES =
      List.of("midpoint-median", "midpoint-mean", "constant");

  /**
   * The mechanisms of all a study's blocks, on one block's street. A mechanism that works by votes
   * has the obvious guesses as rivals too. For any other, a case that beats those can be too hard.
   */
  static List<Rival> of(BlockRules book, List<BlockRules> study, Mechanisms mechanisms) {
    Setting plain = Setting.of(book.setting().street());
    Stream<Rival> guesses =
        book.mechanism().voting(book.setting()).isEmpty()
            ? Stream.of()
            : GUESSES.stream()
                .flatMap(name -> mechanisms.find(name).stream())
                .map(guess -> new Rival(guess, plain));
    return Stream.concat(
            study.stream()
                .map(
                    other ->
                        new Rival(
                            other.mechanism(),
                            new Setting(plain.street(), other.setting().parameters()))),
            guesses)
        .distinct()
        .filter(rival -> !rival.equals(new Rival(book.mechanism(), book.setting())))
        .filter(Rival::fitsStreet)
        .toList();
  }

  /** A lottery takes the round's draw or, if that has none, a draw that is not its plain first. */
  Exact place(SampleRound round) {
    int draws = mechanism.draws(setting);
    int draw = round.draw() == 0 ? draws / 2 + 1 : Math.min(round.draw(), draws);
    return mechanism.place(setting.withDraw(draw), round.reports());
  }

  /** Its parameters may have been meant for another street. */
  private boolean fitsStreet() {
    try {
      mechanism.check(setting);
      return true;
    } catch (IllegalArgumentException unfit) {
      return false;
    }
  }
}
