package io.whereabouts.client;

import io.whereabouts.proto.v1.GetViewRequest;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.ListResultsRequest;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.WhatIfRequest;
import io.whereabouts.proto.v1.WhatIfResponse;
import java.util.ArrayList;
import java.util.List;

/** One seat. Any thread may call it; calls retry and fail as {@link WhereaboutsClient} says. */
public final class PlayerClient {
  private final Link link;
  private final String token;
  private final PlayerServiceGrpc.PlayerServiceBlockingStub calls;
  private final PlayerServiceGrpc.PlayerServiceStub streams;

  PlayerClient(Link link, String token) {
    this.link = link;
    this.token = token;
    this.calls = Link.bearing(PlayerServiceGrpc.newBlockingStub(link.channel), token, "token");
    this.streams = Link.bearing(PlayerServiceGrpc.newStub(link.channel), token, "token");
  }

  /** The secret that proves the seat, for {@link WhereaboutsClient#resume}. */
  public String token() {
    return token;
  }

  /** The current view. */
  public PlayerView view() throws InterruptedException {
    return link.call(calls, stub -> stub.getView(GetViewRequest.getDefaultInstance())).getView();
  }

  /** Makes the round's report, and returns it as stored once it is on the server's disk. */
  public Interval submit(int round, Interval report) throws InterruptedException {
    return submit(SubmitRequest.newBuilder().setRound(round).setReport(report).build());
  }

  /** The same, for a report that must come with a guess or a belief. */
  public Interval submit(SubmitRequest request) throws InterruptedException {
    return link.call(calls, stub -> stub.submit(request)).getReport();
  }

  /** The seat's other steps, in an experiment. */
  public SubjectClient asSubject() {
    return new SubjectClient(link, calls);
  }

  /** Answers a puzzle by saying that no lie pays. Returns the honest report, which is stored. */
  public Interval sayNoLie(int round) throws InterruptedException {
    SubmitRequest request = SubmitRequest.newBuilder().setRound(round).setNoLie(true).build();
    return link.call(calls, stub -> stub.submit(request)).getReport();
  }

  /** What a report with the least loss would have led to in a scored round. */
  public WhatIfResponse bestReport(int round) throws InterruptedException {
    WhatIfRequest request = WhatIfRequest.newBuilder().setRound(round).setBest(true).build();
    return link.call(calls, stub -> stub.whatIf(request));
  }

  /** In a tournament, gives the round up as a crash, so that nobody waits for it. */
  public void giveUp(int round) throws InterruptedException {
    link.call(
        calls,
        stub -> stub.submit(SubmitRequest.newBuilder().setRound(round).setCrashed(true).build()));
  }

  /** Says that the round's reveal has been seen. */
  public void ready(int round) throws InterruptedException {
    link.call(calls, stub -> stub.ready(ReadyRequest.newBuilder().setRound(round).build()));
  }

  /** The player's scored rounds after the given one, oldest first. */
  public List<RoundResult> resultsAfter(int round) throws InterruptedException {
    List<RoundResult> results = new ArrayList<>();
    int after = round;
    while (true) {
      ListResultsRequest request = ListResultsRequest.newBuilder().setAfterRound(after).build();
      if (!results.addAll(link.call(calls, stub -> stub.listResults(request)).getResultsList())) {
        return List.copyOf(results);
      }
      after = results.get(results.size() - 1).getRound();
    }
  }

  /**
   * Tells the listener what happens, through lost connections and restarts, until the session is
   * finished or the player is removed. Returns the last view, which says which it was.
   */
  public PlayerView watch(PlayerListener listener) throws InterruptedException {
    return new Watch(link, this, listener).follow(streams);
  }
}
