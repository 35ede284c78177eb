package io.whereabouts.client.terminal;

import io.whereabouts.proto.v1.GetBriefingResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the terminal shows and asks as a session goes on. One thread calls it; whatever may block is
 * handed to its {@link Errands}.
 */
final class Game {
  /** Slow work, whose outcome comes back later as a call to the game. */
  interface Errands {
    /** Leads to {@link #onLine} or {@link #onEndOfInput}. */
    void readLine();

    /** Leads to {@link #onStored} or {@link #onRefused}. */
    void submit(SubmitRequest request);

    /** Likewise. */
    void sayNoLie(int round);

    void ready(int round);

    /** Sends a subject's answers. A refusal leads to {@link #onStepRefused}. */
    void sendStep(List<Integer> step, Form.Call call);
  }

  private final Screen screen;
  private final Errands errands;
  private final SubjectSteps steps;

  /** The questions that are being answered, and what follows the last. */
  private @Nullable Form form;

  private Runnable afterForm = () -> {};
  private PlayerView view;
  private long viewedAt = System.nanoTime();
  private @Nullable String scripted;
  private boolean reading;
  private boolean inputEnded;
  private boolean lost;
  private boolean scored;
  private Rules shownRules = Rules.getDefaultInstance();
  // The latest round for which each thing has happened.
  private int dealt;
  private int sent;
  private int saidNoLie;
  private int stored;
  private int readied;

  Game(Screen screen, Errands errands, PlayerView first) {
    this.screen = screen;
    this.errands = errands;
    this.view = first;
    steps = new SubjectSteps(screen.isLive());
  }

  void onView(PlayerView next) {
    if (next.getProgress().getRound() != round() || next.getProgress().getPhase() != phase()) {
      screen.discardTyping();
      if (view.hasTurn()) {
        form = null;
      }
    }
    view = next;
    viewedAt = System.nanoTime();
    if (lost) {
      lost = false;
      say(Ink.GOOD, "Connected again.");
    }
    if (view.getRemoved() || phase() == Phase.PHASE_FINISHED || isClosed()) {
      return;
    }
    if (view.hasSubject() && steps.onView(view.getSubject())) {
      screen.discardTyping();
      openStep();
    }
    if (scored && form == null) {
      scored = false;
      say(Ink.PLAIN, Pages.standing(view));
    }
    if (view.hasSubject() && !view.hasTurn()) {
      return;
    }
    if (!RulesPage.isSame(view.getRules(), shownRules)) {
      shownRules = view.getRules();
      show(
          page -> {
            if (view.hasSubject()) {
              RulesPage.explain(page.heading("The rules of this part"), view.getRules());
            } else {
              RulesPage.draw(page, view.getRules());
            }
          });
      if (!screen.isLive() && !view.hasTurn()) {
        say(Ink.FAINT, Pages.prompt(view, false, 0));
      }
    }
    if (isIn(Phase.PHASE_REPORT) && dealt < round()) {
      dealt = round();
      show(page -> DealPage.draw(page, view));
    }
    if (isIn(Phase.PHASE_REPORT) && view.getTurn().hasReport()) {
      onStored(round(), view.getTurn().getReport());
    }
  }

  void onResult(RoundResult result, WhatIfResponse best) {
    // The last report of a round is often revealed before its own answer arrives.
    if (result.getRound() == sent && result.getOwn().getMember().hasReport()) {
      onStored(sent, result.getOwn().getMember().getReport());
    }
    scored = !result.getRules().getPractice();
    show(page -> RevealPage.draw(page, result, best));
  }

  void onBriefing(GetBriefingResponse briefing) {
    steps.onBriefing(briefing);
  }

  void onStepRefused(List<Integer> step, String sentence) {
    say(Ink.ALERT, sentence);
    if (step.equals(steps.step())) {
      openStep();
    }
  }

  void onConnectionLost() {
    lost = true;
    say(Ink.ALERT, "The connection is lost. Your seat is safe; trying again.");
  }

  void onLine(String line) {
    reading = false;
    if (!screen.isLive()) {
      scripted = line;
    } else if (needsLine()) {
      take(line);
    } else if (needsReady() && line.isBlank()) {
      ready();
    } else if (!line.isBlank()) {
      say(Ink.FAINT, "No report is being asked for now, so that was not sent.");
    }
  }

  void onEndOfInput() {
    inputEnded = true;
  }

