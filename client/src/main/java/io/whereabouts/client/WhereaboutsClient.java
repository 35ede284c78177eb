package io.whereabouts.client;

import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.EnterRoomResponse;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.JoinResponse;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import java.util.UUID;

/**
 * A connection to one server, which any number of players, hosts and threads may share.
 *
 * <p>Calls made through it block, and are repeated while the server is away. They throw {@link
 * RefusedException} if it says no, and {@link UnreachableException} when {@link Patience} runs out.
 */
public final class WhereaboutsClient implements AutoCloseable {
  private final Link link;
  private final Runnable release;

  private WhereaboutsClient(Link link, Runnable release) {
    this.link = link;
    this.release = release;
  }

  /** A client for a URL in a form that {@link ServerAddress#parse} takes. */
  public static WhereaboutsClient connect(String url) {
    return connect(ServerAddress.parse(url), Patience.DEFAULT);
  }

  /** A client for this address. Nothing is sent until the first call. */
  public static WhereaboutsClient connect(ServerAddress address, Patience patience) {
    String host = address.host().replaceAll("[\\[\\]]", "");
    NettyChannelBuilder builder = NettyChannelBuilder.forAddress(host, address.port());
    if (!address.path().isEmpty()) {
      builder.intercept(new PathPrefix(address.path()));
    }
    ManagedChannel channel =
        (address.secure() ? builder.useTransportSecurity() : builder.usePlaintext())
            .disableServiceConfigLookUp()
            .build();
    return new WhereaboutsClient(
        new Link(channel, address.toString(), patience), channel::shutdownNow);
  }

  /** A client over a channel that stays the caller's to close. */
  public static WhereaboutsClient over(Channel channel, Patience patience) {
    return new WhereaboutsClient(new Link(channel, channel.authority(), patience), () -> {});
  }

  /** Takes a seat for a person. With an empty name, the server picks one. */
  public PlayerClient join(String code, String name) throws InterruptedException {
    return takeSeat(JoinRequest.newBuilder().setCode(code).setName(name));
  }

  /**
   * Takes a seat in a session that asks for a student ID or email address.
   *
   * @param resumeCode empty for a new seat; otherwise the code from the student's view, to go back
   *     to theirs
   */
  public PlayerClient joinAsStudent(String code, String name, String studentId, String resumeCode)
      throws InterruptedException {
    return takeSeat(
        JoinRequest.newBuilder()
            .setCode(code)
            .setName(name)
            .setStudentId(studentId)
            .setResumeCode(resumeCode));
  }

  /** Takes a seat for a program, labelled as such. */
  public PlayerClient joinAsBot(String code, String name, String strategy)
      throws InterruptedException {
    return takeSeat(
        JoinRequest.newBuilder().setCode(code).setName(name).setBot(true).setStrategy(strategy));
  }

  /**
   * Takes a seat with every field of the request, as an experiment needs. Without a join key, it
   * gets a random one.
   */
  public PlayerClient joinWith(JoinRequest request) throws InterruptedException {
    return takeSeat(request.toBuilder());
  }

  /**
   * Looks for the session that is open in a lab computer's room, and takes its seat if asked to.
   */
  public EnterRoomResponse enterRoom(EnterRoomRequest request) throws InterruptedException {
    return link.call(
        PlayerServiceGrpc.newBlockingStub(link.channel), stub -> stub.enterRoom(request));
  }

  private PlayerClient takeSeat(JoinRequest.Builder seat) throws InterruptedException {
    JoinRequest request =
        (seat.getJoinKey().isEmpty() ? seat.setJoinKey(UUID.randomUUID().toString()) : seat)
            .build();
    JoinResponse joined =
        link.call(PlayerServiceGrpc.newBlockingStub(link.channel), stub -> stub.join(request));
    return new PlayerClient(link, joined.getToken());
  }

  /** Goes back to the seat that this token proves. */
  public PlayerClient resume(String token) throws InterruptedException {
    PlayerClient player = new PlayerClient(link, token);
    player.view();
    return player;
  }

  /** The host's calls. The key is first checked by the first of them. */
  public HostClient host(String hostKey) {
    return new HostClient(link, hostKey);
  }

  @Override
  public void close() {
    release.run();
  }
}
