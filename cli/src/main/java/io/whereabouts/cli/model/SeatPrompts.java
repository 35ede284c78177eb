package io.whereabouts.cli.model;

import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts a seat's prompts together: the instructions, the latest results and the open screen. */
final class SeatPrompts {
  private static final String INTRODUCTION =
      "You are a player in a game. Its instructions follow. You will then be shown your screen as"
          + " text, and asked for your answer.";
  private static final String TOURNAMENT =
      " This is a match of a tournament, which ranks its players by their mean loss in a round.";

  private record Drawn(int block, String text) {}

  private final SeatScreens screens;
  private final int memory;
  private final NavigableMap<Integer, RoundResult> unread = new TreeMap<>();
  private final NavigableMap<Integer, Drawn> results = new TreeMap<>();

  SeatPrompts(SeatScreens screens, int memory) {
    this.screens = screens;
    this.memory = memory;
  }

  void remember(RoundResult result) {
    unread.put(result.getRound(), result);
    trim(unread);
  }

  String instructions(PlayerView view) throws InterruptedException {
    return INTRODUCTION
        + (view.getProgress().getMatchStart() > 0 ? TOURNAMENT : "")
        + "\n\n"
        + screens.instructions(view);
  }

  String screen(PlayerView view) throws InterruptedException {
    List<String> parts = new ArrayList<>();
    if (!view.hasSubject() || view.getSubject().getStage() == Stage.STAGE_PLAYING) {
      readResults(view);
      for (Drawn result : results.values()) {
        boolean earlier = result.block != view.getRules().getBlock();
        parts.add(
            (earlier ? "[From an earlier part, whose rules may differ]\n" : "") + result.text);
      }
    }
    parts.add(screens.now(view));
    return String.join("\n\n", parts);
  }

  /** Draws the results that are new. A tournament's earlier matches are forgotten. */
  void readResults(PlayerView view) throws InterruptedException {
    int first = view.getProgress().getMatchStart();
    for (RoundResult result : unread.tailMap(first).values()) {
      results.put(
          result.getRound(), new Drawn(result.getRules().getBlock(), screens.result(view, result)));
    }
    unread.clear();
    results.headMap(first).clear();
    trim(results);
  }

  private void trim(NavigableMap<Integer, ?> rounds) {
    while (rounds.size() > memory) {
      rounds.pollFirstEntry();
    }
  }
}