  void onStored(int round, Interval report) {
    if (stored < round) {
      stored = round;
      String what = saidNoLie == round ? "answer" : "report " + TerminalText.exact(report);
      say(Ink.GOOD, "✓ Your " + what + " is stored.");
    }
  }

  void onRefused(int round, String sentence) {
    if (sent == round) {
      sent = 0;
      saidNoLie = 0;
    }
    say(Ink.ALERT, sentence);
  }

  /** Does whatever is now due. Returns false if the player has left. */
  boolean proceed() {
    if (isClosed()) {
      return false;
    }
    if (scripted != null && needsLine()) {
      take(scripted);
      scripted = null;
    }
    if (!screen.isLive() && needsReady()) {
      ready();
    }
    boolean wantsLine = screen.isLive() || needsLine();
    if (wantsLine && inputEnded) {
      return false;
    }
    boolean answered = !needsReport() && !needsReady();
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - viewedAt);
    String prompt =
        form == null
            ? Pages.prompt(view, answered, millis)
            : Pages.clock(view.getProgress(), millis) + form.prompt();
    screen.prompt(lost ? "Reconnecting... " : prompt);
    if (wantsLine && !reading) {
      reading = true;
      errands.readLine();
    }
    return true;
  }

  /** Why the player is leaving a session that is not over. */
  String reasonForLeaving() {
    if (isClosed()) {
      return Pages.times(view.getProgress().getHomework());
    }
    return screen.isLive()
        ? "You have left the game."
        : "The input has ended, so you have left the game.";
  }

  /** Whether it is homework that has closed before the player answered its last round. */
  private boolean isClosed() {
    return view.getProgress().getHomework().getClosed()
        && !view.getRemoved()
        && phase() != Phase.PHASE_FINISHED
        && view.getLastResult().getRound() < view.getProgress().getRounds();
  }

  private void openStep() {
    form = null;
    List<Integer> step = steps.step();
    steps.form().ifPresent(next -> open(next, () -> errands.sendStep(step, next.call())));
    if (view.getSubject().getStage() == Stage.STAGE_LOBBY) {
      show(page -> page.gap().say(Ink.PLAIN, "The rounds begin when your group is complete."));
    }
  }

  private void open(Form next, Runnable whenComplete) {
    form = next;
    afterForm = whenComplete;
    goOnWith(next);
  }

  private void goOnWith(Form open) {
    show(open::draw);
    if (open.isComplete()) {
      form = null;
      afterForm.run();
    }
  }

  private void take(String line) {
    Form open = form;
    if (open == null) {
      report(line);
      return;
    }
    try {
      if (open.take(line)) {
        goOnWith(open);
      }
    } catch (IllegalArgumentException e) {
      say(Ink.ALERT, String.valueOf(e.getMessage()));
    }
  }

  private void report(String line) {
    if (line.isBlank()) {
      return;
    }
    try {
      if (view.getRules().getPuzzles() && TypedReport.saysNoLie(line)) {
        errands.sayNoLie(round());
        saidNoLie = round();
        sent = round();
      } else {
        SubmitRequest.Builder request =
            SubmitRequest.newBuilder()
                .setRound(round())
                .setReport(TypedReport.parse(line, view.getRules().getDelta()));
        open(
            EstimatesForm.of(view.getRules(), request),
            () -> {
              sent = request.getRound();
              errands.submit(request.build());
            });
      }
    } catch (IllegalArgumentException e) {
      say(
          Ink.ALERT,
          e.getMessage() + (view.getRules().getPuzzles() ? " If no lie pays, type: none" : ""));
    }
  }

  private void ready() {
    readied = round();
    errands.ready(round());
  }

  private boolean needsLine() {
    return form != null || needsReport();
  }

  private boolean needsReport() {
    return isIn(Phase.PHASE_REPORT) && dealt == round() && sent < round() && stored < round();
  }

  private boolean needsReady() {
    return isIn(Phase.PHASE_REVEAL) && readied < round() && !view.getTurn().getReady();
  }

  private boolean isIn(Phase phase) {
    return phase() == phase && view.hasTurn() && !view.getRemoved();
  }

  private Phase phase() {
    return view.getProgress().getPhase();
  }

  private int round() {
    return view.getProgress().getRound();
  }

  private void say(Ink ink, String text) {
    show(page -> page.say(ink, text));
  }

  void show(Consumer<Page> drawing) {
    Page page = screen.page();
    drawing.accept(page);
    if (!page.lines().isEmpty()) {
      screen.show(page);
    }
  }
}
