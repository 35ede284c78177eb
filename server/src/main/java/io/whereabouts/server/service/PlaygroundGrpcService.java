package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.Curve;
import io.whereabouts.proto.v1.ExploreRequest;
import io.whereabouts.proto.v1.ExploreResponse;
import io.whereabouts.proto.v1.Placing;
import io.whereabouts.proto.v1.PlaygroundServiceGrpc;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.MechanismException;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.RegretCurve;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import io.whereabouts.server.live.SessionDependencies;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
    try {
      street =
          new Street(
              Location.nearest(request.getLength()).exact(),
              Location.nearest(request.getDelta()).exact());
      intervals = request.getIntervalsList().stream().map(Wire::fromProto).toList();
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.Reason.BAD_INPUT, String.valueOf(e.getMessage()));
    }
    intervals.stream()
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
      place(mechanism, Setting.of(street), intervals)
          .ifPresent(
              facility ->
                  response.addPlacings(
                      Placing.newBuilder()
                          .setMechanism(mechanism.name())
                          .setSummary(mechanism.summary())
                          .setFacility(facility.toDouble())
                          .setAverageExcess(
                              average.at(facility).minus(average.minimaxValue()).toDouble())
                          .setMaximumExcess(
                              maximum.at(facility).minus(maximum.minimaxValue()).toDouble())));
    }
    return response.build();
  }

  /** Nothing from a plugin that cannot run here, so that it does not take the others with it. */
  private static Optional<Exact> place(
      Mechanism mechanism, Setting setting, List<Interval> intervals) {
    try {
      mechanism.check(setting);
      return Optional.of(mechanism.place(setting, intervals));
    } catch (IllegalArgumentException | MechanismException e) {
      return Optional.empty();
    }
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
