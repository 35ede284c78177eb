package io.whereabouts.cli.materials;

import com.google.protobuf.Message;
import io.whereabouts.bots.kit.QuizAnswers;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.plan.ExperimentDesign;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.engine.session.Session;
import io.whereabouts.proto.log.v1.Consented;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.AnswerQuizRequest;
import io.whereabouts.proto.v1.GetViewResponse;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubjectView;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.scoring.Scoring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A session of a study that is stored nowhere. It has a seed of its own, so that the document gives
 * away no real deal, quiz or completion code. Subjects are known by their tokens.
 */
final class ExampleSession {
  /** One treatment in one order, each by its index in the plan. */
  record Cell(int treatment, int order) {}

  private final Session session;
  private final Experiment design;
  private final Mechanisms mechanisms;
  private final Map<Cell, List<String>> byCell = new HashMap<>();
  private int arrivals;
  private long now;

  ExampleSession(Plan study, Mechanisms mechanisms) {
    this.mechanisms = mechanisms;
    design = study.getExperiment();
    Plan.Builder plan = study.toBuilder().setSeed("materials").clearSeats();
    plan.getExperimentBuilder().clearRoom().clearLabels().clearCompletionCodes();
    session =
        Session.create(
            Created.newBuilder()
                .setCode("SAMPLE")
                .setSalt("materials")
                .setRulesVersion(Scoring.RULES_VERSION)
                .setPlan(plan)
                .build(),
            "",
            now,
            mechanisms);
  }

  Progress progress() {
    return session.views(now).progress();
  }

  PlayerCalls calls(String subject) {
    return session.asPlayer(subject, now);
  }

  /** A lab with a roster calls its subjects by their computers' labels. */
  PlayerView view(String subject) {
    PlayerView view = calls(subject).view();
    return design.getLabelsCount() == 0
        ? view
        : view.toBuilder().setName(design.getLabels(0)).build();
  }

  /** What a subject sees now. */
  Screen screen(String subject, String title, String about) {
    PlayerCalls calls = calls(subject);
    PlayerView view = view(subject);
    Map<String, Message> answers = new HashMap<>();
    answers.put("GetView", GetViewResponse.newBuilder().setView(view).build());
    answers.put("GetBriefing", calls.asSubject().briefing());
    answers.put("ListResults", calls.resultsAfter(0));
    if (view.getLastResult().getRules().getWhatIf()) {
      answers.put(
          "WhatIf",
          calls.whatIf(
              WhatIfRequest.newBuilder()
                  .setRound(view.getLastResult().getRound())
                  .setBest(true)
                  .build()));
    }
    return new Screen(title, about, "game", answers, false);
  }

  /** Somebody who is asked for their consent. */
  String arrive() {
    arrivals++;
    return session.join(
        JoinRequest.newBuilder()
            .setSubject(true)
            .setJoinKey("an example subject " + arrivals)
            .setOutsideId(design.getOnline() ? "example-" + arrivals : "")
            .setStudyId("example")
            .build(),
        now);
  }

  /** The cell that they are assigned to. */
  Cell consent(String subject) {
    session.takeUnstored();
    calls(subject).asSubject().consent(true);
    Consented assigned =
        session.takeUnstored().stream()
            .map(Entry::event)
            .filter(Event::hasConsented)
            .findFirst()
            .orElseThrow()
            .getConsented();
    Cell cell = new Cell(assigned.getTreatment(), assigned.getOrder());
    byCell.computeIfAbsent(cell, unused -> new ArrayList<>()).add(subject);
    return cell;
  }

  /** The subjects of one of a cell's matching groups, once those have formed. */
  List<String> group(Cell cell) {
    return byCell.getOrDefault(cell, List.of()).stream()
        .filter(subject -> matchingGroupOf(subject) > 0)
        .collect(
            Collectors.groupingBy(this::matchingGroupOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .iterator()
        .next();
  }

  private int matchingGroupOf(String subject) {
    return calls(subject).view().getProgress().getMatchingGroup();
  }

  /** Every treatment in every order. */
  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int treatment = 0; treatment < design.getTreatmentsCount(); treatment++) {
      int orders = ExperimentDesign.orders(design, design.getTreatments(treatment)).size();
      for (int order = 0; order < orders; order++) {
        cells.add(new Cell(treatment, order));
      }
    }
    return cells;
  }

  boolean isFilled(Cell cell) {
    return byCell.getOrDefault(cell, List.of()).size()
        >= design.getTreatments(cell.treatment()).getMatchingGroup();
  }

  /** Makes an attempt at the quiz in which every answer is wrong. */
  void failAttempt(String subject, Cell cell) {
    SubjectView view = view(subject).getSubject();
    AnswerQuizRequest.Builder attempt =
        AnswerQuizRequest.newBuilder().setAttempt(view.getAttempts() + 1);
    view.getQuizList().stream()
        .filter(question -> question.hasRules())
        .forEach(
            question ->
                attempt.addChoices(
                    (QuizAnswers.choice(question, mechanisms) + 1) % question.getChoicesCount()));
    design
        .getTreatments(cell.treatment())
        .getQuizQuestionsList()
        .forEach(own -> attempt.addChoices(own.getAnswer() == 0 ? 1 : 0));
    calls(subject).asSubject().answerQuiz(attempt.build());
  }

  /** Forms the matching groups of those who have passed the quiz. */
  void start() {
    session.tick(now);
    if (!design.getOnline()) {
      session.asHost(now).start();
    }
  }

  /** Reports the known interval, moved this share of the street towards its middle. */
  void report(String subject, double shift) {
    PlayerView view = calls(subject).view();
    Rules rules = view.getRules();
    Interval known = view.getTurn().getKnown();
    double middle = (known.getLow() + known.getHigh()) / 2;
    double half = rules.getPointReports() ? 0 : middle - known.getLow();
    double moved =
        middle + Math.copySign(shift * rules.getLength(), rules.getLength() / 2 - middle);
    SubmitRequest.Builder report =
        SubmitRequest.newBuilder().setRound(view.getProgress().getRound());
    report
        .getReportBuilder()
        .setLow(Math.max(0, moved - half))
        .setHigh(Math.min(rules.getLength(), moved + half));
    if (rules.getGuess()) {
      report.setGuess(rules.getLength() / 2);
    }
    if (rules.getBeliefValue() != 0) {
      report.setBelief(Math.min(50, rules.getLength() / 2));
    }
    calls(subject).submit(report.build());
  }

  /** Lets the time of a subject's phase run out. */
  void runOut(String subject) {
    now += view(subject).getProgress().getMillisLeft();
    session.tick(now);
  }

  /** Has the experimenter end a subject's phase. */
  void moveOn(String subject) {
    Progress progress = view(subject).getProgress();
    session
        .asHost(now)
        .advance(progress.getMatchingGroup(), progress.getRound(), progress.getPhase());
  }
}
