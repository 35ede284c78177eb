package io.whereabouts.cli.materials;

import io.whereabouts.cli.materials.ExampleSession.Cell;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Stage;
import java.util.ArrayList;
import java.util.List;

/** Follows a subject of one treatment and order, from the instructions to the last round. */
final class TreatmentScreens {
  /** How far the followed subject moves a report, as a share of the street. */
  private static final double SHIFT = 0.05;

  private final ExampleSession session;
  private final Cell cell;
  private String subject;
  final List<Screen> screens = new ArrayList<>();

  TreatmentScreens(ExampleSession session, Cell cell, String subject) {
    this.session = session;
    this.cell = cell;
    this.subject = subject;
  }

  /** Up to the lobby. Another order differs only in its instructions and its quiz. */
  void read() {
    add("Instructions", "They can be opened again during the quiz, the wait and every report.");
    session.calls(subject).asSubject().finishReading();
    if (stage() == Stage.STAGE_QUIZ) {
      add("Quiz", "Generated questions have other numbers for each subject and attempt.");
      if (cell.order() == 0 && session.view(subject).getSubject().getAttemptsAllowed() != 1) {
        session.failAttempt(subject, cell);
        add("Quiz, after wrong answers", "Here every answer was wrong.");
      }
    }
    session.calls(subject).asSubject().passAsBot();
    if (cell.order() == 0 && stage() == Stage.STAGE_LOBBY) {
      add("Waiting for a group", "");
    }
  }

  /** Plays every round, and keeps the first of each part. */
  void play() {
    List<String> group = session.group(cell);
    // The one who was followed so far may have been left over.
    subject = group.get(0);
    int block = 0;
    int part = 0;
    int inPart = 0;
    while (stage() == Stage.STAGE_PLAYING) {
      PlayerView view = session.view(subject);
      if (view.getRules().getBlock() != block) {
        block = view.getRules().getBlock();
        part++;
        inPart = 0;
      }
      inPart++;
      String name = "Part " + part + ": ";
      if (inPart == 1) {
        add(name + "making a report", "The part's other rounds differ only in their numbers.");
      }
      session.report(subject, inPart == 1 ? SHIFT : 0);
      if (part == 1 && inPart == 1 && phase() == Phase.PHASE_REPORT) {
        add(name + "waiting for the others' reports", "");
      }
      group.stream().skip(1).forEach(other -> session.report(other, 0));
      if (phase() == Phase.PHASE_REVEAL) {
        keepResult(view, name, inPart);
        group.forEach(one -> session.calls(one).ready(view.getProgress().getRound()));
      }
    }
  }

  private void keepResult(PlayerView before, String name, int inPart) {
    if (inPart == 1) {
      add(name + "the result", "The report here was not the subject's own interval.");
    } else if (inPart == 2 && before.getRules().getParPoints()) {
      add(name + "the result of an honest report", "");
    }
    if (before.getProgress().getRound() == before.getProgress().getRounds()) {
      screens.add(
          session
              .screen(
                  subject,
                  "The last result, with earlier rounds",
                  "The list at the foot can be opened in any round after the first.")
              .unfolded());
    }
  }

  private void add(String title, String about) {
    screens.add(session.screen(subject, title, about));
  }

  private Stage stage() {
    return session.view(subject).getSubject().getStage();
  }

  private Phase phase() {
    return session.view(subject).getProgress().getPhase();
  }
}
