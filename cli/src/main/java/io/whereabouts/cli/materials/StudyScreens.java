package io.whereabouts.cli.materials;

import static java.util.Objects.requireNonNull;

import io.whereabouts.cli.materials.ExampleSession.Cell;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.proto.v1.AnswerPriceListRequest;
import io.whereabouts.proto.v1.BallColour;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.FindSessionResponse;
import io.whereabouts.proto.v1.OpenPriceList;
import io.whereabouts.proto.v1.Option;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Stage;
import io.whereabouts.proto.v1.SurveyKind;
import io.whereabouts.proto.v1.SurveyQuestion;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Plays a study through once, and keeps every kind of screen that its subjects come to. */
final class StudyScreens {
  private final Experiment design;
  private final ExampleSession session;
  private final Map<Cell, TreatmentScreens> followed = new HashMap<>();

  private StudyScreens(Plan plan, Mechanisms mechanisms) {
    design = plan.getExperiment();
    session = new ExampleSession(plan, mechanisms);
  }

  static List<Chapter> of(Plan plan, Mechanisms mechanisms) {
    StudyScreens study = new StudyScreens(plan, mechanisms);
    List<Chapter> chapters = new ArrayList<>(List.of(study.arrive()));
    study.session.start();
    List<Screen> afterwards = new ArrayList<>();
    for (Cell cell : study.session.cells()) {
      TreatmentScreens treatment = requireNonNull(study.followed.get(cell));
      if (cell.order() == 0) {
        treatment.play();
        String subject = study.session.group(cell).get(0);
        List<Screen> steps = study.finish(subject);
        if (cell.treatment() == 0) {
          afterwards.addAll(steps);
        }
        treatment.screens.add(
            study.session.screen(subject, "Payment", "The amounts are this example subject's."));
      }
      chapters.add(study.chapter(cell, treatment.screens));
    }
    if (!afterwards.isEmpty()) {
      chapters.add(
          new Chapter(
              "Between the last round and the payment",
              "The same in every treatment.",
              afterwards));
    }
    chapters.add(Interruptions.of(plan, mechanisms));
    return chapters;
  }

  /** Lets subjects come until every treatment has a matching group in every order. */
  private Chapter arrive() {
    List<Screen> screens = new ArrayList<>(List.of(firstScreen()));
    boolean first = true;
    while (!session.cells().stream().allMatch(session::isFilled)) {
      String subject = session.arrive();
      if (first) {
        screens.add(session.screen(subject, "Consent", "Subjects are assigned once they agree."));
        first = false;
      }
      Cell cell = session.consent(subject);
      if (followed.containsKey(cell)) {
        session.calls(subject).asSubject().passAsBot();
      } else {
        TreatmentScreens treatment = new TreatmentScreens(session, cell, subject);
        treatment.read();
        followed.put(cell, treatment);
      }
    }
    return new Chapter("Arrival and consent", "The same in every treatment.", screens);
  }

  private Screen firstScreen() {
    Progress progress = session.progress();
    return new Screen(
        "First screen",
        design.getOnline() ? "A link from Prolific fills in the ID." : "",
        design.getRoom().isEmpty() ? "join" : "room",
        Map.of(
            "FindSession",
            FindSessionResponse.newBuilder().setProgress(progress).build(),
            "EnterRoom",
            EnterRoomResponse.newBuilder().setProgress(progress).build()),
        false);
  }

  /** Takes a subject from the last round to their payment. */
  private List<Screen> finish(String subject) {
    List<Screen> screens = new ArrayList<>();
    while (session.view(subject).getSubject().hasPriceList()) {
      OpenPriceList open = session.view(subject).getSubject().getPriceList();
      screens.add(
          session.screen(
              subject,
              "Price list " + open.getPosition(),
              design.getShuffledPriceLists()
                  ? "Each subject gets the lists in a random order."
                  : ""));
      session
          .calls(subject)
          .priceLists()
          .answer(
              AnswerPriceListRequest.newBuilder()
                  .setList(open.getList().getNumber())
                  .addAllChoices(
                      Collections.nCopies(open.getList().getRowsCount(), Option.OPTION_A))
                  .setColour(BallColour.BALL_COLOUR_BLUE)
                  .build());
    }
    if (session.view(subject).getSubject().getStage() == Stage.STAGE_SURVEY) {
      screens.add(session.screen(subject, "Survey", "The payment is fixed before it."));
      session
          .calls(subject)
          .asSubject()
          .answerSurvey(
              design.getSurveyList().stream()
                  .collect(Collectors.toMap(SurveyQuestion::getId, StudyScreens::anyAnswer)));
    }
    return screens;
  }

  private static String anyAnswer(SurveyQuestion question) {
    if (question.getKind() == SurveyKind.SURVEY_KIND_CHOICE) {
      return question.getOptions(0);
    }
    return BigDecimal.valueOf(question.hasMin() ? question.getMin() : question.getMax())
        .stripTrailingZeros()
        .toPlainString();
  }

  private Chapter chapter(Cell cell, List<Screen> screens) {
    Treatment treatment = design.getTreatments(cell.treatment());
    List<List<Integer>> orders = ExperimentDesign.orders(design, treatment);
    List<String> parts = new ArrayList<>();
    for (int index : orders.get(cell.order())) {
      Block block = treatment.getBlocks(index);
      parts.add(
          "Part %d is block %d of the file: %s of %s."
              .formatted(
                  parts.size() + 1,
                  index + 1,
                  TerminalText.count(
                      block.getRounds(), block.getPractice() ? "practice round" : "round"),
                  block.getMechanism()));
    }
    if (cell.order() > 0) {
      parts.add("Each block has the same screens as in the first order.");
    }
    return new Chapter(
        "Treatment "
            + treatment.getName()
            + (orders.size() == 1 ? "" : ", order " + (cell.order() + 1) + " of " + orders.size()),
        String.join(" ", parts),
        screens);
  }
}
