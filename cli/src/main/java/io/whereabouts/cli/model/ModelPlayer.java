package io.whereabouts.cli.model;

import io.grpc.Status;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.PlayerListener;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.SubjectClient;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.SubmitRequest;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model in one seat of a session or a tournament. It is for one thread. */
final class ModelPlayer implements PlayerListener {
  /** The ending of a seat that could not go on. */
  static final String STOPPED = "could not go on";

  /** Attempts at a quiz that allows any number. */
  private static final int MOST_QUIZZES = 5;

  private interface Sender<T> {
    void send(T answer) throws InterruptedException;
  }

  /** Ends the watch of a seat that can do no more. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int number;
  private final PlayerClient player;
  private final SeatPrompts prompts;
  private final Interview interview;
  private final Set<Step> taken = new HashSet<>();
  private @Nullable Fault finalFault;
  private int readied;

  ModelPlayer(int number, PlayerClient player, SeatPrompts prompts, Interview interview) {
    this.number = number;
    this.player = player;
    this.prompts = prompts;
    this.interview = interview;
  }

  /** Plays, and says how its part ended. */
  String play() throws InterruptedException {
    try {
      SubjectView last = player.watch(this).getSubject();
      return finalFault != null
          ? STOPPED
          : last.hasReceipt() ? ExperimentDesign.word(last.getReceipt().getOutcome()) : "finished";
    } catch (Stopped e) {
      return STOPPED;
    } catch (RefusedException e) {
      if (e.status() != Status.Code.PERMISSION_DENIED) {
        throw e;
      }
      return "removed";
    }
  }

  @Override
  public void onResult(RoundResult result) {
    prompts.remember(result);
    Step step = new Step(number, "round " + result.getRound());
    if (!result.getOwn().getMember().hasReport() && taken.add(step)) {
      interview.countFault(step, new Fault(Fault.Kind.LATE, "It was over before it was asked."));
    }
  }

  @Override
  public void onConnectionLost() {
    // A server need not store who was ready, so after a restart it is told again.
    readied = 0;
  }

  @Override
  public void onView(PlayerView view) throws InterruptedException {
    Progress progress = view.getProgress();
    SubjectView subject = view.getSubject();
    SubjectClient calls = player.asSubject();
    int round = progress.getRound();
    if (view.getRemoved()) {
      return;
    }
    try {
      if (subject.getStage() == Stage.STAGE_INSTRUCTIONS) {
        prompts.instructions(view);
        calls.finishReading();
      } else if (subject.getStage() == Stage.STAGE_QUIZ) {
        int attempt = subject.getAttempts() + 1;
        take(
            "quiz " + attempt,
            view,
            Question.quiz(subject.getQuizList()),
            choices -> calls.answerQuiz(attempt, choices));
      } else if (subject.hasPriceList()) {
        take(
            "price list " + subject.getPriceList().getPosition(),
            view,
            Question.priceList(subject.getPriceList().getList()),
            calls::answerPriceList);
      } else if (isToReport(view)) {
        take("round " + round, view, Question.report(round, view.getRules()), player::submit);
      } else if (view.hasTurn()
          && progress.getPhase() == Phase.PHASE_REVEAL
          && !view.getTurn().getReady()
          && readied < round) {
        readied = round;
        prompts.readResults(view);
        player.ready(round);
      }
    } catch (RefusedException e) {
      requireLate(e);
    }
  }

  private static boolean isToReport(PlayerView view) {
    return view.hasTurn()
        && !view.getTurn().hasReport()
        && view.getProgress().getPhase() == Phase.PHASE_REPORT
        && !view.getProgress().getHomework().getClosed();
  }

  /** Has the model answer a step, once. */
  private <T> void take(String name, PlayerView view, Question<T> question, Sender<T> sender)
      throws InterruptedException {
    Step step = new Step(number, name);
    if (!taken.add(step)) {
      return;
    }
    try {
      if (finalFault != null) {
        throw finalFault;
      }
      SubjectView subject = view.getSubject();
      if (subject.getStage() == Stage.STAGE_QUIZ
          && subject.getAttemptsAllowed() == 0
          && subject.getAttempts() >= MOST_QUIZZES) {
        throw new Fault(Fault.Kind.QUIZ, "It has failed the quiz " + MOST_QUIZZES + " times.");
      }
      String instructions = prompts.instructions(view);
      String screen = prompts.screen(view);
      send(sender, interview.ask(step, instructions, screen, question, deadline(view)));
      interview.countAccepted();
    } catch (Fault fault) {
      interview.countFault(step, fault);
      finalFault = fault.kind.isFinal() ? fault : null;
      goWithout(step, view.getProgress(), canWait(view), fault);
    }
  }

  /** By the server's clock now, since the view may have waited while the model was busy. */
  private Deadline deadline(PlayerView view) throws InterruptedException, Fault {
    Progress now = player.view().getProgress();
    if (isToReport(view)
        && (now.getRound() != view.getProgress().getRound()
            || now.getPhase() != Phase.PHASE_REPORT)) {
      throw new Fault(Fault.Kind.LATE, "It was over before it was asked.");
    }
    return Deadline.of(now);
  }

  private static <T> void send(Sender<T> sender, T answer) throws InterruptedException, Fault {
    try {
      sender.send(answer);
    } catch (RefusedException e) {
      requireLate(e);
      throw new Fault(Fault.Kind.LATE, "The answer came too late. " + e.getMessage());
    }
  }

  /** Whether a clock or the host will take the seat past a step that it has not answered. */
  private static boolean canWait(PlayerView view) {
    Progress progress = view.getProgress();
    return view.getSubject().getStage() != Stage.STAGE_QUIZ
        && (progress.hasMillisLeft() || (isToReport(view) && !progress.hasHomework()));
  }

  private void goWithout(Step step, Progress progress, boolean canWait, Fault fault)
      throws InterruptedException {
    if (progress.getMatchStart() > 0) {
      giveUp(progress.getRound(), fault);
    } else if (fault.kind.isFinal() || !canWait) {
      interview.say(step, "it cannot go on. Its seat stays until the host removes it.");
      throw new Stopped();
    } else if (!progress.hasMillisLeft()) {
      interview.say(step, "the round has no time limit, so it waits for the host to move on.");
    }
  }

  /** In a tournament silence would lose the rest of the match, and this loses one round. */
  private void giveUp(int round, Fault fault) throws InterruptedException {
    if (fault.kind != Fault.Kind.UNFIT) {
      player.giveUp(round);
      return;
    }
    try {
      // A submission with no report is counted as an invalid one.
      player.submit(SubmitRequest.newBuilder().setRound(round).build());
    } catch (RefusedException e) {
      if (e.status() != Status.Code.INVALID_ARGUMENT) {
        throw e;
      }
    }
  }

  private static void requireLate(RefusedException refusal) {
    if (refusal.status() != Status.Code.FAILED_PRECONDITION
        && refusal.status() != Status.Code.ALREADY_EXISTS) {
      throw refusal;
    }
  }
}
