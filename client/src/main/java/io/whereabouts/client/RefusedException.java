package io.whereabouts.client;

import static java.util.Objects.requireNonNull;

import io.grpc.Status;

/** The server understood a call and said no. The message is its sentence, written to be shown. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status.Code status;

  RefusedException(Status.Code status, String sentence) {
    super(sentence);
    this.status = status;
  }

  /** The kind of refusal. */
  public Status.Code status() {
    return status;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
