package io.whereabouts.cli.model;

import com.google.protobuf.Message;
import io.whereabouts.cli.materials.LiveScreens;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.GetExampleResponse;
import io.whereabouts.proto.v1.GetViewResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One seat's screens as text, drawn by the browser app's own code. They leave out names, secrets
 * and whatever depends on timing, so that the same game gives the same text.
 */
final class SeatScreens {
  private final LiveScreens painter;
  private final PlayerClient player;
  private final Map<Rules, String> howToPlay = new HashMap<>();
  private @Nullable GetBriefingResponse briefing;
  private @Nullable String instructions;

  SeatScreens(LiveScreens painter, PlayerClient player) {
    this.painter = painter;
    this.player = player;
  }

  /** Waits until the painter has started, so that no round's time goes on that. */
  static void await(LiveScreens painter) throws InterruptedException {
    painter.html(Map.of("GetView", GetViewResponse.getDefaultInstance()), false);
  }

  /** A subject's instructions. Outside an experiment, "How to play" for the open round. */
  String instructions(PlayerView view) throws InterruptedException {
    if (view.hasSubject()) {
      if (instructions == null) {
        SubjectView reading = SubjectView.newBuilder().setStage(Stage.STAGE_INSTRUCTIONS).build();
        instructions = ScreenText.of(html(shown(view).setSubject(reading), false));
      }
      return instructions;
    }
    String text = howToPlay.get(view.getRules());
    if (text == null) {
      text = ScreenText.ofFold(html(shown(view).clearLastResult(), true));
      howToPlay.put(view.getRules(), text);
    }
    return text;
  }

  /** The quiz, the price list or the round that is open. */
  String now(PlayerView view) throws InterruptedException {
    PlayerView.Builder shown = shown(view);
    String html = html(shown, false);
    Stage stage = view.getSubject().getStage();
    if (stage == Stage.STAGE_QUIZ) {
      return ScreenText.ofQuiz(html);
    }
    return stage == Stage.STAGE_PRICE_LISTS
        ? ScreenText.of(html)
        : ScreenText.header(html)
            + part(view.getRules())
            + "\n"
            + ScreenText.of(html)
            + Pictures.of(view.getTurn());
  }

  /** A screen announces a new part once, and a model would not remember that. */
  private String part(Rules rules) {
    List<Integer> blocks =
        briefing == null
            ? List.of()
            : briefing.getBlocksList().stream().map(block -> block.getRules().getBlock()).toList();
    return blocks.size() < 2 ? "" : " [Part " + (blocks.indexOf(rules.getBlock()) + 1) + "]";
  }

  /** The screen that a scored round ended with. */
  String result(PlayerView view, RoundResult result) throws InterruptedException {
    PlayerView.Builder shown =
        shown(
            view.toBuilder()
                .setRules(result.getRules())
                .setLastResult(result)
                .setTurn(Turn.newBuilder().setKnown(result.getOwn().getKnown()))
                .build());
    int round = shown.getLastResult().getRound();
    shown.getProgressBuilder().setPhase(Phase.PHASE_REVEAL).setRound(round);
    WhatIfResponse best = WhatIfResponse.getDefaultInstance();
    if (result.getRules().getWhatIf() && view.getProgress().getMatchStart() == 0) {
      best = player.bestReport(result.getRound());
    } else {
      shown.getLastResultBuilder().getRulesBuilder().setWhatIf(false);
    }
    return ScreenText.of(html(shown, false, best)) + Pictures.of(result);
  }

  /** A tournament numbers its rounds on through all matches, and a screen counts within one. */
  private static PlayerView.Builder shown(PlayerView view) {
    Progress progress = view.getProgress();
    int earlier = Math.max(0, progress.getMatchStart() - 1);
    PlayerView.Builder shown =
        PlayerView.newBuilder()
            .setProgress(
                Progress.newBuilder()
                    .setPhase(progress.getPhase())
                    .setRound(progress.getRound() - earlier)
                    .setRounds(progress.getRounds() - earlier)
                    .setVenue(progress.getVenue())
                    .setLanguage(progress.getLanguage()));
    if (view.hasRules()) {
      shown.setRules(view.getRules());
    }
    if (view.hasTurn()) {
      shown.setTurn(view.getTurn().toBuilder().clearDraft());
    }
    if (view.hasSubject()) {
      shown.setSubject(view.getSubject());
    }
    if (view.getSubject().hasPriceList() && progress.hasMillisLeft()) {
      // The screen says whether a list is timed.
      int allowed = progress.getMillisAllowed();
      shown.getProgressBuilder().setMillisAllowed(allowed).setMillisLeft(allowed);
    }
    if (view.hasLastResult()) {
      RoundResult result = view.getLastResult();
      shown.setLastResult(result.toBuilder().setRound(result.getRound() - earlier));
    }
    return shown;
  }

  private String html(PlayerView.Builder view, boolean unfolds) throws InterruptedException {
    return html(view, unfolds, WhatIfResponse.getDefaultInstance());
  }

  private String html(PlayerView.Builder view, boolean unfolds, WhatIfResponse best)
      throws InterruptedException {
    if (view.hasSubject() && briefing == null) {
      briefing = player.asSubject().briefing();
    }
    Map<String, Message> answers = new HashMap<>();
    answers.put("GetView", GetViewResponse.newBuilder().setView(view).build());
    // Outside an experiment the example is a picture, which a model cannot see.
    answers.put("GetExample", GetExampleResponse.getDefaultInstance());
    answers.put("WhatIf", best);
    if (briefing != null) {
      answers.put("GetBriefing", briefing);
    }
    return painter.html(answers, unfolds);
  }
}
