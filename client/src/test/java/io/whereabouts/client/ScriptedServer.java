package io.whereabouts.client;

import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.proto.v1.GetViewRequest;
import io.whereabouts.proto.v1.GetViewResponse;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.ListResultsRequest;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SeatResult;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A one-seat game of three rounds with no reveal phase, which fails when told to. */
public final class ScriptedServer extends PlayerServiceGrpc.PlayerServiceImplBase
    implements AutoCloseable {
  public final Queue<Status> failures = new ConcurrentLinkedQueue<>();
  public final List<JoinRequest> joins = new CopyOnWriteArrayList<>();
  public final List<RoundResult> results = new CopyOnWriteArrayList<>();
  public final List<Integer> readies = new CopyOnWriteArrayList<>();
  public volatile boolean reveals;
  public volatile String title = "Lecture 7";

  private final Server server;
  private final ManagedChannel channel;
  private StreamObserver<WatchResponse> watcher;
  private boolean revealing;

  public ScriptedServer() throws IOException {
    String name = InProcessServerBuilder.generateName();
    server = InProcessServerBuilder.forName(name).addService(this).build().start();
    channel = InProcessChannelBuilder.forName(name).build();
  }

  public WhereaboutsClient client(Patience patience) {
    return WhereaboutsClient.over(channel, patience);
  }

  public static Interval interval(double low, double high) {
    return Interval.newBuilder().setLow(low).setHigh(high).build();
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> answer) {
    joins.add(request);
    reply(answer, JoinResponse.newBuilder().setToken("secret").build());
  }

  @Override
  public synchronized void getView(GetViewRequest request, StreamObserver<GetViewResponse> answer) {
    reply(answer, GetViewResponse.newBuilder().setView(view()).build());
  }

  @Override
  public synchronized void watch(WatchRequest request, StreamObserver<WatchResponse> stream) {
    ((ServerCallStreamObserver<WatchResponse>) stream).setOnCancelHandler(() -> {});
    watcher = stream;
    push();
  }

  @Override
  public synchronized void submit(SubmitRequest request, StreamObserver<SubmitResponse> answer) {
    Interval report = request.getReport();
    if (report.getHigh() - report.getLow() > 10) {
      answer.onError(Status.INVALID_ARGUMENT.withDescription("That is too wide.").asException());
      return;
    }
    score(report);
    revealing = reveals;
    push();
    reply(answer, SubmitResponse.newBuilder().setReport(report).build());
  }

  @Override
  public synchronized void ready(ReadyRequest request, StreamObserver<ReadyResponse> answer) {
    readies.add(request.getRound());
    revealing = false;
    push();
    reply(answer, ReadyResponse.getDefaultInstance());
  }

  @Override
  public void listResults(ListResultsRequest request, StreamObserver<ListResultsResponse> answer) {
    var page = results.stream().skip(request.getAfterRound()).limit(1).toList();
    reply(answer, ListResultsResponse.newBuilder().addAllResults(page).build());
  }

  /** Scores the open round without telling the watcher. */
  public synchronized void score(Interval report) {
    var member = MemberResult.newBuilder().setReport(report).setVote(45).setLocation(48);
    var own =
        SeatResult.newBuilder()
            .setMember(member)
            .setCost(3)
            .setRegret(1)
            .setBestFacility(50)
            .setPoints(90);
    var group = GroupResult.newBuilder().setFacility(45).setReports(1).addMembers(member);
    results.add(
        RoundResult.newBuilder()
            .setRound(results.size() + 1)
            .setRules(rules())
            .setOwn(own)
            .setGroup(group)
            .setOwnIndex(0)
            .build());
  }

  private void push() {
    watcher.onNext(WatchResponse.newBuilder().setView(view()).build());
  }

  private PlayerView view() {
    int scored = results.size();
    Phase phase =
        revealing ? Phase.PHASE_REVEAL : scored == 3 ? Phase.PHASE_FINISHED : Phase.PHASE_REPORT;
    var progress =
        Progress.newBuilder()
            .setTitle(title)
            .setPhase(phase)
            .setRounds(3)
            .setRound(revealing ? scored : Math.min(3, scored + 1));
    var view =
        PlayerView.newBuilder()
            .setVersion(2L * scored + (revealing ? 0 : 1))
            .setProgress(progress)
            .setRules(rules())
            .setName("Ada")
            .setPoints(90.0 * scored)
            .setRank(1)
            .setRanked(1)
            .setTurn(Turn.newBuilder().setKnown(interval(41, 49)).setGroupSize(1));
    return (scored == 0 ? view : view.setLastResult(results.get(scored - 1))).build();
  }

  private static Rules rules() {
    return Rules.newBuilder().setBlock(1).setLength(100).setDelta(10).build();
  }

  private <T> void reply(StreamObserver<T> answer, T message) {
    Status failure = failures.poll();
    if (failure == null) {
      answer.onNext(message);
      answer.onCompleted();
    } else {
      answer.onError(failure.asException());
    }
  }

  @Override
  public void close() {
    channel.shutdownNow();
    server.shutdownNow();
  }
}
