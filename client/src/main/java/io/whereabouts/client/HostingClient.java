package io.whereabouts.client;

import io.whereabouts.proto.v1.AddHostRequest;
import io.whereabouts.proto.v1.ConfirmPaidRequest;
import io.whereabouts.proto.v1.DataAction;
import io.whereabouts.proto.v1.GetRetentionRequest;
import io.whereabouts.proto.v1.GetRetentionResponse;
import io.whereabouts.proto.v1.GetSharingRequest;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostSummary;
import io.whereabouts.proto.v1.HostingServiceGrpc;
import io.whereabouts.proto.v1.ListDataActionsRequest;
import io.whereabouts.proto.v1.ListHostsRequest;
import io.whereabouts.proto.v1.RevokeHostRequest;
import io.whereabouts.proto.v1.RotateHostKeyRequest;
import io.whereabouts.proto.v1.SetHostLimitsRequest;
import io.whereabouts.proto.v1.SetRetentionRequest;
import io.whereabouts.proto.v1.ShareSessionRequest;
import io.whereabouts.proto.v1.Sharing;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Manages a server's hosts, sharing and retention, on the terms of {@link HostClient}. The calls
 * that name a host, and {@link #setRetention}, need the administrator's key.
 */
public final class HostingClient {
  private final Link link;
  private final HostingServiceGrpc.HostingServiceBlockingStub calls;

  HostingClient(Link link, String hostKey) {
    this.link = link;
    calls = Link.bearing(HostingServiceGrpc.newBlockingStub(link.channel), hostKey, "host key");
  }

  /** Adds a host, and returns their key. */
  public String add(String name) throws InterruptedException {
    var request =
        AddHostRequest.newBuilder()
            .setName(name)
            .setRequestId(UUID.randomUUID().toString())
            .build();
    return link.call(calls, stub -> stub.addHost(request)).getKey();
  }

  /** Every host, by name. */
  public List<HostSummary> list() throws InterruptedException {
    return link.call(calls, stub -> stub.listHosts(ListHostsRequest.getDefaultInstance()))
        .getHostsList();
  }

  /** Replaces a host's key, and returns the new one. */
  public String rotate(String name) throws InterruptedException {
    var request =
        RotateHostKeyRequest.newBuilder()
            .setName(name)
            .setRequestId(UUID.randomUUID().toString())
            .build();
    return link.call(calls, stub -> stub.rotateHostKey(request)).getKey();
  }

  /** Takes a host's key away. */
  public HostSummary revoke(String name) throws InterruptedException {
    var request = RevokeHostRequest.newBuilder().setName(name).build();
    return link.call(calls, stub -> stub.revokeHost(request)).getHost();
  }

  /** Changes those of a host's limits that are not 0 here. */
  public HostSummary setLimits(String name, HostLimits limits) throws InterruptedException {
    var request = SetHostLimitsRequest.newBuilder().setName(name).setLimits(limits).build();
    return link.call(calls, stub -> stub.setHostLimits(request)).getHost();
  }

  /** Whose a session is, and whom it is shared with. */
  public Sharing sharing(String code) throws InterruptedException {
    var request = GetSharingRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.getSharing(request)).getSharing();
  }

  /** Shares one of the caller's sessions with a colleague, or ends that. */
  public Sharing setShared(String code, String colleague, boolean shared)
      throws InterruptedException {
    var request =
        ShareSessionRequest.newBuilder().setCode(code).setName(colleague).setStop(!shared).build();
    return link.call(calls, stub -> stub.shareSession(request)).getSharing();
  }

  /**
   * Who exported, erased or deleted what, newest first: of one session, or for an empty code of
   * all.
   */
  public List<DataAction> dataActions(String code) throws InterruptedException {
    List<DataAction> actions = new ArrayList<>();
    String token = "";
    do {
      var request =
          ListDataActionsRequest.newBuilder().setSession(code).setPageToken(token).build();
      var page = link.call(calls, stub -> stub.listDataActions(request));
      actions.addAll(page.getActionsList());
      token = page.getNextPageToken();
    } while (!token.isEmpty());
    return actions;
  }

  /** The retention period, and what it means for the caller's sessions. */
  public GetRetentionResponse retention() throws InterruptedException {
    return link.call(calls, stub -> stub.getRetention(GetRetentionRequest.getDefaultInstance()));
  }

  /** Sets the retention period, or for 0 ends it. */
  public void setRetention(int days) throws InterruptedException {
    var request = SetRetentionRequest.newBuilder().setDays(days).build();
    link.call(calls, stub -> stub.setRetention(request));
  }

  /** Says that a finished experiment's subjects have been paid. */
  public void confirmPaid(String code) throws InterruptedException {
    var request = ConfirmPaidRequest.newBuilder().setCode(code).build();
    link.call(calls, stub -> stub.confirmPaid(request));
  }
}
