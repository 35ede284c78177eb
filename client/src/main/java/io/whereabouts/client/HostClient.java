package io.whereabouts.client;

import com.google.protobuf.ByteString;
import io.grpc.Context;
import io.grpc.StatusRuntimeException;
import io.whereabouts.proto.v1.AddBotsRequest;
import io.whereabouts.proto.v1.AdvanceSessionRequest;
import io.whereabouts.proto.v1.AnonymiseSessionRequest;
import io.whereabouts.proto.v1.CheckSessionFileRequest;
import io.whereabouts.proto.v1.CheckSessionFileResponse;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.DeleteSessionRequest;
import io.whereabouts.proto.v1.EndSessionRequest;
import io.whereabouts.proto.v1.ErasePlayerRequest;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExportSessionResponse;
import io.whereabouts.proto.v1.ExtendHomeworkRequest;
import io.whereabouts.proto.v1.ExtendPhaseRequest;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.proto.v1.GetRejoinTokenRequest;
import io.whereabouts.proto.v1.GetRoomLinksRequest;
import io.whereabouts.proto.v1.GetSessionRequest;
import io.whereabouts.proto.v1.HostServiceGrpc;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.ListSessionsRequest;
import io.whereabouts.proto.v1.LockJoiningRequest;
import io.whereabouts.proto.v1.PauseSessionRequest;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.ReadmitPlayerRequest;
import io.whereabouts.proto.v1.RemovePlayerRequest;
import io.whereabouts.proto.v1.RenamePlayerRequest;
import io.whereabouts.proto.v1.ResumeSessionRequest;
import io.whereabouts.proto.v1.RoomLink;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.proto.v1.StartSessionRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Runs sessions. Any thread may call it; calls retry and fail as {@link WhereaboutsClient} says,
 * and each takes effect once however often it is sent. A view returned is the one after the call.
 */
public final class HostClient {
  private final Link link;
  private final HostServiceGrpc.HostServiceBlockingStub calls;
  private final HostingClient hosting;

  HostClient(Link link, String hostKey) {
    this.link = link;
    this.calls = Link.bearing(HostServiceGrpc.newBlockingStub(link.channel), hostKey, "host key");
    this.hosting = new HostingClient(link, hostKey);
  }

  /** The calls about hosts, sharing and retention, with the same key. */
  public HostingClient hosting() {
    return hosting;
  }

  /** What is wrong with the text of a session file. */
  public CheckSessionFileResponse check(String file) throws InterruptedException {
    return check(file, Map.of());
  }

  /** The same, with the files that it names. */
  public CheckSessionFileResponse check(String file, Map<String, ByteString> attachments)
      throws InterruptedException {
    var request =
        CheckSessionFileRequest.newBuilder().setFile(file).putAllAttachments(attachments).build();
    return link.call(calls, stub -> stub.checkSessionFile(request));
  }

  /** Opens a lobby from the text of a session file. */
  public HostView create(String file) throws InterruptedException {
    return create(file, Map.of());
  }

  /** The same, with the files that it names. */
  public HostView create(String file, Map<String, ByteString> attachments)
      throws InterruptedException {
    var request =
        CreateSessionRequest.newBuilder()
            .setFile(file)
            .putAllAttachments(attachments)
            .setRequestId(newId())
            .build();
    return link.call(calls, stub -> stub.createSession(request)).getView();
  }

  /** Every stored session that the key reaches, newest first. */
  public List<SessionSummary> list() throws InterruptedException {
    var request = ListSessionsRequest.getDefaultInstance();
    return link.call(calls, stub -> stub.listSessions(request)).getSessionsList();
  }

