package io.whereabouts.server.service;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import io.whereabouts.engine.Refusal;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.server.hosts.Host;
import io.whereabouts.server.hosts.Hosting;
import java.util.Set;

/**
 * Which calls a host other than the administrator may make. A request with a {@code code} is for
 * those who can reach that session. Any other is the administrator's unless it is listed here, so a
 * new call is never left open by oversight.
 */
record HostRules(Hosting hosting) {
  /** Each of these shows or changes only what is the caller's. */
  private static final Set<String> FOR_ANY_HOST =
      Set.of(
          "DescribeServer",
          "CheckSessionFile",
          "CreateSession",
          "ListSessions",
          "GetCurrentHost",
          "ListDataActions",
          "GetRetention");

  /** What cannot be undone, or would outlast the sharing. */
  private static final Set<String> NOT_FOR_COLLEAGUES =
      Set.of(
          "DeleteSession",
          "AnonymiseSession",
          "ErasePlayer",
          "ShareSession",
          "ConfirmPaid",
          "GetRoomLinks");

  /** Refuses a call that the host may not make. It blocks on the store. */
  void check(Host host, String call, Message request) {
    FieldDescriptor field = request.getDescriptorForType().findFieldByName("code");
    if (field == null) {
      if (!FOR_ANY_HOST.contains(call)) {
        throw new Refusal(
            Refusal.Reason.NOT_ALLOWED, "Only the server's administrator can do that.");
      }
      return;
    }
    String code = (String) request.getField(field);
    // A deletion whose answer was lost can be repeated.
    if (!(request instanceof DeleteSessionRequest && hosting.dataRecord().wasDeleted(host, code))) {
      hosting.sharing().check(host, code, NOT_FOR_COLLEAGUES.contains(call));
    }
  }
}
