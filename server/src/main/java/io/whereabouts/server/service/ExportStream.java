package io.whereabouts.server.service;

import com.google.protobuf.ByteString;
import io.grpc.Status;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.whereabouts.analysis.export.Export;
import io.whereabouts.proto.v1.ExportSessionResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Sends files in pieces, no faster than the caller reads them. It blocks the thread that writes.
 */
final class ExportStream extends OutputStream implements Export.Destination {
  private static final int PIECE_BYTES = 64 * 1024;
  private static final long PATIENCE_SECONDS = 60;

  private final ServerCallStreamObserver<ExportSessionResponse> call;
  private final Semaphore news = new Semaphore(0);
  private final ByteString.Output piece = ByteString.newOutput(PIECE_BYTES);
  private volatile boolean cancelled;
  private String fileName = "";

  /** No piece of the current file has been sent. An empty file still gets one. */
  private boolean unannounced;

  /** Must be made before the call's handler returns. */
  ExportStream(StreamObserver<ExportSessionResponse> caller) {
    call = (ServerCallStreamObserver<ExportSessionResponse>) caller;
    call.setOnReadyHandler(news::release);
    call.setOnCancelHandler(
        () -> {
          cancelled = true;
          news.release();
        });
  }

  /** Sends the export of the log, and ends the call. */
  void send(boolean zip, Supplier<Export> source) {
    try {
      Export export = source.get();
      if (zip) {
        export.writeZip(this);
      } else {
        export.write(this);
      }
      sendPiece();
      call.onCompleted();
    } catch (IOException | RuntimeException e) {
      call.onError(Replies.statusOf(e));
    }
  }

  @Override
  public OutputStream file(String name) {
    sendPiece();
    fileName = name;
    unannounced = true;
    return this;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    piece.write(bytes, offset, length);
    if (piece.size() >= PIECE_BYTES) {
      sendPiece();
    }
  }

  private void sendPiece() {
    if (piece.size() > 0 || unannounced) {
      unannounced = false;
      awaitReader();
      call.onNext(
          ExportSessionResponse.newBuilder()
              .setFileName(fileName)
              .setData(piece.toByteString())
              .build());
      piece.reset();
    }
  }

  private void awaitReader() {
    try {
      while (cancelled || !call.isReady()) {
        if (cancelled || !news.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          throw Status.CANCELLED
              .withDescription("The export was not being read.")
              .asRuntimeException();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Status.UNAVAILABLE.withDescription("The server is stopping.").asRuntimeException();
    }
  }
}
