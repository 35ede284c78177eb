package io.whereabouts.server.service;

import io.grpc.stub.StreamObserver;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.EndGamesRequest;
import io.whereabouts.proto.v1.EndGamesResponse;
import io.whereabouts.proto.v1.StartGamesRequest;
import io.whereabouts.proto.v1.StartGamesResponse;
import io.whereabouts.proto.v1.StepGamesRequest;
import io.whereabouts.proto.v1.StepGamesResponse;
import io.whereabouts.proto.v1.TrainingServiceGrpc;
import io.whereabouts.server.live.OwnedElsewhere;
import io.whereabouts.server.live.Ownership;
import io.whereabouts.server.training.BatchRegistry;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Plays training games for anyone, on a thread that no session uses. */
final class TrainingGrpcService extends TrainingServiceGrpc.TrainingServiceImplBase {
  /** A caller who hangs up frees the transport's allowance, but their call is still queued. */
  private static final int MOST_WAITING = 16;

  private final Semaphore waiting = new Semaphore(MOST_WAITING);
  private final BatchRegistry batches;
  private final Ownership ownership;
  private final Executor thread;

  TrainingGrpcService(BatchRegistry batches, Ownership ownership, Executor thread) {
    this.ownership = ownership;
    this.batches = batches;
    this.thread = thread;
  }

  @Override
  public void startGames(StartGamesRequest request, StreamObserver<StartGamesResponse> caller) {
    String address = AccessInterceptor.caller().address();
    inTurn(request.getBatchId(), caller, () -> batches.start(address, request));
  }

  @Override
  public void stepGames(StepGamesRequest request, StreamObserver<StepGamesResponse> caller) {
    inTurn(request.getBatchId(), caller, () -> batches.step(request));
  }

  @Override
  public void endGames(EndGamesRequest request, StreamObserver<EndGamesResponse> caller) {
    inTurn(request.getBatchId(), caller, () -> batches.end(request));
  }

  private <T> void inTurn(String batch, StreamObserver<T> caller, Supplier<T> work) {
    Optional<OwnedElsewhere> elsewhere = ownership.keeperOf(batch);
    if (elsewhere.isPresent()) {
      caller.onError(Replies.statusOf(elsewhere.get()));
      return;
    }
    Replies.send(
        caller,
        waiting.tryAcquire()
            ? CompletableFuture.supplyAsync(work, thread)
                .whenComplete((answer, failure) -> waiting.release())
            : CompletableFuture.failedFuture(
                new Refusal(
                    Refusal.Reason.TRY_AGAIN,
                    "Many training games are waiting. Try again in a moment.")));
  }
}
