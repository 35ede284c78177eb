package io.whereabouts.cli.materials;

import io.whereabouts.cli.materials.ExampleSession.Cell;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.plan.OnDropout;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.Fee;
import io.whereabouts.proto.v1.Outcome;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;

/** The screens of subjects whose path is not the usual one. */
final class Interruptions {
  private Interruptions() {}

  static Chapter of(Plan plan, Mechanisms mechanisms) {
    List<Screen> screens = new ArrayList<>();
    for (boolean byClock : List.of(true, false)) {
      ExampleSession session = new ExampleSession(plan, mechanisms);
      String subject = silentInFirstRound(session);
      if (!byClock) {
        session.moveOn(subject);
      } else if (session.view(subject).getProgress().hasMillisLeft()) {
        session.runOut(subject);
      }
      if (session.view(subject).getProgress().getPhase() == Phase.PHASE_REVEAL) {
        screens.add(
            session.screen(
                subject,
                byClock ? "A round that was missed" : "A round that the experimenter cut short",
                ""));
      }
    }
    screens.addAll(endings(plan, new ExampleSession(plan, mechanisms)));
    return new Chapter(
        "Missed rounds and other endings", "These can come in any treatment.", screens);
  }

  /** A subject whose whole matching group has reported, but for them. */
  private static String silentInFirstRound(ExampleSession session) {
    Cell cell;
    do {
      String subject = session.arrive();
      cell = session.consent(subject);
      session.calls(subject).asSubject().passAsBot();
    } while (!session.isFilled(cell));
    session.start();
    List<String> group = session.group(cell);
    group.stream().skip(1).forEach(other -> session.report(other, 0));
    return group.get(0);
  }

  /** The last page of somebody who declines, with each other outcome and its fee put in. */
  private static List<Screen> endings(Plan plan, ExampleSession session) {
    String subject = session.arrive();
    session.calls(subject).asSubject().consent(false);
    List<Screen> screens = new ArrayList<>();
    for (Fee fee : ExperimentDesign.fees(plan.getExperiment())) {
      boolean completed = fee.getOutcome() == Outcome.OUTCOME_COMPLETED;
      if (completed && OnDropout.of(plan.getExperiment()) != OnDropout.END) {
        continue;
      }
      PlayerView.Builder view = session.view(subject).toBuilder();
      view.getSubjectBuilder()
          .setEndedEarly(completed)
          .getReceiptBuilder()
          .setOutcome(fee.getOutcome())
          .setFee(fee.getAmount())
          .setTotal(fee.getAmount());
      screens.add(
          session
              .screen(
                  subject,
                  "Ending: "
                      + ExperimentDesign.word(fee.getOutcome()).replace('_', ' ')
                      + (completed ? " early" : ""),
                  fee.getWithPoints() ? "Any points so far are listed and paid as well." : "")
              .withView(view));
    }
    return screens;
  }
}
