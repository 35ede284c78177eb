package io.whereabouts.server.live;

import io.whereabouts.server.store.Peer;

/** Another server owns the session. The call has changed nothing here, and is to be made there. */
public final class OwnedElsewhere extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Peer owner;

  /** It is no fault and may come with every call, so it has no stack trace. */
  public OwnedElsewhere(Peer owner) {
    super("The session is moving to another server. Try again.", null, false, false);
    this.owner = owner;
  }

  /** The server that owned the session when it was last looked up. */
  public Peer owner() {
    return owner;
  }
}
