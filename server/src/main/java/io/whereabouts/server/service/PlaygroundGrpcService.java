package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.Curve;
import io.whereabouts.proto.v1.ExploreRequest;
import io.whereabouts.proto.v1.ExploreResponse;
import io.whereabouts.proto.v1.LieOutcome;
import io.whereabouts.proto.v1.Placing;
import io.whereabouts.proto.v1.PlaygroundServiceGrpc;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.MechanismException;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.Par;
import io.whereabouts.rules.scoring.Payoff;
import io.whereabouts.rules.scoring.Placement;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import io.whereabouts.server.live.SessionDependencies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores a round that a visitor has made up. It needs no session or token. */
final class PlaygroundGrpcService extends PlaygroundServiceGrpc.PlaygroundServiceImplBase {
  private static final int MAX_INTERVALS = 25;

  private final SessionDependencies dependencies;

  PlaygroundGrpcService(SessionDependencies dependencies) {
    this.dependencies = dependencies;
  }

  @Override
  public void explore(ExploreRequest request, StreamObserver<ExploreResponse> caller) {
    Replies.send(
        caller, CompletableFuture.supplyAsync(() -> explore(request), dependencies.work()));
  }

  private ExploreResponse explore(ExploreRequest request) {
    if (request.getIntervalsCount() < 1 || request.getIntervalsCount() > MAX_INTERVALS) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT, "Give from 1 to " + MAX_INTERVALS + " intervals.");
    }
    Street street;
    List<Interval> intervals;
    Optional<Interval> lie;
    try {
      street =
          new Street(
              Location.nearest(request.getLength()).exact(),
              Location.nearest(request.getDelta()).exact());
      intervals = request.getIntervalsList().stream().map(Wire::fromProto).toList();
      lie = request.hasLie() ? Optional.of(Wire.fromProto(request.getLie())) : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.Reason.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    Stream.concat(intervals.stream(), lie.stream())
        .flatMap(interval -> street.faultOf(interval).stream())
        .findFirst()
        .ifPresent(
            fault -> {
              throw new Refusal(Refusal.Reason.BAD_INPUT, fault);
            });

    RegretCurve average = Objective.AVERAGE.curve(intervals);
    RegretCurve maximum = Objective.MAXIMUM.curve(intervals);
    ExploreResponse.Builder response =
        ExploreResponse.newBuilder()
            .setAverage(drawn(average, intervals, street))
            .setMaximum(drawn(maximum, intervals, street));
    for (Mechanism mechanism : dependencies.mechanisms().all()) {
      List<Exact> facilities = facilities(mechanism, Setting.of(street), intervals);
      if (!facilities.isEmpty()) {
        Placing.Builder placing =
            mean(facilities, average, maximum)
                .setMechanism(mechanism.name())
                .setSummary(mechanism.summary());
        if (facilities.size() > 1) {
          facilities.forEach(
              facility -> placing.addDraws(mean(List.of(facility), average, maximum)));
        }
        response.addPlacings(placing);
      }
    }
    if (request.getLiar() != 0 || lie.isPresent()) {
      tryLie(request, Setting.of(street).withDraw(Math.max(1, request.getDraw())), intervals, lie)
          .ifPresent(response::setLie);
    }
    return response.build();
  }

  private Optional<LieOutcome> tryLie(
      ExploreRequest request, Setting setting, List<Interval> truths, Optional<Interval> lie) {
    if (request.getLiar() < 1 || request.getLiar() > truths.size()) {
      throw new Refusal(
          Refusal.Reason.BAD_INPUT, "Give the liar as a number from 1 to " + truths.size() + ".");
    }
    Mechanism mechanism = mechanismNamed(request.getMechanism());
    int liar = request.getLiar() - 1;
    Interval truth = truths.get(liar);
    try {
      mechanism.check(setting);
      if (setting.draw() > mechanism.draws(setting)) {
        throw new Refusal(
            Refusal.Reason.BAD_INPUT, mechanism.name() + " has no draw " + setting.draw() + ".");
      }
      Interval report =
          lie.orElseGet(
              () ->
                  new Placement(mechanism, setting, plays(truths, liar, truth))
                      .bestReportOf(liar, truth, Payoff.MAX_REGRET));
      Placement placement = new Placement(mechanism, setting, plays(truths, liar, report));
      Par par = placement.parOf(liar, truth, Payoff.MAX_REGRET);
      Exact maxRegret = placement.scoreOf(liar).maxRegret();
      return Optional.of(
          LieOutcome.newBuilder()
              .setReport(Wire.toProto(report))
              .setFacility(placement.facility().toDouble())
              .setMaxRegret(maxRegret.toDouble())
              .setHonestFacility(par.facility().toDouble())
              .setHonestMaxRegret(par.loss().toDouble())
              .setGain(par.loss().minus(maxRegret).toDouble())
              .setBestGain(par.loss().minus(par.leastLoss()).toDouble())
              .build());
    } catch (IllegalArgumentException | MechanismException e) {
      return Optional.empty();
    }
  }

  private Mechanism mechanismNamed(String name) {
    return dependencies
        .mechanisms()
        .find(name)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.BAD_INPUT,
                    "Name the mechanism to try the lie on. It is one of: "
                        + String.join(", ", dependencies.mechanisms().names())
                        + "."));
  }

  /** Max regret does not depend on the true location, so any in the interval will do. */
  private static List<Play> plays(List<Interval> truths, int liar, Interval report) {
    List<Play> plays = new ArrayList<>();
    for (Interval truth : truths) {
      plays.add(new Play(truth, truth.low(), plays.size() == liar ? report : truth));
    }
    return plays;
  }

  /**
   * One for each draw. None from a plugin that cannot run here, so that it does not take the others
   * with it.
   */
  private static List<Exact> facilities(
      Mechanism mechanism, Setting setting, List<Interval> intervals) {
    try {
      mechanism.check(setting);
      return IntStream.rangeClosed(1, mechanism.draws(setting))
          .mapToObj(draw -> mechanism.place(setting.withDraw(draw), intervals))
          .toList();
    } catch (IllegalArgumentException | MechanismException e) {
      return List.of();
    }
  }

  private static Placing.Builder mean(
      List<Exact> facilities, RegretCurve average, RegretCurve maximum) {
    ToDoubleFunction<UnaryOperator<Exact>> mean =
        of ->
            facilities.stream()
                .map(of)
                .reduce(Exact.ZERO, Exact::plus)
                .dividedBy(facilities.size())
                .toDouble();
    return Placing.newBuilder()
        .setFacility(mean.applyAsDouble(facility -> facility))
        .setAverageExcess(
            mean.applyAsDouble(facility -> average.at(facility).minus(average.minimaxValue())))
        .setMaximumExcess(
            mean.applyAsDouble(facility -> maximum.at(facility).minus(maximum.minimaxValue())));
  }

  /** A curve bends only at the intervals' ends and at its lowest point. */
  private static Curve drawn(RegretCurve curve, List<Interval> intervals, Street street) {
    Curve.Builder drawn =
        Curve.newBuilder()
            .setMinimaxLocation(curve.minimaxLocation().toDouble())
            .setMinimaxValue(curve.minimaxValue().toDouble());
    Stream.concat(
            Stream.of(Exact.ZERO, street.length(), curve.minimaxLocation()),
            intervals.stream()
                .flatMap(interval -> Stream.of(interval.low().exact(), interval.high().exact())))
        .distinct()
        .sorted()
        .forEach(
            place -> drawn.addPlaces(place.toDouble()).addMaxRegrets(curve.at(place).toDouble()));
    return drawn.build();
  }
}
