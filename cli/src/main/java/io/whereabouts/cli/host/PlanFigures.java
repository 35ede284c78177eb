package io.whereabouts.cli.host;

import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.log.v1.Block;
import java.util.List;

/** What a list of blocks adds up to, in rounds and time. */
final class PlanFigures {
  private PlanFigures() {}

  /** Such as "8 rounds and 6 puzzles". */
  static String contents(List<Block> blocks) {
    int puzzles = blocks.stream().filter(Block::getPuzzles).mapToInt(Block::getRounds).sum();
    int all = blocks.stream().mapToInt(Block::getRounds).sum();
    String rounds = TerminalText.count(all - puzzles, "round");
    return puzzles == 0
        ? rounds
        : (puzzles == all ? "" : rounds + " and ") + TerminalText.count(puzzles, "puzzle");
  }

  static int rounds(List<Block> blocks, boolean practice) {
    return blocks.stream()
        .filter(block -> block.getPractice() == practice)
        .mapToInt(Block::getRounds)
        .sum();
  }

  static String longest(List<Block> blocks) {
    return blocks.stream().allMatch(block -> block.hasRoundMillis() && block.hasRevealMillis())
        ? "at most "
            + clock(
                blocks.stream()
                    .mapToLong(
                        block ->
                            block.getRounds() * (block.getRoundMillis() + block.getRevealMillis()))
                    .sum())
        : "any time: some are untimed";
  }

  static String clock(long millis) {
    long seconds = (millis + 999) / 1000;
    return seconds / 60 + " min" + (seconds % 60 == 0 ? "" : " " + seconds % 60 + " s");
  }
}
