package io.whereabouts.server.hosts;

import io.whereabouts.engine.Refusal;
import io.whereabouts.engine.Refusal.Reason;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.proto.v1.Sharing;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.HostTables;
import io.whereabouts.server.store.StoredHost;
import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Who can reach each session: its own host, the colleagues whom it is shared with, and the
 * administrator. It blocks on the store.
 */
public final class SessionSharing {
  private final HostTables tables;
  private final HostDirectory directory;
  private final DataRecord dataRecord;

  SessionSharing(HostTables tables, HostDirectory directory, DataRecord dataRecord) {
    this.tables = tables;
    this.directory = directory;
    this.dataRecord = dataRecord;
  }

  /**
   * Refuses a host who cannot reach the session, in the same words as if there were none.
   *
   * @param own whether a colleague is refused too
   */
  public void check(Host host, String typed, boolean own) {
    String code = SessionCodes.normal(typed);
    if (tables.hostOf(code).filter(host::actsFor).isPresent()) {
      return;
    }
    if (tables.colleaguesOn(code).stream().noneMatch(other -> other.id().equals(host.id()))) {
      throw new Refusal(
          Reason.NOT_FOUND,
          "You have no session with the code "
              + Spelling.quote(typed)
              + ". If it is a colleague's, ask them to share it with you.");
    }
    if (own) {
      throw new Refusal(
          Reason.NOT_ALLOWED, "This session is shared with you. Only its own host can do that.");
    }
  }

  /** Those of the sessions that a host can reach. Each that is not their own names its host. */
  public List<SessionSummary> visible(Host host, List<SessionSummary> sessions) {
    Map<String, String> hosts = tables.hostsOfSessions();
    Map<String, String> names = directory.names();
    Set<String> shared = tables.sharedWith(host.id());
    List<SessionSummary> visible = new ArrayList<>();
    for (SessionSummary session : sessions) {
      String id = hosts.getOrDefault(session.getCode(), "");
      if (id.equals(host.id())) {
        visible.add(session);
      } else if (host.isAdministrator() || shared.contains(session.getCode())) {
        visible.add(session.toBuilder().setHost(names.getOrDefault(id, id)).build());
      }
    }
    return visible;
  }

  /** Whose a session is, and whom it is shared with. */
  public Sharing describe(Host host, String typed) {
    String id = hostOf(typed);
    return Sharing.newBuilder()
        .setHost(tables.withId(id).map(StoredHost::name).orElse(""))
        .addAllColleagues(
            tables.colleaguesOn(SessionCodes.normal(typed)).stream().map(StoredHost::name).toList())
        .setAlone(host.isAdministrator() && tables.all().isEmpty())
        .setOwned(host.actsFor(id))
        .build();
  }

  /** Shares a session with a colleague, or ends that. */
  public void setShared(Host host, String typed, String name, boolean shared) {
    String code = SessionCodes.normal(typed);
    String id = hostOf(typed);
    StoredHost colleague = directory.named(name);
    if (colleague.id().equals(id)) {
      throw new Refusal(
          Reason.BAD_INPUT, "This session is " + colleague.name() + "'s own. Name a colleague.");
    }
    if (shared && colleague.isRevoked()) {
      throw new Refusal(
          Reason.WRONG_TIME,
          colleague.name() + "'s key is revoked. Ask the administrator to give them a new one.");
    }
    if (tables.sharedWith(colleague.id()).contains(code) != shared) {
      DataActionTable.Action action =
          dataRecord.begin(
              host,
              shared
                  ? DataActionKind.DATA_ACTION_KIND_SHARE
                  : DataActionKind.DATA_ACTION_KIND_UNSHARE,
              code,
              colleague.name());
      tables.setShared(code, colleague.id(), shared);
      dataRecord.finish(action, null);
    }
  }

  /** The ID of a session's host. */
  public String hostOf(String typed) {
    return tables.hostOf(SessionCodes.normal(typed)).orElseThrow(() -> SessionCodes.unknown(typed));
  }
}
