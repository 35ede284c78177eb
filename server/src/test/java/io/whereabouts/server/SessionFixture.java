package io.whereabouts.server;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.v1.AdvanceSessionRequest;
import io.whereabouts.proto.v1.EndSessionRequest;
import io.whereabouts.proto.v1.ErasePlayerRequest;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.ExtendPhaseRequest;
import io.whereabouts.proto.v1.GetSessionRequest;
import io.whereabouts.proto.v1.GetSpectatorViewRequest;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.PauseSessionRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.Progress;
import io.whereabouts.proto.v1.ReadmitPlayerRequest;
import io.whereabouts.proto.v1.RemovePlayerRequest;
import io.whereabouts.proto.v1.ResumeSessionRequest;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.proto.v1.SpectatorServiceGrpc;
import io.whereabouts.proto.v1.SpectatorView;
import io.whereabouts.proto.v1.StartSessionRequest;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.DataFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One session on a test server, with the host's calls. */
record SessionFixture(ServerFixture fixture, String code) {
  PlayerFixture join(String name) {
    return join(JoinRequest.newBuilder().setName(name));
  }

  PlayerFixture join(JoinRequest.Builder request) {
    return new PlayerFixture(
        fixture, fixture.anyone.join(request.setCode(code).build()).getToken());
  }

  List<PlayerFixture> join(int count) {
    return Stream.generate(() -> join("")).limit(count).toList();
  }

  HostView view() {
    return fixture.host.getSession(GetSessionRequest.newBuilder().setCode(code).build()).getView();
  }

  Progress progress() {
    return view().getProgress();
  }

  void start() {
    fixture.host.startSession(StartSessionRequest.newBuilder().setCode(code).build());
  }

  void advance() {
    Progress seen = progress();
    advance(seen.getRound(), seen.getPhase());
  }

  void advance(int round, Phase phase) {
    fixture.host.advanceSession(
        AdvanceSessionRequest.newBuilder().setCode(code).setRound(round).setPhase(phase).build());
  }

  void pause() {
    fixture.host.pauseSession(PauseSessionRequest.newBuilder().setCode(code).build());
  }

  void resume() {
    fixture.host.resumeSession(ResumeSessionRequest.newBuilder().setCode(code).build());
  }

  void extend(int seconds, String requestId) {
    fixture.host.extendPhase(
        ExtendPhaseRequest.newBuilder()
            .setCode(code)
            .setSeconds(seconds)
            .setRequestId(requestId)
            .build());
  }

  void remove(int seat) {
    fixture.host.removePlayer(RemovePlayerRequest.newBuilder().setCode(code).setSeat(seat).build());
  }

  void erase(int seat) {
    fixture.host.erasePlayer(ErasePlayerRequest.newBuilder().setCode(code).setSeat(seat).build());
  }

  void advanceGroup(int matchingGroup) {
    Progress seen = view().getMatchingGroups(matchingGroup - 1).getProgress();
    fixture.host.advanceSession(
        AdvanceSessionRequest.newBuilder()
            .setCode(code)
            .setMatchingGroup(matchingGroup)
            .setRound(seen.getRound())
            .setPhase(seen.getPhase())
            .build());
  }

  void readmit(int seat) {
    fixture.host.readmitPlayer(
        ReadmitPlayerRequest.newBuilder().setCode(code).setSeat(seat).build());
  }

  SpectatorView projector() {
    return ServerFixture.bearing(
            SpectatorServiceGrpc.newBlockingStub(fixture.channel), view().getSpectatorToken())
        .getSpectatorView(GetSpectatorViewRequest.getDefaultInstance())
        .getView();
  }

  void end() {
    fixture.host.endSession(EndSessionRequest.newBuilder().setCode(code).build());
  }

  /** The seats of each group of the current round. */
  Set<Set<Integer>> groups() {
    return Set.copyOf(
        view().getSeatsList().stream()
            .filter(seat -> seat.getGroup() > 0)
            .collect(
                Collectors.groupingBy(
                    SeatStatus::getGroup,
                    Collectors.mapping(SeatStatus::getSeat, Collectors.toSet())))
            .values());
  }

  List<Event> log() {
    List<Event> events = new ArrayList<>();
    fixture.store.read(code).forEachRemaining(entry -> events.add(entry.event()));
    return events;
  }

  List<String> column(String file, String name) {
    return rows(file).stream().map(row -> row.get(name)).toList();
  }

  Verification verify() {
    return Verification.of(() -> fixture.store.read(code), Mechanisms.builtIn());
  }

  String export(String file) {
    return files(false).getOrDefault(file, "");
  }

  Map<String, String> files(boolean partial) {
    Map<String, ByteString> files = new HashMap<>();
    fixture
        .host
        .exportSession(ExportSessionRequest.newBuilder().setCode(code).setPartial(partial).build())
        .forEachRemaining(
            piece -> files.merge(piece.getFileName(), piece.getData(), ByteString::concat));
    return files.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().toStringUtf8()));
  }

  /** The rows of an exported file that has no quoted cell. */
  List<Map<String, String>> rows(String file) {
    return parse(export(file));
  }

  static List<Map<String, String>> parse(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
        .toList();
  }

  /**
   * Stores this session's log, changed event by event and with good checksums, in another folder.
   */
  void copyTo(Path folder, UnaryOperator<Event> change) {
    List<Entry> entries = new ArrayList<>();
    fixture
        .store
        .read(code)
        .forEachRemaining(
            entry -> entries.add(new Entry(change.apply(entry.event()), entry.identity())));
    try (DataFolder copy = DataFolder.take(folder)) {
      copy.store().append(List.of(new Append(fixture.store.find(code).orElseThrow(), 0, entries)));
    }
  }
}