  /** The current view. */
  public HostView view(String code) throws InterruptedException {
    var request = GetSessionRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.getSession(request)).getView();
  }

  /** Deals the first round. */
  public HostView start(String code) throws InterruptedException {
    var request = StartSessionRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.startSession(request)).getView();
  }

  /** Stops the clock. */
  public HostView pause(String code) throws InterruptedException {
    var request = PauseSessionRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.pauseSession(request)).getView();
  }

  /** Ends a pause. */
  public HostView resume(String code) throws InterruptedException {
    var request = ResumeSessionRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.resumeSession(request)).getView();
  }

  /** Adds time to the current phase. */
  public HostView extend(String code, int seconds) throws InterruptedException {
    var request =
        ExtendPhaseRequest.newBuilder()
            .setCode(code)
            .setSeconds(seconds)
            .setRequestId(newId())
            .build();
    return link.call(calls, stub -> stub.extendPhase(request)).getView();
  }

  /** Ends the phase that the host saw. If that one is already over, nothing happens. */
  public HostView advance(Progress seen) throws InterruptedException {
    var request =
        AdvanceSessionRequest.newBuilder()
            .setCode(seen.getCode())
            .setMatchingGroup(seen.getMatchingGroup())
            .setRound(seen.getRound())
            .setPhase(seen.getPhase())
            .build();
    return link.call(calls, stub -> stub.advanceSession(request)).getView();
  }

  /** Erases a finished session's names and outside IDs. */
  public void anonymise(String code) throws InterruptedException {
    var request = AnonymiseSessionRequest.newBuilder().setCode(code).build();
    link.call(calls, stub -> stub.anonymiseSession(request));
  }

  /** Erases one player's name, IDs and survey answers for good, and takes them out of play. */
  public HostView erase(String code, int seat) throws InterruptedException {
    var request = ErasePlayerRequest.newBuilder().setCode(code).setSeat(seat).build();
    return link.call(calls, stub -> stub.erasePlayer(request)).getView();
  }

  /** Takes a player out of later rounds. */
  public HostView remove(String code, int seat) throws InterruptedException {
    var request = RemovePlayerRequest.newBuilder().setCode(code).setSeat(seat).build();
    return link.call(calls, stub -> stub.removePlayer(request)).getView();
  }

  /** Lets a removed player back in. */
  public HostView readmit(String code, int seat) throws InterruptedException {
    var request = ReadmitPlayerRequest.newBuilder().setCode(code).setSeat(seat).build();
    return link.call(calls, stub -> stub.readmitPlayer(request)).getView();
  }

  /** Gives a player another name or, for an empty one, a generated name. */
  public HostView rename(String code, int seat, String name) throws InterruptedException {
    var request =
        RenamePlayerRequest.newBuilder().setCode(code).setSeat(seat).setName(name).build();
    return link.call(calls, stub -> stub.renamePlayer(request)).getView();
  }

  /**
   * Moves the closing time of homework, for a seat or for 0 everybody, to a time such as
   * "2027-03-14 23:59".
   */
  public HostView extendHomework(String code, int seat, String until) throws InterruptedException {
    var request =
        ExtendHomeworkRequest.newBuilder().setCode(code).setSeat(seat).setUntil(until).build();
    return link.call(calls, stub -> stub.extendHomework(request)).getView();
  }

  /** Seats bots that the server plays itself. */
  public HostView addBots(String code, String strategy, int count) throws InterruptedException {
    var request =
        AddBotsRequest.newBuilder()
            .setCode(code)
            .setStrategy(strategy)
            .setCount(count)
            .setRequestId(newId())
            .build();
    return link.call(calls, stub -> stub.addBots(request)).getView();
  }

  /** Closes the session to new players, or opens it again. */
  public HostView setLocked(String code, boolean locked) throws InterruptedException {
    var request = LockJoiningRequest.newBuilder().setCode(code).setLocked(locked).build();
    return link.call(calls, stub -> stub.lockJoining(request)).getView();
  }

  /** A second token for a seat, for a player who has lost theirs. */
  public String rejoinToken(String code, int seat) throws InterruptedException {
    var request = GetRejoinTokenRequest.newBuilder().setCode(code).setSeat(seat).build();
    return link.call(calls, stub -> stub.getRejoinToken(request)).getToken();
  }

  /** The permanent link of each computer in a lab session's room. */
  public List<RoomLink> roomLinks(String code) throws InterruptedException {
    var request = GetRoomLinksRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.getRoomLinks(request)).getLinksList();
  }

  /** Finishes the session. */
  public HostView end(String code) throws InterruptedException {
    var request = EndSessionRequest.newBuilder().setCode(code).build();
    return link.call(calls, stub -> stub.endSession(request)).getView();
  }

  /** Erases a finished session for good. */
  public void delete(String code) throws InterruptedException {
    var request = DeleteSessionRequest.newBuilder().setCode(code).build();
    link.call(calls, stub -> stub.deleteSession(request));
  }

  /**
   * Hands the pieces of the export files to the sink, in order. The files are whole only if this
   * returns. It is tried again only until the first piece has been handed over.
   */
  public void export(String code, Consumer<ExportSessionResponse> sink)
      throws InterruptedException {
    export(ExportSessionRequest.newBuilder().setCode(code).build(), sink);
  }

  /** The same, with the request's options. */
  public void export(ExportSessionRequest request, Consumer<ExportSessionResponse> sink)
      throws InterruptedException {
    // A long export must not run into the deadline of a single call, so contact is made first.
    // Asking for the session would have the server load it whole, which an export does not need.
    list();
    Retries retries = new Retries(link);
    boolean begun = false;
    while (true) {
      try (Context.CancellableContext context = Context.current().withCancellation()) {
        Context outer = context.attach();
        try {
          for (var pieces = calls.exportSession(request); pieces.hasNext(); ) {
            begun = true;
            sink.accept(pieces.next());
          }
          return;
        } finally {
          context.detach(outer);
        }
      } catch (StatusRuntimeException e) {
        retries.pauseAfter(e.getStatus());
        if (begun) {
          throw new UnreachableException(
              "The export from " + link.address + " was cut short. Export again.", true, e);
        }
      }
    }
  }

  /** Grades a class or homework, in the request's gradebook or on a plain sheet. */
  public GetGradesResponse grades(GetGradesRequest request) throws InterruptedException {
    // Contact is made first, so that only a server that is there gets the longer deadline.
    list();
    return link.call(calls, stub -> stub.withDeadlineAfter(2, TimeUnit.MINUTES).getGrades(request));
  }

  private static String newId() {
    return UUID.randomUUID().toString();
  }
}
