package io.whereabouts.server;

import io.whereabouts.proto.v1.GetViewRequest;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.ListResultsRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import java.util.List;
import java.util.concurrent.Future;

/** One player on a test server. */
record PlayerFixture(ServerFixture fixture, String token) {
  static Interval interval(double low, double high) {
    return Interval.newBuilder().setLow(low).setHigh(high).build();
  }

  PlayerServiceGrpc.PlayerServiceBlockingStub calls() {
    return ServerFixture.bearing(fixture.anyone, token);
  }

  PlayerView view() {
    return calls().getView(GetViewRequest.getDefaultInstance()).getView();
  }

  Interval submit(int round, double low, double high) {
    return calls().submit(report(round, low, high)).getReport();
  }

  Future<SubmitResponse> submitLater(int round, double low, double high) {
    return ServerFixture.bearing(PlayerServiceGrpc.newFutureStub(fixture.channel), token)
        .submit(report(round, low, high));
  }

  void reportHonestly() {
    PlayerView view = view();
    Interval known = view.getTurn().getKnown();
    submit(view.getProgress().getRound(), known.getLow(), known.getHigh());
  }

  void ready() {
    calls().ready(ReadyRequest.newBuilder().setRound(view().getProgress().getRound()).build());
  }

  List<RoundResult> results() {
    return calls().listResults(ListResultsRequest.getDefaultInstance()).getResultsList();
  }

  StreamRecorder<WatchRequest, WatchResponse> watch(int wanted) {
    StreamRecorder<WatchRequest, WatchResponse> recorder = new StreamRecorder<>(wanted);
    ServerFixture.bearing(PlayerServiceGrpc.newStub(fixture.channel), token)
        .watch(WatchRequest.getDefaultInstance(), recorder);
    return recorder;
  }

  private static SubmitRequest report(int round, double low, double high) {
    return SubmitRequest.newBuilder().setRound(round).setReport(interval(low, high)).build();
  }
}
