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

/** One seat of a rig. */
record Player(Rig rig, String token) {
  static Interval interval(double low, double high) {
    return Interval.newBuilder().setLow(low).setHigh(high).build();
  }

  PlayerServiceGrpc.PlayerServiceBlockingStub calls() {
    return Rig.bearing(rig.anyone, token);
  }

  PlayerView view() {
    return calls().getView(GetViewRequest.getDefaultInstance()).getView();
  }

  Interval submit(int round, double low, double high) {
    return calls().submit(report(round, low, high)).getReport();
  }

  Future<SubmitResponse> submitLater(int round, double low, double high) {
    return Rig.bearing(PlayerServiceGrpc.newFutureStub(rig.channel), token)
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

  Inbox<WatchRequest, WatchResponse> watch(int wanted) {
    Inbox<WatchRequest, WatchResponse> inbox = new Inbox<>(wanted);
    Rig.bearing(PlayerServiceGrpc.newStub(rig.channel), token)
        .watch(WatchRequest.getDefaultInstance(), inbox);
    return inbox;
  }

  private static SubmitRequest report(int round, double low, double high) {
    return SubmitRequest.newBuilder().setRound(round).setReport(interval(low, high)).build();
  }
}
