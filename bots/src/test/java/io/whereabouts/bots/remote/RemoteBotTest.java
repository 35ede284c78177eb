package io.whereabouts.bots.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Server;
import io.grpc.Status;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.bots.kit.Wire;
import io.whereabouts.bots.strategy.Situation;
import io.whereabouts.bots.strategy.Strategy;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.ReadyRequest;
import io.whereabouts.proto.v1.ReadyResponse;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Rules;
import io.whereabouts.proto.v1.SubmitRequest;
import io.whereabouts.proto.v1.SubmitResponse;
import io.whereabouts.proto.v1.Turn;
import io.whereabouts.proto.v1.WatchRequest;
import io.whereabouts.proto.v1.WatchResponse;
import io.whereabouts.rules.street.Interval;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RemoteBotTest extends PlayerServiceGrpc.PlayerServiceImplBase {
  private final List<JoinRequest> joins = new CopyOnWriteArrayList<>();
  private final List<SubmitRequest> reports = new CopyOnWriteArrayList<>();
  private volatile StreamObserver<WatchResponse> watcher;
  private volatile Status refusal = Status.FAILED_PRECONDITION;
  private Server server;
  private WhereaboutsClient client;

  @BeforeEach
  void start() throws IOException {
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .addService(this)
            .build()
            .start();
    client = WhereaboutsClient.connect("127.0.0.1:" + server.getPort());
  }

  @AfterEach
  void stop() {
    client.close();
    server.shutdownNow();
  }

  @Test
  void aLabelledBotPlaysOnAfterALateReportAndRemembersItsRounds() throws Exception {
    List<Integer> remembered = new CopyOnWriteArrayList<>();
    play(
        situation -> {
          remembered.add(situation.history().size());
          return situation.known();
        });
    assertThat(joins)
        .singleElement()
        .matches(join -> join.getBot() && join.getStrategy().equals("mine"));
    assertThat(reports).extracting(SubmitRequest::getRound).containsExactly(1, 2);
    assertThat(Wire.fromProto(reports.get(1).getReport())).isEqualTo(Interval.of("41", "49"));
    assertThat(remembered).containsExactly(0, 1);
  }

  @Test
  void aReportThatIsNotAllowedIsNotPassedOver() {
    refusal = Status.INVALID_ARGUMENT.withDescription("That is too wide.");
    assertThatThrownBy(() -> play(Situation::known)).hasMessage("That is too wide.");
  }

  private void play(Strategy strategy) throws InterruptedException {
    try (Fleet fleet = new Fleet()) {
      fleet.launch(RemoteBot.join(client, "CODE", "mine", () -> strategy, 1));
      fleet.await();
    }
  }

  @Override
  public void join(JoinRequest request, StreamObserver<JoinResponse> answer) {
    joins.add(request);
    answer.onNext(JoinResponse.newBuilder().setToken("secret").build());
    answer.onCompleted();
  }

  @Override
  public void watch(WatchRequest request, StreamObserver<WatchResponse> stream) {
    ((ServerCallStreamObserver<WatchResponse>) stream).setOnCancelHandler(() -> {});
    watcher = stream;
    push(1, Phase.PHASE_REPORT, 0);
  }

  @Override
  public void submit(SubmitRequest request, StreamObserver<SubmitResponse> answer) {
    reports.add(request);
    push(
        request.getRound(),
        request.getRound() == 1 ? Phase.PHASE_REVEAL : Phase.PHASE_FINISHED,
        request.getRound());
    answer.onError(refusal.asException());
  }

  @Override
  public void ready(ReadyRequest request, StreamObserver<ReadyResponse> answer) {
    push(2, Phase.PHASE_REPORT, 1);
    answer.onNext(ReadyResponse.getDefaultInstance());
    answer.onCompleted();
  }

  private synchronized void push(int round, Phase phase, int scored) {
    var view =
        PlayerView.newBuilder()
            .setVersion(round + scored)
            .setProgress(Progress.newBuilder().setRound(round).setPhase(phase))
            .setRules(Rules.newBuilder().setLength(100).setDelta(10).setStep(1))
            .setTurn(
                Turn.newBuilder().setKnown(Wire.toProto(Interval.of("41", "49"))).setGroupSize(1))
            .setLastResult(RoundResult.newBuilder().setRound(scored));
    watcher.onNext(WatchResponse.newBuilder().setView(view).build());
  }
}
